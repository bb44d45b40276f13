#include "tasks.h"

#include "../../common/tool.h"
#include "../results/format.h"
#include "../results/history.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Takes over `settings`. */
static void add_task(Tasks *tasks, size_t place, long seed, char *settings) {
	if (tasks->count && tasks->at[tasks->count - 1].place == place) tasks->has_repeats = true;
	tasks->at = extend(tasks->at, tasks->count, sizeof(Task));
	tasks->at[tasks->count++] = (Task){place, seed, settings};
}

static void add_plain_task(Tasks *tasks, size_t place, long seed) { add_task(tasks, place, seed, text_of("%s", "")); }

static long first_seed(char *const *command) {
	uint64_t first = own_seed(command) ? seed_named(own_seed(command)) : 1;
	if (first > 100000000000000) fail("with --repeat or --runs, the solver's --seed must be at most 1e14");
	return (long)first;
}

static void add_repeats(Tasks *tasks, size_t place, const Choice *choice) {
	if (choice->repeats < 2) {
		add_plain_task(tasks, place, NO_SEED);
		return;
	}
	for (int repeat = 0; repeat < choice->repeats; repeat++)
		add_plain_task(tasks, place, first_seed(choice->command) + repeat);
}

/* The pairs of runs are shared out evenly, so if they are fewer than the cases, some cases get none. */
static void add_varied_runs(Tasks *tasks, const Choice *choice) {
	size_t pairs = (choice->runs + 1) / 2, cases = tasks->cases.count;
	for (size_t place = 0; place < cases; place++) {
		size_t runs = 2 * ((place + 1) * pairs / cases - place * pairs / cases);
		for (size_t run = 0; run < runs; run++)
			add_task(tasks, place, first_seed(choice->command) + (long)run,
					 draw_settings(&choice->variation, tasks->cases.at[place].name, run));
	}
}

/* --repeat and --runs ask for other seeds. So does a --seed in the command, unless the saved ones count from it. */
static bool keeps_saved_seeds(const Choice *choice, const Results *saved) {
	const char *own = own_seed(choice->command);
	return !choice->repeats && !choice->runs && (!own || strtol(own, NULL, 10) == lowest_seed(saved));
}

/* The file may be anyone's, so its command is only shown, and with nothing in it that a terminal would act on. */
static void mention_saved_command(const Choice *choice, char *saved) {
	char *line = command_line(choice->command);
	if (*saved && strcmp(saved, line) != 0) {
		for (char *at = saved; *at; at++)
			if (iscntrl((unsigned char)*at)) *at = '?';
		fprintf(stderr, "note: this rerun uses %s, but %s was made by another command.\n", line, choice->rerun);
		fprintf(stderr, "If you trust that one, use it by ending with: -- %s\n", saved);
	}
	free(line);
}

static void add_saved(Tasks *tasks, const CaseRuns *entry, const Choice *choice, bool saved_seeds) {
	size_t place = tasks->cases.count;
	list_saved(&tasks->cases, entry->worst, &choice->folders);
	for (const Result *result = entry->first; saved_seeds && result; result = next_run(result))
		add_plain_task(tasks, place, result->seed);
}

static bool is_worth_rerun(const Choice *choice, const CaseRuns *entry, size_t rank) {
	if (choice->worst && rank >= choice->worst) return false;
	return choice->by_gap ? gap_of(entry) > 0 : choice->worst || entry->loss > 1;
}

static void add_rerun(Tasks *tasks, const Choice *choice) {
	static Results saved;
	static History history = {.tells_of_faults = true};
	static ByCase by_case;
	read_results(choice->rerun, &saved);
	bool saved_seeds = keeps_saved_seeds(choice, &saved);
	by_case = group_by_case(&saved);
	if (choice->by_gap) {
		read_history(&history, choice->rerun);
		recall_bests(&history, &by_case);
		sort_by_gap(by_case.at, by_case.count);
	} else {
		sort_worst_first(by_case.at, by_case.count);
	}
	for (size_t rank = 0; rank < by_case.count; rank++)
		if (is_worth_rerun(choice, &by_case.at[rank], rank)) add_saved(tasks, &by_case.at[rank], choice, saved_seeds);
	if (tasks->cases.count) mention_saved_command(choice, saved.origin.command);
	free(by_case.at);
	free_history(&history);
	free_results(&saved);
}

void list_tasks(const Choice *choice, Tasks *tasks) {
	if (choice->rerun)
		add_rerun(tasks, choice);
	else if (choice->folders.count)
		for (size_t f = 0; f < choice->folders.count; f++) list_folder(&tasks->cases, choice->folders.at[f]);
	else
		list_generated(&tasks->cases, choice->families, choice->seeds);
	if (tasks->count) return; // a rerun has brought its own seeds
	if (choice->runs)
		add_varied_runs(tasks, choice);
	else
		for (size_t place = 0; place < tasks->cases.count; place++) add_repeats(tasks, place, choice);
}

void free_tasks(Tasks *tasks) {
	free_cases(&tasks->cases);
	for (size_t t = 0; t < tasks->count; t++) free(tasks->at[t].settings);
	free(tasks->at);
}

const char *task_noun(const Tasks *tasks, size_t count) {
	if (tasks->has_repeats) return "runs";
	return count == 1 ? "case" : "cases";
}
