#include "build.h"

#include "../../common/hash.h"
#include "../../common/tool.h"
#include "paths.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The checksum of a file, or 0 if it cannot be read. Its bytes also go to `copy`, unless that is NULL. */
static uint64_t read_part(const char *path, FILE *copy) {
	uint64_t checksum = EMPTY_HASH;
	FILE *file = fopen(path, "rb");
	if (!file) return 0;
	for (int byte = getc_unlocked(file); byte != EOF; byte = getc_unlocked(file)) {
		checksum = hash_byte(checksum, (unsigned char)byte);
		if (copy) putc_unlocked(byte, copy);
	}
	fclose(file);
	return checksum;
}

/* Such a file has a zero among its first bytes, and a script has none. */
static bool is_compiled(const char *path) {
	char start[16];
	FILE *file = access(path, X_OK) == 0 ? fopen(path, "rb") : NULL;
	if (!file) return false;
	size_t length = fread(start, 1, sizeof start, file);
	fclose(file);
	return memchr(start, 0, length) != NULL;
}

static bool is_part(char *const *command, size_t word) {
	bool from_path = !strchr(command[0], '/');
	if (is_stream(command[word]) || access(command[word], R_OK) != 0) return false;
	if (word == 0) return !from_path;
	return access(command[word], X_OK) == 0 || (word == 1 && from_path);
}

static Part take_part(const char *path, size_t word) {
	FILE *copy = is_compiled(path) ? tmpfile() : NULL;
	Part part = {word, path, read_part(path, copy), copy};
	if (copy && (fflush(copy) != 0 || ferror(copy))) fail("cannot keep a copy of %s: %s", path, strerror(errno));
	if (copy) fcntl(fileno(copy), F_SETFD, FD_CLOEXEC);
	return part;
}

static void note_if_stale(const char *program) {
	struct stat built, edited;
	char *source = text_of("%s.c", program);
	if (stat(program, &built) == 0 && stat(source, &edited) == 0 && edited.st_mtime > built.st_mtime)
		fprintf(stderr, "note: %s is newer than %s: run make, unless you mean to measure the old build\n", source,
				program);
	free(source);
}

Build take_build(char *const *command) {
	Build build = {.checksum = EMPTY_HASH};
	for (size_t word = 0; command[word]; word++) {
		if (!is_part(command, word)) continue;
		Part part = take_part(command[word], word);
		build.parts = extend(build.parts, build.count, sizeof part);
		build.parts[build.count++] = part;
		build.checksum = hash_word(build.checksum, part.checksum);
		note_if_stale(part.path);
	}
	return build;
}

/* A linker makes its output runnable only at the end. */
static bool has_changed(const Part *part) {
	return read_part(part->path, NULL) != part->checksum || (part->copy && access(part->path, X_OK) != 0);
}

size_t count_changed(const Build *build) {
	size_t changed = 0;
	for (size_t p = 0; p < build->count; p++) changed += has_changed(&build->parts[p]);
	return changed;
}

void require_build(const Build *build) {
	for (const Part *part = build->parts; part < build->parts + build->count; part++)
		if (!part->copy && has_changed(part))
			fail("%s changed during the run, which stops so as not to measure two solvers", part->path);
}

/* Several workers share the copy's file position, so it is read without one. */
static void write_copy(const Part *part, const char *path) {
	char block[BUFSIZ];
	int target = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0700);
	ssize_t length = target < 0 ? -1 : 1;
	for (off_t done = 0; length > 0; done += length) {
		length = pread(fileno(part->copy), block, sizeof block, done);
		if (length > 0) length = write(target, block, (size_t)length);
	}
	if (length < 0 || close(target) != 0) fail("%s: %s", path, strerror(errno));
}

size_t use_copies(const Build *build, char **command, const char *stem) {
	size_t used = 0;
	for (const Part *part = build->parts; part < build->parts + build->count; part++) {
		if (!part->copy || !has_changed(part)) continue;
		free(command[part->word]);
		command[part->word] = text_of("%s%zu", stem, ++used);
		write_copy(part, command[part->word]);
	}
	return used;
}

void remove_copies(const Build *build, char *const *command) {
	for (const Part *part = build->parts; part < build->parts + build->count; part++)
		if (part->copy && strcmp(command[part->word], part->path) != 0) remove(command[part->word]);
}

void free_build(Build *build) {
	for (size_t p = 0; p < build->count; p++)
		if (build->parts[p].copy) fclose(build->parts[p].copy);
	free(build->parts);
}
