/* Chooses the cases of a saved run again. A results file may be anyone's, so its commands are only shown. */
#include "bench.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool is_seeded(const Result *saved) {
	const char *dash = strrchr(saved->name, '-');
	bool is_known = *saved->generator;
	for (Family family = UNIFORM; family < FAMILIES; family++) is_known |= !strcmp(saved->family, FAMILY_NAMES[family]);
	return is_known && dash && dash[1] && !dash[1 + strspn(dash + 1, "0123456789")] &&
		   !strcmp(saved->name, text_of("%s%s", saved->family, dash));
}

/* Its instance is known only once it is generated, and record_trial checks it then. */
static const Result *add_saved_seed(Plan *plan, const Result *saved, const char *generator) {
	const char *shown = shell_word(saved->generator);
	if (!is_seeded(saved)) fail("the case '%s' came from a folder: name it with --folder", saved->name);
	if (!*saved->generator) generator = "";
	if (!generator) fail("the cases came from a generator. If you trust it, add: --generator %s", shown);
	if (!plan->case_count && strcmp(generator, saved->generator) != 0)
		tell("note: the cases came from another generator, %s", shown);
	return add_case(plan, (Result){saved->name, saved->family, "", generator, .instance = saved->instance});
}

/* The first of these paths that is a file of that name or a folder with one, or else the last try. */
static const char *find_among(Words paths, const char *name) {
	for (;; paths++) {
		bool is_named = is_file(*paths) && !strcmp(last_name(*paths), name);
		const char *path = is_named ? *paths : text_of("%s/%s", *paths, name);
		if (!paths[1] || access(path, F_OK) == 0) return path;
	}
}

static const Result *add_saved_file(Plan *plan, const Result *saved, const Options *options) {
	const char *path = *options->folders ? find_among(options->folders, saved->name) : saved->file;
	const char *whole = whole_path(path);
	Fingerprint instance;
	Reason reason = {.text = "not an ordinary file"};
	if (!whole) fail("%s: %s (--folder names another place)", path, strerror(errno));
	if (!is_file(whole) || !check_instance(whole, &instance, &reason)) fail("%s: %s", path, reason.text);
	if (!is_same_instance(instance, saved->instance))
		fail("%s is not the instance that %s was run on: choose it without --rerun", path, options->rerun);
	return add_case(plan, (Result){saved->name, saved->family, whole, "", .instance = instance});
}

static const Result *add_saved_case(Plan *plan, const Result *saved, const Options *options) {
	if (strchr(saved->name, '/')) fail("the case '%s' has a slash in its name", saved->name);
	if (*options->folders || *saved->file) return add_saved_file(plan, saved, options);
	return add_saved_seed(plan, saved, options->generator);
}

/* --repeat and --runs ask for other seeds. So does a --seed in the command, unless the saved ones count from it. */
static bool keeps_saved_seeds(const Options *options, const Results *saved) {
	const char *own = own_seed(options->command);
	return !options->repeats && !options->runs && (!own || strtol(own, NULL, 10) == lowest_seed(saved));
}

static bool is_worth_rerun(const Options *options, const Record *record, size_t rank) {
	if (options->has_worst && rank >= options->layout.worst) return false;
	return options->layout.by_gap ? gap_of(record) > 0 : options->has_worst || record->loss > CEILING;
}

/* A case with copies is run under the name of its worst run. */
void list_rerun(Plan *plan, const Options *options) {
	Results *saved = read_results(options->rerun);
	bool saved_seeds = keeps_saved_seeds(options, saved);
	if (options->layout.by_gap) recall_bests(saved, true);
	Record **sorted = worst_first(saved, options->layout.by_gap);
	for (size_t rank = 0; rank < saved->case_count; rank++) {
		const Record *record = sorted[rank];
		if (!is_worth_rerun(options, record, rank)) continue;
		const Result *chosen = add_saved_case(plan, record->worst, options);
		for (size_t r = 0; saved_seeds && r < record->count; r++)
			if (!strcmp(record->runs[r]->name, chosen->name)) add_task(plan, chosen, record->runs[r]->seed, "");
	}
	plan->rerun = saved;
}

/* What follows the program in a command line, if it is options such as those of solution.c, or else nothing. */
static const char *options_in(const char *line) {
	const char *found = strstr(line, " --");
	return found ? found + 1 : "";
}

void mention_other_solver(const Options *options, const Results *saved, const Identity *own) {
	const Identity *then = &saved->origin.identity;
	const char *environment = has_whole_identity(then) ? other_environment(then, own) : NULL;
	if (environment) tell("note: unlike this rerun, %s was made %s", saved->path, environment);
	if (!*then->command || !strcmp(then->command, own->command)) return;
	if (!options->is_tuned) {
		tell("note: this rerun uses %s, but %s was made by another command.", own->command, saved->path);
		tell("If you trust that one, use it by ending with: -- %s", then->command);
	} else if (strcmp(options_in(then->command), options_in(own->command)) != 0) {
		tell("note: %s was made with other options for the solver.", saved->path);
		tell("If you trust those, use them by ending with: -- %s", options_in(then->command));
	}
}
