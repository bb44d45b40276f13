/* The names of things: words and commands, paths, and an index to find things by. */
#include "system.h"

#include "../common/hash.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

// ==== Words

size_t count_words(Words words) {
	size_t count = 0;
	while (words[count]) count++;
	return count;
}

Words split(const char *text, char separator) {
	const char separators[] = {separator, '\0'}, **words = zeroed(strlen(text) + 2, sizeof *words);
	size_t count = 0;
	for (char *rest = text_of("%s", text); rest;) {
		const char *word = strsep(&rest, separators);
		if (*word || separator != ' ') words[count++] = word;
	}
	return words;
}

Words with_word(Words words, size_t place, const char *word) {
	size_t count = count_words(words);
	const char **copy = memcpy(zeroed(count + 2, sizeof *copy), words, count * sizeof *copy);
	copy[place] = word;
	return copy;
}

const char *shell_word(const char *word) {
	static const char PLAIN[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./,:@%";
	if (*word && !word[strspn(word, PLAIN)]) return word;
	char *escaped = zeroed(4 * strlen(word) + 1, 1);
	for (char *end = escaped; *word; word++) {
		if (*word == '\'') end = stpcpy(end, "'\\'");
		*end++ = *word;
	}
	return text_of("'%s'", escaped);
}

const char *command_line(Words command) {
	const char *line = shell_word(*command);
	while (*++command) line = text_of("%s %s", line, shell_word(*command));
	return line;
}

const char *printable(const char *text) {
	char *copy = text_of("%s", text);
	for (char *at = copy; *at; at++)
		if (iscntrl((unsigned char)*at)) *at = '?';
	return copy;
}

bool ends_with(const char *name, const char *ending) {
	return strlen(name) > strlen(ending) && !strcasecmp(name + strlen(name) - strlen(ending), ending);
}

int natural_order(const char *first, const char *second) {
	static const char DIGITS[] = "0123456789";
	const char *a = first, *b = second;
	while (*a && *b) {
		size_t length = 1;
		if (strchr(DIGITS, *a) && strchr(DIGITS, *b)) {
			a += strspn(a, "0");
			b += strspn(b, "0");
			length = strspn(a, DIGITS);
			if (length != strspn(b, DIGITS)) return length < strspn(b, DIGITS) ? -1 : 1;
		}
		int order = strncmp(a, b, length);
		if (order) return order;
		a += length;
		b += length;
	}
	return *a || *b ? strcmp(a, b) : strcmp(first, second);
}

// ==== Files and folders

const char *last_name(const char *path) {
	const char *slash = strrchr(path, '/');
	return slash ? slash + 1 : path;
}

const char *folder_part(const char *path) { return text_of("%.*s", (int)(last_name(path) - path), path); }
const char *folder_of(const char *path) { return text_of("%s.", folder_part(path)); }

const char *whole_path(const char *path) {
	char whole[PATH_MAX];
	return realpath(path, whole) ? text_of("%s", whole) : NULL;
}

struct stat facts_of(const char *path) {
	struct stat about;
	return stat(path, &about) == 0 ? about : (struct stat){0};
}

bool is_file(const char *path) { return S_ISREG(facts_of(path).st_mode); }
bool is_folder(const char *path) { return S_ISDIR(facts_of(path).st_mode); }

static bool is_one(struct stat first, struct stat second) {
	return first.st_mode && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool is_open_as(const char *path, int descriptor) {
	struct stat opened;
	return fstat(descriptor, &opened) == 0 && is_one(facts_of(path), opened);
}

bool is_same_file(const char *target, const char *source) {
	if (access(target, F_OK) != 0)
		return !strcmp(last_name(target), last_name(source)) &&
			   is_one(facts_of(folder_of(target)), facts_of(folder_of(source)));
	return is_file(target) &&
		   (strcmp(source, "-") != 0 ? is_one(facts_of(target), facts_of(source)) : is_open_as(target, STDIN_FILENO));
}

static int is_shown(const struct dirent *entry) { return entry->d_name[0] != '.'; }

static int by_natural_name(const struct dirent **first, const struct dirent **second) {
	return natural_order((*first)->d_name, (*second)->d_name);
}

Words paths_in(const char *folder) {
	struct dirent **entries = NULL;
	int count = scandir(*folder ? folder : ".", &entries, is_shown, by_natural_name);
	const char **paths = zeroed(count < 0 ? 1 : (size_t)count + 1, sizeof *paths);
	for (int e = 0; e < count; e++) {
		paths[e] = text_of("%s%s", folder, entries[e]->d_name);
		free(entries[e]);
	}
	free(entries);
	return paths;
}

void make_folder(const char *path) {
	char *inside = text_of("%s/.", path);
	for (char *slash = strchr(inside + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		if (mkdir(inside, 0777) != 0 && errno != EEXIST) fail("%s: %s", inside, strerror(errno));
		*slash = '/';
	}
	if (access(inside, W_OK) != 0) fail("%s: %s", path, strerror(errno));
}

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

// ==== The index: a hash table with open addressing

typedef struct IndexEntry {
	const char *name; // NULL if the entry is free
	long number;
	void *thing;
} IndexEntry;

/* The key's entry, or the free one where it belongs. */
static IndexEntry *entry_for(const Index *index, const char *name, long number) {
	for (uint64_t place = hash_word(hash_text(EMPTY_HASH, name), (uint64_t)number);; place++) {
		IndexEntry *entry = &index->entries[place % index->size];
		if (!entry->name || (entry->number == number && !strcmp(entry->name, name))) return entry;
	}
}

static void enlarge(Index *index) {
	Index larger = {.size = 2 * index->size + 15, .used = index->used};
	larger.entries = zeroed(larger.size, sizeof(IndexEntry));
	for (size_t e = 0; e < index->size; e++) {
		IndexEntry entry = index->entries[e];
		if (entry.name) *entry_for(&larger, entry.name, entry.number) = entry;
	}
	*index = larger;
}

void *look_up(const Index *index, const char *name, long number) {
	return index->size ? entry_for(index, name, number)->thing : NULL;
}

void file_under(Index *index, const char *name, long number, void *thing) {
	if (2 * index->used++ >= index->size) enlarge(index);
	*entry_for(index, name, number) = (IndexEntry){name, number, thing};
}
