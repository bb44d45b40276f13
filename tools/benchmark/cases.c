/* What a benchmark runs: its cases, and the solver seeds and settings of each. */
#include "bench.h"

#include "../common/hash.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { MOST_SEEDS = 10000 }; // in one range

static const Result *add_case(Plan *plan, Result chosen) {
	const Result *namesake = look_up(&plan->names, chosen.name, 0);
	if (namesake && strcmp(namesake->file, chosen.file) != 0)
		fail("%s and %s would both be the case '%s': run them apart", namesake->file, chosen.file, chosen.name);
	if (namesake) fail("the case '%s' is chosen twice", chosen.name);
	Result *added = memcpy(zeroed(1, sizeof chosen), &chosen, sizeof chosen);
	plan->cases = with_room(plan->cases, plan->case_count, sizeof(Result *));
	plan->cases[plan->case_count++] = added;
	file_under(&plan->names, added->name, 0, added);
	return added;
}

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

/* Returns false, with the reason, unless it is an instance. Its family is the name of its folder. */
static bool add_file(Plan *plan, const char *path, Reason *reason) {
	const char *folder = whole_path(folder_of(path)), *name = last_name(path);
	if (!folder) fail("%s: %s", path, strerror(errno));
	if (!check_instance(path, NULL, reason)) return false;
	if (*reason->text) fprintf(stderr, "%s: %s\n", path, reason->text);
	add_case(plan, (Result){name, last_name(folder), text_of("%s/%s", folder, name), .generator = ""});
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
		if (skipped) fprintf(stderr, "%s: skipped, as %s\n", *path, skipped);
	}
	if (plan->case_count == before) fail("%s: the folder has no instance files", folder);
}

/* Adds those that --folder, --generator, --families and --seeds choose. A file that the user named is never skipped. */
static void list_cases(Plan *plan, const Options *options) {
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

// ==== Cases from saved results

static bool is_seeded(const Result *saved) {
	const char *dash = strrchr(saved->name, '-');
	bool is_known = *saved->generator;
	for (Family family = UNIFORM; family < FAMILIES; family++) is_known |= !strcmp(saved->family, FAMILY_NAMES[family]);
	return is_known && dash && dash[1] && !dash[1 + strspn(dash + 1, "0123456789")] &&
		   !strcmp(saved->name, text_of("%s%s", saved->family, dash));
}

/* A results file may be anyone's, so its generator is only shown. */
static const Result *add_saved_seed(Plan *plan, const Result *saved, const char *generator) {
	const char *shown = printable(shell_word(saved->generator));
	if (!is_seeded(saved)) fail("the case '%s' came from a folder: name it with --folder", printable(saved->name));
	if (!*saved->generator) generator = "";
	if (!generator) fail("the cases came from a generator. If you trust it, add: --generator %s", shown);
	if (!plan->case_count && strcmp(generator, saved->generator) != 0)
		fprintf(stderr, "note: the cases came from another generator, %s, so these may differ\n", shown);
	return add_case(plan, (Result){saved->name, saved->family, "", .generator = generator});
}

/* The first of these paths that is a file of that name or a folder with one, or else the last try. */
static const char *find_among(Words paths, const char *name) {
	for (;; paths++) {
		bool is_named = is_file(*paths) && !strcmp(last_name(*paths), name);
		const char *path = is_named ? *paths : text_of("%s/%s", *paths, name);
		if (!paths[1] || access(path, F_OK) == 0) return path;
	}
}

static const Result *list_saved_case(Plan *plan, const Result *saved, const Options *options) {
	if (strchr(saved->name, '/')) fail("the case '%s' has a slash in its name", printable(saved->name));
	if (!*options->folders && !*saved->file) return add_saved_seed(plan, saved, options->generator);
	const char *path = *options->folders ? find_among(options->folders, saved->name) : saved->file;
	const char *whole = whole_path(path);
	if (!whole) fail("%s: %s (--folder names another place)", path, strerror(errno));
	return add_case(plan, (Result){saved->name, saved->family, whole, .generator = ""});
}

// ==== The runs of each case

/* The place of the value of the command's own --seed, or else that of its end. */
static size_t seed_place(Words command) {
	size_t place = 1;
	while (command[place] && strcmp(command[place - 1], "--seed") != 0) place++;
	return place;
}

static const char *own_seed(Words command) { return command[seed_place(command)]; }

Words with_seed(Words command, long seed) {
	size_t place = seed_place(command);
	if (seed == NO_SEED) return command;
	if (!command[place]) command = with_word(command, place++, "--seed");
	return with_word(command, place, text_of("%ld", seed));
}

static long first_seed(Words command) {
	uint64_t first = own_seed(command) ? seed_named(own_seed(command)) : 1;
	if (first > 100000000000000) fail("with --repeat or --runs, the solver's --seed must be at most 1e14");
	return (long)first;
}

static void add_task(Plan *plan, const Result *chosen, long seed, const char *settings) {
	plan->tasks = with_room(plan->tasks, plan->count, sizeof(Result));
	plan->tasks[plan->count++] =
		(Result){chosen->name, chosen->family, chosen->file, chosen->generator, settings, .seed = seed};
}

static void add_repeats(Plan *plan, const Options *options) {
	for (size_t c = 0; c < plan->case_count; c++)
		for (int repeat = 0; repeat == 0 || repeat < options->repeats; repeat++)
			add_task(plan, plan->cases[c], options->repeats > 1 ? first_seed(options->command) + repeat : NO_SEED, "");
}

// ==== --vary

/* A case's runs come in pairs, whose second has every setting the other way. The difference within a pair is then free
 * of the case's own difficulty, and of whatever two settings do only together. */
static const char *draw_settings(Words varied, const char *case_name, size_t run) {
	uint64_t state = hash_word(hash_text(EMPTY_HASH, case_name), run / 2);
	size_t size = 1;
	for (Words setting = varied; *setting; setting++) size += strlen(*setting);
	char *settings = zeroed(size, 1), *end = settings;
	for (; *varied; varied++) {
		const char *name = *varied, *first = strchr(name, '=') + 1, *second = strchr(name, ',') + 1;
		const char *value = (size_t)random_whole(&state, 0, 1) == run % 2 ? first : second;
		end += sprintf(end, "%s%.*s%.*s", end > settings ? " " : "", (int)(first - name), name,
					   (int)strcspn(value, ","), value);
	}
	return settings;
}

/* The pairs of runs are shared out evenly, so if they are fewer than the cases, some cases get none. */
static void add_varied_runs(Plan *plan, const Options *options) {
	size_t pairs = (options->runs + 1) / 2, cases = plan->case_count;
	for (size_t c = 0; c < cases; c++) {
		const Result *chosen = plan->cases[c];
		size_t runs = 2 * ((c + 1) * pairs / cases - c * pairs / cases);
		for (size_t run = 0; run < runs; run++)
			add_task(plan, chosen, first_seed(options->command) + (long)run,
					 draw_settings(options->varied, chosen->name, run));
	}
}

// ==== --rerun

/* --repeat and --runs ask for other seeds. So does a --seed in the command, unless the saved ones count from it. */
static bool keeps_saved_seeds(const Options *options, const Results *saved) {
	const char *own = own_seed(options->command);
	return !options->repeats && !options->runs && (!own || strtol(own, NULL, 10) == lowest_seed(saved));
}

static bool is_worth_rerun(const Options *options, const Record *record, size_t rank) {
	if (options->has_worst && rank >= options->layout.worst) return false;
	return options->layout.by_gap ? gap_of(record) > 0 : options->has_worst || record->loss > CEILING;
}

/* What follows the program in a command line, if it is options such as those of solution.c, or else nothing. */
static const char *options_in(const char *line) {
	const char *found = strstr(line, " --");
	return found ? found + 1 : "";
}

/* A results file may be anyone's, so its command is only shown. */
static void mention_saved_command(const Options *options, const char *saved) {
	const char *own = command_line(options->command);
	if (!*saved || !strcmp(saved, own)) return;
	if (!options->is_tuned) {
		fprintf(stderr, "note: this rerun uses %s, but %s was made by another command.\n", own, options->rerun);
		fprintf(stderr, "If you trust that one, use it by ending with: -- %s\n", printable(saved));
	} else if (strcmp(options_in(saved), options_in(own)) != 0) {
		fprintf(stderr, "note: %s was made with other options for the solver.\n", options->rerun);
		fprintf(stderr, "If you trust those, use them by ending with: -- %s\n", printable(options_in(saved)));
	}
}

static void add_rerun(Plan *plan, const Options *options) {
	Results *saved = read_results(options->rerun);
	bool saved_seeds = keeps_saved_seeds(options, saved);
	if (options->layout.by_gap) recall_bests(saved, true);
	Record **sorted = worst_first(saved, options->layout.by_gap);
	for (size_t rank = 0; rank < saved->case_count; rank++) {
		const Record *record = sorted[rank];
		if (!is_worth_rerun(options, record, rank)) continue;
		const Result *chosen = list_saved_case(plan, record->worst, options);
		for (size_t r = 0; saved_seeds && r < record->count; r++) add_task(plan, chosen, record->runs[r]->seed, "");
	}
	if (plan->case_count) mention_saved_command(options, saved->origin.command);
}

// ==== The whole plan

Plan make_plan(const Options *options) {
	Plan plan = {0};
	if (options->rerun)
		add_rerun(&plan, options);
	else
		list_cases(&plan, options);
	if (plan.count) return plan; // a rerun has brought its own seeds
	if (options->runs)
		add_varied_runs(&plan, options);
	else
		add_repeats(&plan, options);
	return plan;
}

const char *task_noun(const Plan *plan, size_t count) {
	return text_of("%s%s", plan->count > plan->case_count ? "run" : "case", plural(count));
}
