/* The instances that a benchmark runs. */
#include "bench.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { MOST_SEEDS = 10000 }; // in one range

static const char GENERATOR_GROUP[] = "generator";

static const Case *add_case(Cases *cases, Case chosen) {
	const Case *namesake = look_up(&cases->names, chosen.name, 0);
	if (namesake && strcmp(namesake->path, chosen.path) != 0)
		fail("%s and %s would both be the case '%s': run their folders apart", namesake->path, chosen.path,
			 chosen.name);
	if (namesake) fail("the case '%s' is chosen twice", chosen.name);
	Case *added = memcpy(zeroed(1, sizeof chosen), &chosen, sizeof chosen);
	cases->at = with_room(cases->at, cases->count, sizeof(Case *));
	cases->at[cases->count++] = added;
	file_under(&cases->names, added->name, 0, added);
	return added;
}

const char *stem_of(const Cases *cases, const Case *chosen) {
	const char *dot = strrchr(chosen->name, '.');
	if (!dot || strcmp(dot, ".in") != 0) return chosen->name;
	const char *stem = text_of("%.*s", (int)(dot - chosen->name), chosen->name);
	return look_up(&cases->names, stem, 0) ? chosen->name : stem;
}

// ==== From seeds

/* The group is a family's name, unless there is a generator. */
static const Case *add_seeded(Cases *cases, const char *group, const char *generator, uint64_t seed) {
	return add_case(cases, (Case){.name = text_of("%s-%" PRIu64, group, seed),
								  .group = group,
								  .path = "",
								  .generator = generator,
								  .family = *generator ? UNIFORM : family_named(group),
								  .seed = seed});
}

static void list_seeds(Cases *cases, const char *group, const char *generator, const char *seeds) {
	if (!seeds) seeds = strcmp(group, FAMILY_NAMES[UNIFORM]) != 0 ? "1-20" : "1-100";
	for (Words range = split(seeds, ','); *range; range++) {
		const char *dash = strchr(*range, '-');
		uint64_t first = seed_named(split(*range, '-')[0]), last = dash ? seed_named(dash + 1) : first;
		if (last < first || last - first >= MOST_SEEDS)
			fail("the seeds '%s' must run upward, at most %d to a range", seeds, MOST_SEEDS);
		for (uint64_t seed = first; seed <= last; seed++) add_seeded(cases, group, generator, seed);
	}
}

// ==== From files

Fingerprint fingerprint_of(const Instance *instance) {
	Fingerprint fingerprint = {instance->buyers, instance->days, instance->boxes, 0, checksum_of(instance)};
	for (int i = 0; i < instance->buyers; i++) fingerprint.room += instance->limit[i];
	return fingerprint;
}

/* The instance is mapped, because free may keep memory, which would then count in each solver's peak. */
bool check_instance(const char *path, Fingerprint *fingerprint, Reason *reason) {
	Instance *instance = mmap(NULL, sizeof *instance, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	if (instance == MAP_FAILED) fail("out of memory");
	bool good = read_instance(path, instance, reason);
	if (good && fingerprint) *fingerprint = fingerprint_of(instance);
	munmap(instance, sizeof *instance);
	return good;
}

/* Its group is the name of its folder. */
static void add_file(Cases *cases, const char *path) {
	const char *folder = whole_path(text_of("%s.", folder_part(path))), *name = last_name(path);
	if (!folder) fail("%s: %s", path, strerror(errno));
	add_case(cases,
			 (Case){.name = name, .group = last_name(folder), .path = text_of("%s/%s", folder, name), .generator = ""});
}

/* Why something in a folder is not even read, or NULL. */
static const char *why_skipped(const char *path) {
	static const char *const BACKUPS[] = {"~", "#", ".bak", ".old", ".orig", ".save", ".swp", ".tmp", NULL};
	if (is_folder(path)) return "a folder (it needs a --folder of its own)";
	for (Words ending = BACKUPS; *ending; ending++)
		if (ends_with(path, *ending)) return "a backup";
	return is_file(path) ? NULL : "not an ordinary file";
}

static void list_folder(Cases *cases, const char *folder) {
	size_t before = cases->count;
	for (Words path = paths_in(text_of("%s%s", folder, ends_with(folder, "/") ? "" : "/")); *path; path++) {
		Reason reason = {0};
		if (ends_with(*path, ".out")) continue;
		const char *skipped = why_skipped(*path);
		if (!skipped && !check_instance(*path, NULL, &reason)) skipped = text_of("not an instance: %s", reason.text);
		if (skipped || *reason.text)
			fprintf(stderr, "%s: %s\n", *path, skipped ? text_of("skipped, as %s", skipped) : reason.text);
		if (!skipped) add_file(cases, *path);
	}
	if (cases->count == before) fail("%s: the folder has no instance files", folder);
}

/* A file that the user named is never skipped. */
static void list_file(Cases *cases, const char *path) {
	Reason reason;
	if (!is_file(path)) fail("%s: not a folder or an ordinary file", path);
	if (!check_instance(path, NULL, &reason)) fail("%s: %s", path, reason.text);
	if (*reason.text) fprintf(stderr, "%s: %s\n", path, reason.text);
	add_file(cases, path);
}

void list_cases(Cases *cases, const Options *options) {
	for (Words path = options->folders; *path; path++) {
		if (access(*path, R_OK) != 0) fail("%s: %s", *path, strerror(errno));
		if (is_folder(*path))
			list_folder(cases, *path);
		else
			list_file(cases, *path);
	}
	if (options->generator)
		list_seeds(cases, GENERATOR_GROUP, options->generator, options->seeds);
	else if (options->families)
		for (Words name = split(options->families, ','); *name; name++) list_seeds(cases, *name, "", options->seeds);
	else if (!*options->folders)
		for (Family family = UNIFORM; family < MIXED; family++)
			list_seeds(cases, FAMILY_NAMES[family], "", options->seeds);
}

// ==== From saved results

/* The digits of a name such as scarce-3, or NULL if the result's name is not its family's and a seed. */
static const char *seed_in_name(const Result *saved) {
	size_t length = strlen(saved->family);
	if (strncmp(saved->name, saved->family, length) != 0 || saved->name[length] != '-') return NULL;
	const char *digits = saved->name + length + 1;
	return *digits && !digits[strspn(digits, "0123456789")] ? digits : NULL;
}

static bool is_family(const char *name) {
	for (Family family = UNIFORM; family < FAMILIES; family++)
		if (!strcmp(name, FAMILY_NAMES[family])) return true;
	return false;
}

/* A results file may be anyone's, so its generator is only shown. */
static const Case *add_saved_seed(Cases *cases, const Result *saved, const char *generator) {
	const char *seed = seed_in_name(saved), *shown = printable(shell_word(saved->generator));
	if (!seed || !(*saved->generator || is_family(saved->family)))
		fail("the case '%s' came from a folder: name it with --folder", printable(saved->name));
	if (!*saved->generator) return add_seeded(cases, saved->family, "", seed_named(seed));
	if (!generator) fail("the cases came from a generator. If you trust it, add: --generator %s", shown);
	if (!cases->count && strcmp(generator, saved->generator) != 0)
		fprintf(stderr, "note: the cases came from another generator, %s, so these may differ\n", shown);
	return add_seeded(cases, GENERATOR_GROUP, generator, seed_named(seed));
}

/* The first of these paths that is a file of that name or a folder with one, or else the last try. */
static const char *find_among(Words paths, const char *name) {
	for (;; paths++) {
		bool is_named = is_file(*paths) && !strcmp(last_name(*paths), name);
		const char *path = is_named ? *paths : text_of("%s/%s", *paths, name);
		if (!paths[1] || access(path, F_OK) == 0) return path;
	}
}

const Case *list_saved_case(Cases *cases, const Result *saved, const Options *options) {
	if (strchr(saved->name, '/')) fail("the case '%s' has a slash in its name", printable(saved->name));
	if (!*options->folders && !*saved->file) return add_saved_seed(cases, saved, options->generator);
	const char *path = *options->folders ? find_among(options->folders, saved->name) : saved->file;
	const char *whole = whole_path(path);
	if (!whole) fail("%s: %s (--folder names another place)", path, strerror(errno));
	return add_case(cases, (Case){.name = saved->name, .group = saved->family, .path = whole, .generator = ""});
}
