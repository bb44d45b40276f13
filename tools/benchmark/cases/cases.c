#include "cases.h"

#include "../../common/tool.h"
#include "../../rules/files.h"
#include "../system/paths.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_SEEDS = 10000 }; // in one range

/* Two cases that would have one stem both keep their whole names. */
static void shorten_stem(Cases *cases, size_t place) {
	Case *added = &cases->at[place];
	if (ends_with(added->name, ".in")) added->stem[strlen(added->name) - strlen(".in")] = '\0';
	Case *other = &cases->at[claim_place(&cases->stems, added->stem, place)];
	if (other == added) return;
	memcpy(other->stem, other->name, strlen(other->name));
	memcpy(added->stem, added->name, strlen(added->name));
	claim_place(&cases->stems, other->stem, (size_t)(other - cases->at));
	claim_place(&cases->stems, added->stem, place);
}

/* Takes over `name` and `path`. */
static Case *add_case(Cases *cases, char *name, const char *group, char *path) {
	size_t place = claim_place(&cases->names, name, cases->count);
	if (place < cases->count && strcmp(cases->at[place].path, path) != 0)
		fail("%s and %s would both be the case '%s': run their folders apart", cases->at[place].path, path, name);
	if (place < cases->count) fail("the case '%s' is chosen twice", name);
	cases->at = extend(cases->at, cases->count++, sizeof(Case));
	cases->at[place] = (Case){.name = name, .group = text_of("%s", group), .stem = text_of("%s", name), .path = path};
	shorten_stem(cases, place);
	return &cases->at[place];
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
	if (is_stream(path)) {
		fprintf(stderr, "%s: skipped, as %s\n", path,
				is_folder(path) ? "a folder (it needs a --folder of its own)" : "not an ordinary file");
		return false;
	}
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
	size_t before = cases->count;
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
	if (cases->count == before) fail("%s: the folder has no instance files", folder);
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

/* In the first folder that has it, or else in the last. */
static char *path_among(const Folders *folders, const char *name) {
	for (size_t f = 0;; f++) {
		char *path = text_of("%s/%s", folders->at[f], name);
		if (f + 1 == folders->count || access(path, F_OK) == 0) return path;
		free(path);
	}
}

void list_saved(Cases *cases, const Result *result, const Folders *folders) {
	if (strchr(result->name, '/')) fail("the case '%s' has a slash in its name", result->name);
	if (!folders->count && !*result->file) {
		if (add_if_generated(cases, result)) return;
		fail("the case '%s' came from a folder: name it with --folder", result->name);
	}
	char *path = folders->count ? path_among(folders, result->name) : text_of("%s", result->file);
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
	free_index(&cases->names);
	free_index(&cases->stems);
}
