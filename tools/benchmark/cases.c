/* Chooses cases, by seed or from files. */
#include "bench.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

enum { MOST_SEEDS = 10000 }; // in one range

// ==== Cases from seeds, each of which is named after its family and its seed, like scarce-3

static void list_seeds(Plan *plan, const char *family, const char *generator, const char *seeds) {
	if (!seeds) seeds = strcmp(family, FAMILY_NAMES[UNIFORM]) != 0 ? "1-20" : "1-100";
	for (Words range = split(seeds, ','); *range; range++) {
		const char *dash = strchr(*range, '-');
		uint64_t first = seed_named(split(*range, '-')[0]), last = dash ? seed_named(dash + 1) : first;
		if (last < first || last - first >= MOST_SEEDS)
			fail("the seeds '%s' must run upward, at most %d to a range", seeds, MOST_SEEDS);
		for (uint64_t seed = first; seed <= last; seed++)
			add_case(plan, (Result){text_of("%s-%" PRIu64, family, seed), family, "", .generator = generator});
	}
}

// ==== Cases from files

/* Returns false, with the reason, unless it is an instance. Its family is the name of its folder. */
static bool add_file(Plan *plan, const char *path, Reason *reason) {
	const char *folder = whole_path(folder_of(path)), *name = last_name(path);
	Fingerprint instance;
	if (!folder) fail("%s: %s", path, strerror(errno));
	if (!check_instance(path, &instance, reason)) return false;
	if (*reason->text) tell("%s: %s", path, reason->text);
	add_case(plan, (Result){name, last_name(folder), text_of("%s/%s", folder, name), "", .instance = instance});
	return true;
}

/* Why something in a folder is not even read, or NULL. */
static const char *why_skipped(const char *path) {
	static const char *const BACKUPS[] = {"~", "#", ".bak", ".old", ".orig", ".save", ".swp", ".tmp", NULL};
	if (is_folder(path)) return "a folder (it needs a --folder of its own)";
	for (Words ending = BACKUPS; *ending; ending++)
		if (ends_with(path, *ending)) return "a backup";
	return is_file(path) ? NULL : "not an ordinary file";
}

static void list_folder(Plan *plan, const char *folder) {
	size_t before = plan->case_count;
	for (Words path = paths_in(text_of("%s%s", folder, ends_with(folder, "/") ? "" : "/")); *path; path++) {
		Reason reason;
		if (ends_with(*path, ".out")) continue;
		const char *skipped = why_skipped(*path);
		if (!skipped && !add_file(plan, *path, &reason)) skipped = text_of("not an instance: %s", reason.text);
		if (skipped) tell("%s: skipped, as %s", *path, skipped);
	}
	if (plan->case_count == before) fail("%s: the folder has no instance files", folder);
}

/* A file that the user named is never skipped. */
void list_cases(Plan *plan, const Options *options) {
	for (Words path = options->folders; *path; path++) {
		Reason reason = {.text = "not a folder or an ordinary file"};
		if (access(*path, R_OK) != 0) fail("%s: %s", *path, strerror(errno));
		if (is_folder(*path))
			list_folder(plan, *path);
		else if (!is_file(*path) || !add_file(plan, *path, &reason))
			fail("%s: %s", *path, reason.text);
	}
	if (options->generator)
		list_seeds(plan, "generator", options->generator, options->seeds);
	else if (options->families)
		for (Words name = split(options->families, ','); *name; name++)
			list_seeds(plan, FAMILY_NAMES[family_named(*name)], "", options->seeds);
	else if (!*options->folders)
		for (Family family = UNIFORM; family < MIXED; family++)
			list_seeds(plan, FAMILY_NAMES[family], "", options->seeds);
}
