/* Paths, and what the file system says of them. */
#include "system.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <unistd.h>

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

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

bool is_as_it_was(const char *path, const struct stat *before) {
	struct stat now = facts_of(path);
	return is_one(now, *before) && now.st_size == before->st_size && now.st_ctim.tv_sec == before->st_ctim.tv_sec &&
		   now.st_ctim.tv_nsec == before->st_ctim.tv_nsec;
}

bool is_open_as(const char *path, int descriptor) {
	struct stat opened;
	return fstat(descriptor, &opened) == 0 && is_one(facts_of(path), opened);
}

bool is_own_output(const char *path) { return is_open_as(path, STDOUT_FILENO) || is_open_as(path, STDERR_FILENO); }

bool is_same_file(const char *target, const char *source) {
	if (access(target, F_OK) != 0)
		return !strcmp(last_name(target), last_name(source)) &&
			   is_one(facts_of(folder_of(target)), facts_of(folder_of(source)));
	return is_file(target) &&
		   (strcmp(source, "-") != 0 ? is_one(facts_of(target), facts_of(source)) : is_open_as(target, STDIN_FILENO));
}

bool is_disk_full(const char *path) {
	struct statvfs disk;
	return statvfs(path, &disk) == 0 && !(disk.f_flag & ST_RDONLY) && disk.f_blocks && !disk.f_bavail;
}

static int is_shown(const struct dirent *entry) { return entry->d_name[0] != '.'; }
static int is_hidden(const struct dirent *entry) { return !is_shown(entry); }

static int by_natural_name(const struct dirent **first, const struct dirent **second) {
	return natural_order((*first)->d_name, (*second)->d_name);
}

static Words chosen_paths(const char *folder, int (*is_chosen)(const struct dirent *)) {
	struct dirent **entries = NULL;
	int count = scandir(*folder ? folder : ".", &entries, is_chosen, by_natural_name);
	const char **paths = zeroed(count < 0 ? 1 : (size_t)count + 1, sizeof *paths);
	for (int e = 0; e < count; e++) {
		paths[e] = text_of("%s%s", folder, entries[e]->d_name);
		free(entries[e]);
	}
	free(entries);
	return paths;
}

Words paths_in(const char *folder) { return chosen_paths(folder, is_shown); }
Words hidden_paths_in(const char *folder) { return chosen_paths(folder, is_hidden); }

void make_folder(const char *path) {
	char *inside = text_of("%s/.", path);
	for (char *slash = strchr(inside + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		if (mkdir(inside, 0777) != 0 && errno != EEXIST) fail("%s: %s", inside, strerror(errno));
		*slash = '/';
	}
	if (access(inside, W_OK) != 0) fail("%s: %s", path, strerror(errno));
}
