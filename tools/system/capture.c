/* Carries what a program prints to a file. The program could not be trusted to say that the disk was full. */
#include "system.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

void open_pipe(int ends[2]) {
	if (pipe(ends) != 0) fail("cannot make a pipe: %s", strerror(errno));
	for (int end = 0; end < 2; end++) fcntl(ends[end], F_SETFD, FD_CLOEXEC);
}

Capture open_capture(const char *path) {
	Capture capture = {.file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666)};
	if (capture.file < 0) capture.error = errno;
	open_pipe(capture.pipe);
	fcntl(capture.pipe[READ_END], F_SETFL, O_NONBLOCK);
	return capture;
}

bool is_flooded(const Capture *capture) { return capture->size >= OUTPUT_CAP_MIB << 20; }

bool carry(Capture *capture) {
	static char bytes[1 << 16];
	if (capture->has_ended || capture->error || is_flooded(capture)) return false;
	ssize_t count = read(capture->pipe[READ_END], bytes, sizeof bytes);
	capture->has_ended = count == 0;
	if (count <= 0) return false;
	capture->size += count;
	if (!write_all(capture->file, bytes, (size_t)count)) capture->error = errno;
	return true;
}

void close_capture(Capture *capture) {
	while (carry(capture)) {
	}
	close(capture->pipe[READ_END]);
	if (capture->file >= 0 && close(capture->file) != 0 && !capture->error) capture->error = errno;
}
