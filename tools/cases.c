#include "cases.h"

#include "common.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_SEEDS = 10000 }; // in one range

static void add_case(Cases *cases, Case added) {
	for (size_t c = 0; c < cases->count; c++)
		if (!strcmp(cases->at[c].name, added.name)) fail("the case '%s' is chosen twice", added.name);
	cases->at = resize(cases->at, (cases->count + 1) * sizeof added);
	cases->at[cases->count++] = added;
}

static void list_family(Cases *cases, Family family, const char *seeds) {
	const char *name = FAMILY_NAMES[family];
	char *list = text_of("%s", seeds ? seeds : family == UNIFORM ? "1-100" : "1-20");
	for (char *rest = list; rest;) {
		char *range = strsep(&rest, ",");
		uint64_t first = seed_named(strsep(&range, "-")), last = range ? seed_named(range) : first;
		if (last < first || last - first >= MOST_SEEDS)
			fail("the seeds '%s' must run upward, at most %d to a range", seeds, MOST_SEEDS);
		for (uint64_t seed = first; seed <= last; seed++)
			add_case(cases, (Case){text_of("%s-%" PRIu64, name, seed), text_of("%s", name), NULL, family, seed});
	}
	free(list);
}

void list_generated(Cases *cases, const char *families, const char *seeds) {
	if (!families) {
		for (int family = 0; family < FAMILIES; family++) list_family(cases, (Family)family, seeds);
		return;
	}
	char *list = text_of("%s", families);
	for (char *rest = list; rest;) list_family(cases, family_named(strsep(&rest, ",")), seeds);
	free(list);
}

static int may_be_instance(const struct dirent *entry) {
	const char *ending = strrchr(entry->d_name, '.');
	return entry->d_name[0] != '.' && !(ending && !strcmp(ending, ".out"));
}

void list_folder(Cases *cases, const char *folder) {
	struct dirent **entries = NULL;
	int count = scandir(folder, &entries, may_be_instance, alphasort);
	char *whole = count < 0 ? NULL : realpath(folder, NULL);
	if (!whole) fail("%s: %s", folder, strerror(errno));
	for (int e = 0; e < count; e++) {
		struct stat about;
		char *path = text_of("%s/%s", folder, entries[e]->d_name);
		if (stat(path, &about) != 0) fail("%s: %s", path, strerror(errno));
		if (S_ISREG(about.st_mode))
			add_case(cases, (Case){text_of("%s", entries[e]->d_name), text_of("%s", strrchr(whole, '/') + 1), path,
								   FAMILIES, 0});
		else
			free(path);
		free(entries[e]);
	}
	free(entries);
	free(whole);
	if (!cases->count) fail("%s: the folder has no instance files", folder);
}

void free_cases(Cases *cases) {
	for (size_t c = 0; c < cases->count; c++) {
		free(cases->at[c].name);
		free(cases->at[c].group);
		free(cases->at[c].path);
	}
	free(cases->at);
}
