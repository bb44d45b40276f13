#include "tasks.h"

#include "../../common/tool.h"
#include "../results/format.h"
#include "../results/history.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void add_task(Tasks *tasks, size_t place, long seed) {
	tasks->at = extend(tasks->at, tasks->count, sizeof(Task));
	tasks->at[tasks->count++] = (Task){place, seed, text_of("%s", "")};
}

static long first_seed(char *const *command) {
	uint64_t first = own_seed(command) ? seed_named(own_seed(command)) : 1;
	if (first > 100000000000000) fail("with --repeat, the solver's --seed must be at most 1e14");
	return (long)first;
}

static void add_repeats(Tasks *tasks, size_t place, const Choice *choice) {
	if (choice->repeats < 2) {
		add_task(tasks, place, NO_SEED);
		return;
	}
	for (int repeat = 0; repeat < choice->repeats; repeat++)
		add_task(tasks, place, first_seed(choice->command) + repeat);
}

/* --repeat asks for other seeds. So does a --seed in the command, unless the saved ones were counted from it. */
static bool keeps_saved_seeds(const Choice *choice, const Results *saved) {
	const char *own = own_seed(choice->command);
	long lowest = NO_SEED;
	for (const Result *result = saved->at; result < saved->at + saved->count; result++)
		if (lowest == NO_SEED || result->seed < lowest) lowest = result->seed;
	return !choice->repeats && (!own || strtol(own, NULL, 10) == lowest);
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
	if (!saved_seeds) add_repeats(tasks, place, choice);
	for (const Result *result = entry->first; saved_seeds && result; result = next_run(result))
		add_task(tasks, place, result->seed);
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
	if (tasks->count) mention_saved_command(choice, saved.origin.command);
	free(by_case.at);
	free_history(&history);
	free_results(&saved);
}

void list_tasks(const Choice *choice, Tasks *tasks) {
	if (choice->rerun) {
		add_rerun(tasks, choice);
		return;
	}
	for (size_t f = 0; f < choice->folders.count; f++) list_folder(&tasks->cases, choice->folders.at[f]);
	if (!choice->folders.count) list_generated(&tasks->cases, choice->families, choice->seeds);
	for (size_t place = 0; place < tasks->cases.count; place++) add_repeats(tasks, place, choice);
}

void free_tasks(Tasks *tasks) {
	free_cases(&tasks->cases);
	for (size_t t = 0; t < tasks->count; t++) free(tasks->at[t].settings);
	free(tasks->at);
}

const char *task_noun(const Tasks *tasks, size_t count) {
	if (tasks->count > tasks->cases.count) return "runs";
	return count == 1 ? "case" : "cases";
}
