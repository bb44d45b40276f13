/* The runs of a benchmark: each case's solver seeds, and the settings of --vary. */
#include "bench.h"

#include "../common/hash.h"

#include <stdlib.h>
#include <string.h>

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

static void add_task(Plan *plan, const Case *chosen, long seed, const char *settings) {
	if (plan->count && plan->tasks[plan->count - 1].chosen == chosen) plan->has_repeats = true;
	plan->tasks = with_room(plan->tasks, plan->count, sizeof(Task));
	plan->tasks[plan->count++] = (Task){chosen, seed, settings};
}

static void add_repeats(Plan *plan, const Options *options) {
	for (size_t c = 0; c < plan->cases.count; c++) {
		if (options->repeats < 2)
			add_task(plan, plan->cases.at[c], NO_SEED, "");
		else
			for (int repeat = 0; repeat < options->repeats; repeat++)
				add_task(plan, plan->cases.at[c], first_seed(options->command) + repeat, "");
	}
}

// ==== --vary

/* A case's runs come in pairs, whose second has every setting the other way. The difference within a pair is then free
 * of the case's own difficulty, and of whatever two settings do only together. */
static const char *draw_settings(Words varied, const char *case_name, size_t run) {
	uint64_t state = hash_word(hash_text(EMPTY_HASH, case_name), run / 2);
	char *settings = zeroed(strlen(joined(varied)) + 1, 1), *end = settings;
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
	size_t pairs = (options->runs + 1) / 2, cases = plan->cases.count;
	for (size_t c = 0; c < cases; c++) {
		const Case *chosen = plan->cases.at[c];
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
		const Case *chosen = list_saved_case(&plan->cases, record->worst, options);
		for (size_t r = 0; saved_seeds && r < record->count; r++) add_task(plan, chosen, record->runs[r]->seed, "");
	}
	if (plan->cases.count) mention_saved_command(options, saved->origin.command);
}

// ==== The whole plan

Plan make_plan(const Options *options) {
	Plan plan = {0};
	if (options->rerun)
		add_rerun(&plan, options);
	else
		list_cases(&plan.cases, options);
	if (plan.count) return plan; // a rerun has brought its own seeds
	if (options->runs)
		add_varied_runs(&plan, options);
	else
		add_repeats(&plan, options);
	return plan;
}

const char *task_noun(const Plan *plan, size_t count) {
	return text_of("%s%s", plan->has_repeats ? "run" : "case", plural(count));
}
