#include "paths.h"

#include "../../common/tool.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

bool ends_with(const char *name, const char *ending) {
	return strlen(name) > strlen(ending) && !strcasecmp(name + strlen(name) - strlen(ending), ending);
}

static const char *last_name(const char *path) {
	const char *slash = strrchr(path, '/');
	return slash ? slash + 1 : path;
}

char *folder_part(const char *path) { return text_of("%.*s", (int)(last_name(path) - path), path); }

static bool describe_folder_of(const char *path, struct stat *about) {
	char *folder = text_of("%.*s.", (int)(last_name(path) - path), path);
	bool found = stat(folder, about) == 0;
	free(folder);
	return found;
}

static bool is_one(const struct stat *first, const struct stat *second) {
	return first->st_dev == second->st_dev && first->st_ino == second->st_ino;
}

bool is_same_file(const char *target, const char *source) {
	struct stat written, read;
	if (!strcmp(target, source) && strcmp(source, "-") != 0) return !is_stream(target);
	if (stat(target, &written) != 0)
		return !strcmp(last_name(target), last_name(source)) && describe_folder_of(target, &written) &&
			   describe_folder_of(source, &read) && is_one(&written, &read);
	int missing = strcmp(source, "-") != 0 ? stat(source, &read) : fstat(STDIN_FILENO, &read);
	return !missing && S_ISREG(written.st_mode) && is_one(&written, &read);
}

bool is_open_as(const char *path, int descriptor) {
	struct stat named, opened;
	return stat(path, &named) == 0 && fstat(descriptor, &opened) == 0 && is_one(&named, &opened);
}

bool is_folder(const char *path) {
	struct stat about;
	return stat(path, &about) == 0 && S_ISDIR(about.st_mode);
}

bool is_stream(const char *path) {
	struct stat about;
	return stat(path, &about) == 0 && !S_ISREG(about.st_mode);
}

void make_folder(const char *path) {
	char *inside = text_of("%s/.", path);
	for (char *slash = strchr(inside + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		if (mkdir(inside, 0777) != 0 && errno != EEXIST) fail("%s: %s", inside, strerror(errno));
		*slash = '/';
	}
	if (access(inside, W_OK) != 0) fail("%s: %s", path, strerror(errno));
	free(inside);
}

char *new_results_path(void) {
	char stamp[32];
	time_t now = time(NULL);
	strftime(stamp, sizeof stamp, "%Y%m%d-%H%M%S", localtime(&now));
	make_folder("results");
	char *path = text_of("results/%s.csv", stamp);
	for (int copy = 2; access(path, F_OK) == 0; copy++) {
		free(path);
		path = text_of("results/%s-%d.csv", stamp, copy);
	}
	return path;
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
