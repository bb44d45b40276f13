#include "record.h"

#include "../common/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool open_record(Record *record) {
	record->is_new = access(record->path, F_OK) != 0;
	record->file = fopen(record->path, "a");
	if (!record->file) return false;
	fcntl(fileno(record->file), F_SETFD, FD_CLOEXEC);
	return true;
}

bool save_result(Record *record, const Result *result) {
	if (record->saved++ == 0) {
		if (ftruncate(fileno(record->file), 0) != 0 && errno != EINVAL) return false; // a pipe has no length
		write_header(record->file);
	}
	write_result(record->file, result, record->label, record->command);
	return fflush(record->file) == 0;
}

void close_record(Record *record) {
	if (fclose(record->file) != 0) fail("%s: %s", record->path, strerror(errno));
	if (record->is_new && !record->saved) remove(record->path);
	free(record->command);
	free(record->path);
}
