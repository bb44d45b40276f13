/* Saves the results of a run in progress. No result is lost, whatever else happens to its file. */
#include "bench.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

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
static int open_for_rows(const char *path) {
	if (!is_own_output(path) || S_ISCHR(facts_of(path).st_mode)) return open(path, O_WRONLY | O_CREAT | O_APPEND, 0666);
	int own = is_open_as(path, STDOUT_FILENO) ? STDOUT_FILENO : STDERR_FILENO, descriptor = dup(own);
	dup2(STDERR_FILENO, own);
	return descriptor;
}

/* Keeps an open file from the solvers, and an ordinary one from other benchmarks too. */
static void reserve(const ResultsFile *file, int descriptor) {
	const char *path = file->results.path;
	fcntl(descriptor, F_SETFD, FD_CLOEXEC);
	if (!file->is_ordinary || flock(descriptor, LOCK_EX | LOCK_NB) == 0) return;
	if (errno == EWOULDBLOCK) fail("%s: another benchmark is saving its results there", path);
	tell("note: cannot lock %s (%s), so a second run with this --csv will not be refused", path, strerror(errno));
}

void open_results_file(ResultsFile *file) {
	const char *path = file->results.path;
	bool is_new = access(path, F_OK) != 0;
	file->is_ordinary = !is_stream(path);
	int descriptor = open_for_rows(path);
	if (descriptor < 0) fail("%s: %s", path, strerror(errno));
	reserve(file, descriptor);
	file->descriptor = descriptor;
	file->is_new = file->is_new || is_new;
	file->written = 0;
	file->size = 0;
}

static bool write_rows(int descriptor, const Results *results, size_t first) {
	char *text = NULL;
	size_t length = 0;
	FILE *stream = open_memstream(&text, &length);
	if (stream) write_results(stream, results, first);
	if (!stream || !close_written(stream)) fail("out of memory");
	bool is_written = write_all(descriptor, text, length);
	free(text);
	return is_written;
}

static void note_saved(ResultsFile *file) {
	file->written = file->results.count;
	file->size = facts_of(file->results.path).st_size;
}

static _Noreturn void fail_to_save(const ResultsFile *file, int cause) {
	fail("cannot save the results in %s: %s", file->results.path, strerror(cause));
}

static bool cut_to_size(const ResultsFile *file) {
	return !file->is_ordinary || ftruncate(file->descriptor, file->size) == 0;
}

static bool is_untouched(const ResultsFile *file) {
	if (!file->is_ordinary) return true;
	return is_open_as(file->results.path, file->descriptor) &&
		   (!file->written || facts_of(file->results.path).st_size == file->size);
}

/* A deleted file is made again. One that something else has written is left to it. */
static void reopen(ResultsFile *file) {
	const char *path = file->results.path;
	bool deleted = access(path, F_OK) != 0;
	if (deleted && access(folder_of(path), W_OK) == 0) {
		tell("note: %s was deleted during the run, so it is saved again", path);
	} else {
		file->results.path = claim_results_path();
		file->is_displaced = true;
		tell("bench: %s was %s during the run, so the results go to %s", path,
			 deleted ? "deleted" : "changed by another program", file->results.path);
	}
	close(file->descriptor);
	open_results_file(file);
}

/* The first row replaces what the file held. One that cannot be written whole is taken back. */
void save_results(ResultsFile *file) {
	if (!file->results.count) return;
	if (!is_untouched(file)) reopen(file);
	if (!file->written && !cut_to_size(file)) fail_to_save(file, errno);
	if (!write_rows(file->descriptor, &file->results, file->written)) {
		int cause = errno;
		cut_to_size(file);
		fail_to_save(file, cause);
	}
	note_saved(file);
}

/* A file that is no longer bench's own is left for save_results. */
void rewrite_results(ResultsFile *file) {
	const char *path = whole_path(file->results.path);
	if (!path || !is_untouched(file)) return;
	char *draft = text_of("%s.bench-XXXXXX", folder_part(path));
	int descriptor = mkstemp(draft);
	if (descriptor < 0) fail_to_save(file, errno);
	reserve(file, descriptor);
	if (fcntl(descriptor, F_SETFL, O_APPEND) != 0 || !write_rows(descriptor, &file->results, 0) ||
		fchmod(descriptor, facts_of(path).st_mode & 0777) != 0 || fsync(descriptor) != 0 || rename(draft, path) != 0) {
		int cause = errno;
		remove(draft);
		fail_to_save(file, cause);
	}
	close(file->descriptor);
	file->descriptor = descriptor;
	note_saved(file);
}
