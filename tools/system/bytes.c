/* Reads, copies and writes the bytes of files, and misses no error. */
#include "system.h"

#include "../common/hash.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

uint64_t read_bytes(const char *path, FILE *copy) {
	uint64_t checksum = EMPTY_HASH;
	FILE *file = is_file(path) ? fopen(path, "rb") : NULL;
	if (!file) return 0;
	for (int byte = getc_unlocked(file); byte != EOF; byte = getc_unlocked(file)) {
		checksum = hash_byte(checksum, (unsigned char)byte);
		if (copy) putc_unlocked(byte, copy);
	}
	fclose(file);
	return checksum;
}

const char *head_of(const char *path, size_t most, size_t *length) {
	char *head = zeroed(most + 1, 1);
	FILE *file = fopen(path, "rb");
	*length = file ? fread(head, 1, most, file) : 0;
	if (file) fclose(file);
	return head;
}

/* Such a file has a zero among its first bytes, and a script has none. */
bool is_compiled(const char *path) {
	size_t length = 0;
	const char *head = head_of(path, 16, &length);
	return access(path, X_OK) == 0 && strlen(head) < length;
}

bool close_written(FILE *file) {
	bool is_whole = !ferror(file);
	return fclose(file) == 0 && is_whole;
}

bool write_all(int descriptor, const char *bytes, size_t count) {
	for (const char *end = bytes + count; bytes < end;) {
		ssize_t written = write(descriptor, bytes, (size_t)(end - bytes));
		if (written < 0 && errno != EINTR) return false;
		if (written > 0) bytes += written;
	}
	return true;
}
