/* Saves each result as it comes, so that none is lost, whatever else happens to the file. */
#include "results.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static bool is_own_output(const char *path) {
	return is_open_as(path, STDOUT_FILENO) || is_open_as(path, STDERR_FILENO);
}

bool is_stream(const char *path) { return access(path, F_OK) == 0 && (!is_file(path) || is_own_output(path)); }

const char *claim_results_path(void) {
	char stamp[32];
	time_t now = time(NULL);
	strftime(stamp, sizeof stamp, "%Y%m%d-%H%M%S", localtime(&now));
	make_folder("results");
	for (int copy = 1;; copy++) {
		const char *path = copy > 1 ? text_of("results/%s-%d.csv", stamp, copy) : text_of("results/%s.csv", stamp);
		int claimed = open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
		if (claimed >= 0 && close(claimed) == 0) return path;
		if (errno != EEXIST) fail("%s: %s", path, strerror(errno));
	}
}

/* Bench's own output is shared, because opening it again would write over what it holds. If the rows go to stdout, the
 * tables make way for them, and go to stderr. */
static FILE *open_stream(const char *path) {
	struct stat about;
	if (!is_own_output(path) || (stat(path, &about) == 0 && S_ISCHR(about.st_mode))) return fopen(path, "a");
	int descriptor = is_open_as(path, STDOUT_FILENO) ? STDOUT_FILENO : STDERR_FILENO;
	FILE *stream = fdopen(dup(descriptor), "w");
	dup2(STDERR_FILENO, descriptor);
	return stream;
}

static void lock(FILE *stream, const char *path) {
	if (flock(fileno(stream), LOCK_EX | LOCK_NB) == 0) return;
	if (errno == EWOULDBLOCK) fail("%s: another benchmark is saving its results there", path);
	fprintf(stderr, "note: cannot lock %s (%s), so a second run with this --csv will not be refused\n", path,
			strerror(errno));
}

void open_results_file(ResultsFile *file) {
	const char *path = file->results.path;
	bool is_new = access(path, F_OK) != 0;
	file->is_ordinary = !is_stream(path);
	FILE *stream = open_stream(path);
	if (!stream) fail("%s: %s", path, strerror(errno));
	fcntl(fileno(stream), F_SETFD, FD_CLOEXEC);
	if (file->is_ordinary) lock(stream, path);
	file->stream = stream;
	file->is_new = file->is_new || is_new;
}

static off_t size_now(const ResultsFile *file) {
	struct stat about;
	return fstat(fileno(file->stream), &about) == 0 ? about.st_size : -1;
}

static _Noreturn void cannot_save(const ResultsFile *file) {
	fail("cannot save the results in %s: %s", file->results.path, strerror(errno));
}

static void flush_rows(ResultsFile *file) {
	if (fflush(file->stream) != 0) cannot_save(file);
	file->size = size_now(file);
}

static void write_all_rows(ResultsFile *file) {
	Results *results = &file->results;
	if (file->is_ordinary && ftruncate(fileno(file->stream), 0) != 0) cannot_save(file);
	results->version = LATEST_VERSION;
	write_header(file->stream, results);
	for (size_t r = 0; r < results->count; r++) write_result(file->stream, results, results->rows[r]);
	flush_rows(file);
}

static bool ends_its_line(const char *path) {
	FILE *stream = fopen(path, "rb");
	if (!stream) return false;
	bool ended = fseek(stream, -1, SEEK_END) == 0 && getc(stream) == '\n';
	fclose(stream);
	return ended;
}

void continue_results_file(ResultsFile *file, const Results *saved) {
	for (size_t r = 0; r < saved->count; r++) add_result(&file->results, *saved->rows[r]);
	file->results.version = saved->version;
	if (!ends_its_line(saved->path)) fputc('\n', file->stream);
	flush_rows(file);
}

static bool is_untouched(const ResultsFile *file) {
	if (!file->is_ordinary) return true;
	return is_open_as(file->results.path, fileno(file->stream)) &&
		   (!file->results.count || size_now(file) == file->size);
}

/* A deleted file is made again. One that something else has written is left to it. */
static void reopen(ResultsFile *file) {
	const char *path = file->results.path;
	bool deleted = access(path, F_OK) != 0;
	if (deleted && access(text_of("%s.", folder_part(path)), W_OK) == 0) {
		fprintf(stderr, "note: %s was deleted during the run, so it is saved again\n", path);
	} else {
		file->results.path = claim_results_path();
		file->is_displaced = true;
		fprintf(stderr, "bench: %s was %s during the run, so the results go to %s\n", path,
				deleted ? "deleted" : "changed by another program", file->results.path);
	}
	fclose(file->stream);
	file->stream = NULL;
	open_results_file(file);
}

void save_result(ResultsFile *file, Result result) {
	bool untouched = is_untouched(file);
	if (!untouched) reopen(file);
	add_result(&file->results, result);
	if (untouched && file->results.count > 1) {
		write_result(file->stream, &file->results, &result);
		flush_rows(file);
	} else {
		write_all_rows(file);
	}
}

void confirm_saved(ResultsFile *file) {
	if (!file->results.count || is_untouched(file)) return;
	reopen(file);
	write_all_rows(file);
}

void remove_if_unused(const ResultsFile *file) {
	struct stat about;
	if (file->is_new && stat(file->results.path, &about) == 0 && about.st_size == 0) remove(file->results.path);
}
