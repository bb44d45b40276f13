#include "cases.h"

#include "../../common/tool.h"
#include "../../rules/files.h"
#include "../system/paths.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SEEDS = 10000 }; // in one range

/* Takes over `name` and `path`. */
static Case *add_case(Cases *cases, char *name, const char *group, char *path) {
	Case added = {.name = name, .group = text_of("%s", group), .stem = text_of("%s", name), .path = path};
	if (ends_with(name, ".in")) added.stem[strlen(name) - strlen(".in")] = '\0';
	for (size_t c = 0; c < cases->count; c++) {
		Case *other = &cases->at[c];
		if (!strcmp(other->name, name)) fail("the case '%s' is chosen twice", name);
		if (strcmp(other->stem, added.stem) != 0) continue;
		memcpy(other->stem, other->name, strlen(other->name));
		memcpy(added.stem, name, strlen(name));
	}
	cases->at = resize(cases->at, (cases->count + 1) * sizeof added);
	cases->at[cases->count] = added;
	return &cases->at[cases->count++];
}

static void add_generated(Cases *cases, Family family, uint64_t seed) {
	const char *group = FAMILY_NAMES[family];
	Case *added = add_case(cases, text_of("%s-%" PRIu64, group, seed), group, text_of("%s", ""));
	added->family = family;
	added->seed = seed;
}

static void list_family(Cases *cases, Family family, const char *seeds) {
	char *list = text_of("%s", seeds ? seeds : family == UNIFORM ? "1-100" : "1-20");
	for (char *rest = list; rest;) {
		char *range = strsep(&rest, ",");
		uint64_t first = seed_named(strsep(&range, "-")), last = range ? seed_named(range) : first;
		if (last < first || last - first >= MOST_SEEDS)
			fail("the seeds '%s' must run upward, at most %d to a range", seeds, MOST_SEEDS);
		for (uint64_t seed = first; seed <= last; seed++) add_generated(cases, family, seed);
	}
	free(list);
}

void list_generated(Cases *cases, const char *families, const char *seeds) {
	if (!families) {
		for (int family = 0; family < MIXED; family++) list_family(cases, (Family)family, seeds);
		return;
	}
	char *list = text_of("%s", families);
	for (char *rest = list; rest;) list_family(cases, family_named(strsep(&rest, ",")), seeds);
	free(list);
}

static int may_be_instance(const struct dirent *entry) {
	return entry->d_name[0] != '.' && !ends_with(entry->d_name, ".out");
}

static int by_natural_name(const struct dirent **first, const struct dirent **second) {
	return natural_order((*first)->d_name, (*second)->d_name);
}

static bool is_backup(const char *name) {
	static const char *const ENDINGS[] = {"~", "#", ".bak", ".old", ".orig", ".save", ".swp", ".tmp"};
	for (size_t e = 0; e < sizeof ENDINGS / sizeof *ENDINGS; e++)
		if (ends_with(name, ENDINGS[e])) return true;
	return false;
}

/* Whether to run this file. It says why not, and passes on the reader's warning. */
static bool is_instance(const char *path, Instance *scratch) {
	Reason reason;
	if (is_stream(path)) return false;
	if (is_backup(path)) {
		fprintf(stderr, "%s: skipped, as a backup\n", path);
		return false;
	}
	bool good = read_instance(path, scratch, &reason);
	if (*reason.text) fprintf(stderr, "%s: %s%s\n", path, reason.text, good ? "" : "; skipped, as not an instance");
	return good;
}

void list_folder(Cases *cases, const char *folder) {
	struct dirent **entries = NULL;
	int count = scandir(folder, &entries, may_be_instance, by_natural_name);
	char *whole = count < 0 ? NULL : realpath(folder, NULL);
	if (!whole) fail("%s: %s", folder, strerror(errno));
	Instance *scratch = resize(NULL, sizeof *scratch); // given back, or it would count in each solver's peak memory
	for (int e = 0; e < count; e++) {
		const char *name = entries[e]->d_name;
		char *path = text_of("%s/%s", folder, name);
		if (is_instance(path, scratch))
			add_case(cases, text_of("%s", name), strrchr(whole, '/') + 1, text_of("%s/%s", whole, name));
		free(path);
		free(entries[e]);
	}
	free(scratch);
	free(entries);
	free(whole);
	if (!cases->count) fail("%s: the folder has no instance files", folder);
}

/* Adds a case such as scarce-3, if that is what the result's name and family make. */
static bool add_if_generated(Cases *cases, const Result *result) {
	for (int family = 0; family < FAMILIES; family++) {
		size_t length = strlen(FAMILY_NAMES[family]);
		if (strcmp(result->family, FAMILY_NAMES[family]) != 0 || strncmp(result->name, result->family, length) != 0)
			continue;
		const char *seed = result->name + length;
		if (*seed++ != '-' || !*seed || seed[strspn(seed, "0123456789")]) return false;
		add_generated(cases, (Family)family, seed_named(seed));
		return true;
	}
	return false;
}

void list_saved(Cases *cases, const CaseRuns *saved, const char *folder) {
	const Result *result = saved->worst;
	if (strchr(result->name, '/')) fail("the case '%s' has a slash in its name", result->name);
	if (!folder && !*result->file) {
		if (add_if_generated(cases, result)) return;
		fail("the case '%s' came from a folder: name it with --folder", result->name);
	}
	char *path = folder ? text_of("%s/%s", folder, result->name) : text_of("%s", result->file);
	char *whole = realpath(path, NULL);
	if (!whole) fail("%s: %s (--folder names another place)", path, strerror(errno));
	add_case(cases, text_of("%s", result->name), result->family, whole);
	free(path);
}

void free_cases(Cases *cases) {
	for (size_t c = 0; c < cases->count; c++) {
		free(cases->at[c].name);
		free(cases->at[c].group);
		free(cases->at[c].stem);
		free(cases->at[c].path);
	}
	free(cases->at);
}
