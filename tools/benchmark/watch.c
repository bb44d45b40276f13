/* Keeps a benchmark on the files that it began with, while the user goes on editing and building. */
#include "bench.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static void note_if_stale(const char *program) {
	const char *source = text_of("%s.c", program);
	if (access(program, X_OK) == 0 && facts_of(source).st_mtime > facts_of(program).st_mtime)
		tell("note: %s is newer than %s: run make, unless you mean to measure the old build", source, program);
}

static Watched take_file(const char *path, const char *copy) {
	Watched file = {path, .facts = facts_of(path)};
	if (!is_compiled(path) || is_installed(path)) {
		file.checksum = read_bytes(path, NULL);
		return file;
	}
	FILE *stream = fopen(copy, "wb");
	file.checksum = read_bytes(path, stream);
	file.copy = copy;
	if (!stream || !close_written(stream) || chmod(copy, S_IRWXU) != 0)
		fail("cannot copy %s to %s: %s", path, copy, strerror(errno));
	return file;
}

/* Files such as those of /proc have no size, but bytes that are made up as they are read. */
static bool is_stored(const char *path) {
	size_t length = 0;
	if (is_file(path)) head_of(path, 1, &length);
	return is_file(path) && (off_t)length <= facts_of(path).st_size;
}

Watch start_watch(Words names, const char *workspace) {
	Watch watch = {.files = shared_memory(count_words(names) * sizeof(Watched))};
	for (; *names; names++) {
		if (!is_stored(*names) || is_own_output(*names)) continue;
		watch.files[watch.count] = take_file(*names, text_of("%s/program%zu", workspace, watch.count));
		watch.count++;
		note_if_stale(*names);
	}
	return watch;
}

/* A linker makes its output runnable only at the end. */
bool has_changed(const Watched *file) {
	if (file->is_output || is_as_it_was(file->path, &file->facts)) return false;
	return read_bytes(file->path, NULL) != file->checksum || (file->copy && access(file->path, X_OK) != 0);
}

size_t count_outputs(const Watch *watch) {
	size_t outputs = 0;
	for (size_t f = 0; f < watch->count; f++) outputs += watch->files[f].is_output;
	return outputs;
}

const char *edited_file(const Watch *watch) {
	for (const Watched *file = watch->files; file < watch->files + watch->count; file++)
		if (file->is_edited && !file->is_output) return file->path;
	return NULL;
}

/* A program is run where it stands for as long as it is unchanged, because it may look for files next to itself. */
static Words with_copies(const Watch *watch, Words command) {
	for (const Watched *file = watch->files; file < watch->files + watch->count; file++)
		for (size_t w = 0; file->copy && command[w]; w++)
			if (!strcmp(command[w], file->path) && has_changed(file)) command = with_word(command, w, file->copy);
	return command;
}

/* Learns whether a changed file is an output or was edited, by running the command once more with a blank file in its
 * place. No other program knows of the blank, so if that changes, the command writes it. It lies beside the file, under
 * a name that needs no other quoting. */
static void explain_change(Watched *file, Words command, const char *input, double seconds) {
	const char *blank = text_of("%s.bench-%ld-%s", folder_part(file->path), (long)getpid(), last_name(file->path));
	FILE *stream = fopen(blank, "wb");
	if (stream) fputc('\n', stream);
	bool is_ready = stream && close_written(stream);
	uint64_t checksum = read_bytes(blank, NULL);
	Streams streams = {input, "/dev/null", "/dev/null"};
	bool is_disturbed = is_ready && run_process(with_renamed(command, file->path, blank), streams, seconds).disturbed;
	if (read_bytes(blank, NULL) != checksum)
		file->is_output = true;
	else if (!is_disturbed)
		file->is_edited = true;
	remove(blank);
}

Usage run_watched(const Watch *watch, Words command, Streams streams, double seconds) {
	command = with_copies(watch, command);
	Usage usage = run_process(command, streams, seconds);
	Words names = names_in(command);
	bool is_spoilt = false;
	for (Watched *file = watch->files; file < watch->files + watch->count && !usage.disturbed; file++) {
		if (!has_word(names, file->path) || !has_changed(file)) continue;
		bool can_use_copy = file->copy && has_word(command, file->path);
		if (!can_use_copy) explain_change(file, command, streams.input, seconds);
		is_spoilt = is_spoilt || !file->is_output;
	}
	usage.disturbed = usage.disturbed || is_spoilt;
	return usage;
}
