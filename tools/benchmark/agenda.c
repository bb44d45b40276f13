#include "agenda.h"

#include "../common/tool.h"
#include "command.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static void add_task(Agenda *agenda, size_t place, long seed) {
	agenda->tasks = resize(agenda->tasks, (agenda->count + 1) * sizeof(Task));
	agenda->tasks[agenda->count++] = (Task){place, seed};
}

static long first_seed(char *const *command) {
	uint64_t first = own_seed(command) ? seed_named(own_seed(command)) : 1;
	if (first > 100000000000000) fail("with --repeat, the solver's --seed must be at most 1e14");
	return (long)first;
}

static void add_repeats(Agenda *agenda, size_t place, const Options *options) {
	if (options->repeats < 2) {
		add_task(agenda, place, NO_SEED);
		return;
	}
	for (int repeat = 0; repeat < options->repeats; repeat++)
		add_task(agenda, place, first_seed(options->command) + repeat);
}

/* --repeat asks for other seeds. So does a --seed in the command, unless the saved ones were counted from it. */
static bool keeps_saved_seeds(const Options *options, const Results *saved) {
	const char *own = own_seed(options->command);
	long lowest = NO_SEED;
	for (const Result *result = saved->at; result < saved->at + saved->count; result++)
		if (lowest == NO_SEED || result->seed < lowest) lowest = result->seed;
	return !options->repeats && (!own || strtol(own, NULL, 10) == lowest);
}

/* The file may be anyone's, so its command is only shown, and with nothing in it that a terminal would act on. */
static void mention_saved_command(const Options *options, Results *saved) {
	char *line = command_line(options->command);
	if (saved->command && *saved->command && strcmp(saved->command, line) != 0) {
		for (char *at = saved->command; *at; at++)
			if (iscntrl((unsigned char)*at)) *at = '?';
		fprintf(stderr, "note: this rerun uses %s, but %s was made by another command.\n", line, options->rerun);
		fprintf(stderr, "If you trust that one, use it by ending with: -- %s\n", saved->command);
	}
	free(line);
}

static void add_saved(Agenda *agenda, const Tally *tally, const Options *options, bool saved_seeds) {
	size_t place = agenda->cases.count;
	list_saved(&agenda->cases, tally, options->folder);
	if (!saved_seeds) add_repeats(agenda, place, options);
	for (const Result *result = tally->first; saved_seeds && result; result = next_run(tally, result))
		add_task(agenda, place, result->seed);
}

static void add_rerun(Agenda *agenda, const Options *options) {
	static Results saved;
	static Tallies tallies;
	read_results(options->rerun, &saved);
	bool saved_seeds = keeps_saved_seeds(options, &saved);
	tallies = tally_up(&saved);
	sort_worst_first(tallies.at, tallies.count);
	for (size_t t = 0; t < tallies.count; t++)
		if (options->worst_given ? t < options->layout.worst : tallies.at[t].loss > 1)
			add_saved(agenda, &tallies.at[t], options, saved_seeds);
	if (agenda->count) mention_saved_command(options, &saved);
	free(tallies.at);
	free_results(&saved);
}

void draw_up_agenda(const Options *options, Agenda *agenda) {
	if (options->rerun) {
		add_rerun(agenda, options);
		return;
	}
	if (options->folder)
		list_folder(&agenda->cases, options->folder);
	else
		list_generated(&agenda->cases, options->families, options->seeds);
	for (size_t place = 0; place < agenda->cases.count; place++) add_repeats(agenda, place, options);
}

void free_agenda(Agenda *agenda) {
	free_cases(&agenda->cases);
	free(agenda->tasks);
}

const char *task_noun(const Agenda *agenda, size_t count) {
	if (agenda->count > agenda->cases.count) return "runs";
	return count == 1 ? "case" : "cases";
}
