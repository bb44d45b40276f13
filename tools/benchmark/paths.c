/* Files and folders. */
#include "system.h"

#include "../common/hash.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *last_name(const char *path) {
	const char *slash = strrchr(path, '/');
	return slash ? slash + 1 : path;
}

const char *folder_part(const char *path) { return text_of("%.*s", (int)(last_name(path) - path), path); }

const char *whole_path(const char *path) {
	char whole[PATH_MAX];
	return realpath(path, whole) ? text_of("%s", whole) : NULL;
}

bool is_file(const char *path) {
	struct stat about;
	return stat(path, &about) == 0 && S_ISREG(about.st_mode);
}

bool is_folder(const char *path) {
	struct stat about;
	return stat(path, &about) == 0 && S_ISDIR(about.st_mode);
}

static bool leads_to(const char *path, const struct stat *file) {
	struct stat named;
	return stat(path, &named) == 0 && named.st_dev == file->st_dev && named.st_ino == file->st_ino;
}

bool is_open_as(const char *path, int descriptor) {
	struct stat opened;
	return fstat(descriptor, &opened) == 0 && leads_to(path, &opened);
}

bool is_same_file(const char *target, const char *source) {
	struct stat about;
	if (stat(target, &about) == 0)
		return S_ISREG(about.st_mode) &&
			   (strcmp(source, "-") != 0 ? leads_to(source, &about) : is_open_as(target, STDIN_FILENO));
	return !strcmp(last_name(target), last_name(source)) && stat(text_of("%s.", folder_part(target)), &about) == 0 &&
		   leads_to(text_of("%s.", folder_part(source)), &about);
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
