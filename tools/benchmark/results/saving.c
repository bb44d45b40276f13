#include "saving.h"

#include "../../common/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool open_results_file(ResultsFile *file) {
	file->is_new = access(file->path, F_OK) != 0;
	file->stream = fopen(file->path, "a");
	if (!file->stream) return false;
	fcntl(fileno(file->stream), F_SETFD, FD_CLOEXEC);
	return true;
}

bool save_result(ResultsFile *file, const Result *result) {
	if (file->saved++ == 0) {
		if (ftruncate(fileno(file->stream), 0) != 0 && errno != EINVAL) return false; // a pipe has no length
		write_header(file->stream);
	}
	write_result(file->stream, result, file->label, file->command);
	return fflush(file->stream) == 0;
}

void close_results_file(ResultsFile *file) {
	if (fclose(file->stream) != 0) fail("%s: %s", file->path, strerror(errno));
	if (file->is_new && !file->saved) remove(file->path);
	free(file->command);
	free(file->path);
}
