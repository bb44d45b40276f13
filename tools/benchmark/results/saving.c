#include "saving.h"

#include "../../common/tool.h"
#include "../system/paths.h"
#include "format.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

bool open_results_file(ResultsFile *file) {
	bool is_new = access(file->path, F_OK) != 0;
	FILE *stream = fopen(file->path, "a");
	if (!stream) return false;
	fcntl(fileno(stream), F_SETFD, FD_CLOEXEC);
	bool is_ordinary =
		!is_stream(file->path) && !is_open_as(file->path, STDOUT_FILENO) && !is_open_as(file->path, STDERR_FILENO);
	if (is_ordinary && flock(fileno(stream), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
		fclose(stream);
		errno = EWOULDBLOCK;
		return false;
	}
	file->stream = stream;
	file->is_new = is_new;
	file->is_ordinary = is_ordinary;
	return true;
}

static off_t size_now(const ResultsFile *file) {
	struct stat about;
	return fstat(fileno(file->stream), &about) == 0 ? about.st_size : -1;
}

static bool flush_rows(ResultsFile *file) {
	if (fflush(file->stream) != 0) return false;
	file->size = size_now(file);
	return true;
}

static bool write_all_rows(ResultsFile *file) {
	if (ftruncate(fileno(file->stream), 0) != 0 && errno != EINVAL) return false; // a pipe has no length
	write_header(file->stream);
	for (size_t r = 0; r < file->rows.count; r++) write_result(file->stream, &file->rows.at[r], &file->rows.origin);
	return flush_rows(file);
}

static bool ends_its_line(const char *path) {
	FILE *stream = fopen(path, "rb");
	if (!stream) return false;
	bool ended = fseek(stream, -1, SEEK_END) == 0 && getc(stream) == '\n';
	fclose(stream);
	return ended;
}

bool continue_results_file(ResultsFile *file, const Results *saved) {
	for (size_t r = 0; r < saved->count; r++) add_result(&file->rows, saved->at[r]);
	if (!ends_its_line(file->path)) fputc('\n', file->stream);
	return flush_rows(file);
}

static bool is_untouched(const ResultsFile *file) {
	if (!file->is_ordinary) return true;
	return is_open_as(file->path, fileno(file->stream)) && (!file->rows.count || size_now(file) == file->size);
}

/* A deleted file is made again. One that something else has written is left to it. */
static bool reopen(ResultsFile *file) {
	FILE *lost = file->stream;
	bool deleted = access(file->path, F_OK) != 0;
	if (deleted && open_results_file(file)) {
		fprintf(stderr, "note: %s was deleted during the run, so it is saved again\n", file->path);
	} else {
		char *other = new_results_path();
		fprintf(stderr, "bench: %s was %s during the run, so the results go to %s\n", file->path,
				deleted ? "deleted" : "changed by another program", other);
		free(file->path);
		file->path = other;
		file->is_displaced = true;
		if (!open_results_file(file)) return false;
	}
	fclose(lost);
	return true;
}

bool save_result(ResultsFile *file, const Result *result) {
	bool untouched = is_untouched(file);
	if (!untouched && !reopen(file)) return false;
	add_result(&file->rows, *result);
	if (!untouched || file->rows.count == 1) return write_all_rows(file);
	write_result(file->stream, result, &file->rows.origin);
	return flush_rows(file);
}

bool confirm_saved(ResultsFile *file) {
	return !file->rows.count || is_untouched(file) || (reopen(file) && write_all_rows(file));
}

void close_results_file(ResultsFile *file) {
	if (file->stream && file->is_new && !file->rows.count && is_untouched(file)) remove(file->path);
	if (file->stream && fclose(file->stream) != 0) fail("%s: %s", file->path, strerror(errno));
	free_results(&file->rows);
	free(file->path);
}
