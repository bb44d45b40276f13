#include "run.h"

#include "../common/tool.h"
#include "report/compare.h"
#include "running/workers.h"
#include "system/command.h"
#include "system/process.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXIT_INTERRUPTED = 130 };

/* The worst case goes by its gap to the history `gaps` or, if that is NULL, by its loss. */
static void suggest_view(const Rules *rules, const Cases *cases, const Results *results, const History *gaps) {
	ByCase by_case = group_by_case(results);
	if (gaps) {
		recall_bests(gaps, &by_case);
		sort_by_gap(by_case.at, by_case.count);
	} else {
		sort_worst_first(by_case.at, by_case.count);
	}
	const Result *worst = by_case.at->worst;
	const Case *chosen = &cases->at[place_of(&cases->names, worst->name)];
	fputs("to see the worst case: tools/view", stderr);
	for (int file = 0; file < 2; file++) {
		char *path = trial_path(rules, chosen, file ? worst->seed : NO_SEED, file ? "out" : "in");
		char *word = shell_word(path);
		fprintf(stderr, " %s", word);
		free(word);
		free(path);
	}
	fputs(" > page.html\n", stderr);
	free(by_case.at);
}

static int status_of(const Solvers *solvers, const Tasks *tasks) {
	int status = EXIT_SUCCESS;
	for (const Solver *solver = solvers->at; solver < solvers->at + solvers->count; solver++) {
		if (solver->results.count < tasks->count) return was_interrupted() ? EXIT_INTERRUPTED : EXIT_TROUBLE;
		for (size_t r = 0; r < solver->results.count; r++)
			if (solver->results.at[r].verdict != OK) status = EXIT_INVALID;
	}
	return status;
}

static void print_summaries(const Solvers *solvers, const History *history, const Layout *layout) {
	for (const Solver *solver = solvers->at; solver < solvers->at + solvers->count; solver++) {
		if (!solver->results.count) continue;
		if (solvers->count > 1) printf("%c: %s\n", 'A' + (int)(solver - solvers->at), solver->results.origin.command);
		print_summary(&solver->results, history, layout);
		if (solvers->count > 1) putchar('\n');
	}
	finish_output();
}

static void mention_files(const Solver *solver, const Tasks *tasks, const History *gaps) {
	const char *path = solver->file.path;
	if (!solver->results.count) {
		fprintf(stderr, "no result, so nothing was saved in %s\n", path);
		return;
	}
	fprintf(stderr, "%zu of %zu %s saved in %s\n", solver->results.count, tasks->count, task_noun(tasks, tasks->count),
			path);
	if (solver->results.count == tasks->count && count_changed(&solver->rules.build))
		fprintf(stderr, "note: %s changed during the run, but every result is of the build that it began with\n",
				solver->results.origin.command);
	if (solver->rules.keep) suggest_view(&solver->rules, &tasks->cases, &solver->results, gaps);
}

/* Its program or, if another solver has the same one, its whole command. */
static const char *row_name(const Solvers *solvers, const Solver *own) {
	for (const Solver *other = solvers->at; other < solvers->at + solvers->count; other++)
		if (other != own && !strcmp(*other->rules.command, *own->rules.command)) return own->results.origin.command;
	return *own->rules.command;
}

static void compare_solvers(const Solvers *solvers, const Layout *layout) {
	static Pairing pairing;
	for (; (size_t)pairing.runs < solvers->count; pairing.runs++) {
		const Solver *solver = &solvers->at[pairing.runs];
		pairing.paths[pairing.runs] = solver->file.path;
		pairing.results[pairing.runs] = solver->results;
		pairing.names[pairing.runs] = row_name(solvers, solver);
	}
	if (pair_cases(&pairing)) print_pairing(&pairing, layout);
	finish_output();
}

/* Returns the exit status. */
static int report(const Solvers *solvers, const Tasks *tasks, const Layout *layout) {
	static History history;
	int status = status_of(solvers, tasks);
	history.tells_of_faults = layout->by_gap;
	for (size_t s = 0; s < solvers->count && layout->worst; s++) read_history(&history, solvers->at[s].file.path);
	if (status != EXIT_TROUBLE) print_summaries(solvers, &history, layout);
	for (size_t s = 0; s < solvers->count; s++) mention_files(&solvers->at[s], tasks, layout->by_gap ? &history : NULL);
	if (status != EXIT_TROUBLE && solvers->count > 1) compare_solvers(solvers, layout);
	for (size_t s = 0; s < solvers->count; s++)
		if (solvers->at[s].file.is_displaced) status = EXIT_TROUBLE;
	return status;
}

int run_benchmark(const Options *options) {
	static Tasks tasks;
	static Solvers solvers;
	list_tasks(&options->choice, &tasks);
	if (!tasks.count) {
		fprintf(stderr, "%s has no case to rerun: none is %s\n", options->choice.rerun,
				options->choice.by_gap ? "behind its best" : "below the ceiling");
		return EXIT_SUCCESS;
	}
	open_solvers(&solvers, &options->setup, &tasks, options->choice.rerun);
	run_tasks(&tasks, &solvers, options->jobs);
	int status = report(&solvers, &tasks, &options->layout);
	close_solvers(&solvers);
	free_tasks(&tasks);
	return status;
}
