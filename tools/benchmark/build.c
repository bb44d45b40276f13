/* Keeps a benchmark on one build of its solver, while the user goes on editing and building. */
#include "system.h"

#include "../common/hash.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

typedef struct Part {
	size_t word; // its place in the command
	const char *path;
	uint64_t checksum;
	const char *copy; // NULL unless it is a compiled program
} Part;

/* Such a file has a zero among its first bytes, and a script has none. */
static bool is_compiled(const char *path) {
	char start[16];
	FILE *file = access(path, X_OK) == 0 ? fopen(path, "rb") : NULL;
	if (!file) return false;
	size_t length = fread(start, 1, sizeof start, file);
	fclose(file);
	return memchr(start, 0, length) != NULL;
}

static bool is_part(Words command, size_t word) {
	bool from_path = !strchr(command[0], '/');
	if (!is_file(command[word]) || access(command[word], R_OK) != 0) return false;
	if (word == 0) return !from_path;
	return access(command[word], X_OK) == 0 || (word == 1 && from_path);
}

static Part take_part(const char *path, size_t word, const char *stem) {
	if (!stem || !is_compiled(path)) return (Part){word, path, read_bytes(path, NULL), NULL};
	Part part = {word, path, .copy = text_of("%s%zu", stem, word)};
	FILE *copy = fopen(part.copy, "wb");
	part.checksum = read_bytes(path, copy);
	if (!copy || fclose(copy) != 0 || chmod(part.copy, S_IRWXU) != 0) fail("%s: %s", part.copy, strerror(errno));
	return part;
}

static void note_if_stale(const char *program) {
	const char *source = text_of("%s.c", program);
	if (facts_of(source).st_mtime > facts_of(program).st_mtime)
		fprintf(stderr, "note: %s is newer than %s: run make, unless you mean to measure the old build\n", source,
				program);
}

Build take_build(Words command, const char *stem) {
	Build build = {.parts = zeroed(count_words(command), sizeof(Part)), .checksum = EMPTY_HASH};
	for (size_t word = 0; command[word]; word++) {
		if (!is_part(command, word)) continue;
		Part part = build.parts[build.count++] = take_part(command[word], word, stem);
		build.checksum = hash_word(build.checksum, part.checksum);
		note_if_stale(part.path);
	}
	return build;
}

/* A linker makes its output runnable only at the end. */
static bool has_changed(const Part *part) {
	return read_bytes(part->path, NULL) != part->checksum || (part->copy && access(part->path, X_OK) != 0);
}

size_t count_changed(const Build *build) {
	size_t changed = 0;
	for (size_t p = 0; p < build->count; p++) changed += has_changed(&build->parts[p]);
	return changed;
}

size_t use_copies(const Build *build, Words *command) {
	size_t count = 0;
	for (const Part *part = build->parts; part < build->parts + build->count; part++) {
		if (!has_changed(part)) continue;
		if (!part->copy) fail("%s changed during the run, which stops so as not to measure two solvers", part->path);
		*command = with_word(*command, part->word, part->copy);
		count++;
	}
	return count;
}

void remove_copies(const Build *build) {
	for (size_t p = 0; p < build->count; p++)
		if (build->parts[p].copy) remove(build->parts[p].copy);
}
