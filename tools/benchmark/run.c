#include "run.h"

#include "../common/tool.h"
#include "report/compare.h"
#include "running/workers.h"
#include "system/command.h"
#include "system/process.h"

#include <stdlib.h>
#include <string.h>

enum { EXIT_INTERRUPTED = 130 };

static void suggest_view(const Rules *rules, const Cases *cases, const Results *results) {
	ByCase by_case = group_by_case(results);
	sort_worst_first(by_case.at, by_case.count);
	const Result *worst = by_case.at->worst;
	const Case *chosen = cases->at;
	while (strcmp(chosen->name, worst->name) != 0) chosen++;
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

static void print_summaries(const Solvers *solvers, const Layout *layout) {
	for (const Solver *solver = solvers->at; solver < solvers->at + solvers->count; solver++) {
		if (!solver->results.count) continue;
		if (solvers->count > 1) printf("%c: %s\n", 'A' + (int)(solver - solvers->at), solver->file.command);
		print_summary(&solver->results, layout);
		if (solvers->count > 1) putchar('\n');
	}
	finish_output();
}

static void mention_files(const Solver *solver, const Tasks *tasks) {
	const char *path = solver->file.path;
	if (!solver->results.count) {
		fprintf(stderr, "no result, so nothing was saved in %s\n", path);
		return;
	}
	fprintf(stderr, "%zu of %zu %s saved in %s\n", solver->results.count, tasks->count, task_noun(tasks, tasks->count),
			path);
	if (solver->rules.keep) suggest_view(&solver->rules, &tasks->cases, &solver->results);
}

static void compare_solvers(const Solvers *solvers, const Layout *layout) {
	static Pairing pairing;
	for (; (size_t)pairing.runs < solvers->count; pairing.runs++) {
		const Solver *solver = &solvers->at[pairing.runs];
		pairing.paths[pairing.runs] = solver->file.path;
		pairing.results[pairing.runs] = solver->results;
		pairing.results[pairing.runs].label = text_of("%s", solver->file.label);
		pairing.results[pairing.runs].command = solver->file.command;
	}
	if (pair_cases(&pairing)) print_pairing(&pairing, layout);
	finish_output();
}

static int run_solvers(Solvers *solvers, const Tasks *tasks, const Options *options) {
	run_tasks(tasks, solvers, options->jobs);
	int status = status_of(solvers, tasks);
	if (status != EXIT_TROUBLE) print_summaries(solvers, &options->layout);
	for (size_t e = 0; e < solvers->count; e++) mention_files(&solvers->at[e], tasks);
	if (status != EXIT_TROUBLE && solvers->count > 1) compare_solvers(solvers, &options->layout);
	return status;
}

int run_benchmark(const Options *options) {
	static Tasks tasks;
	static Solvers solvers;
	list_tasks(&options->choice, &tasks);
	if (!tasks.count) {
		fprintf(stderr, "%s has no case to rerun: none is below the ceiling\n", options->choice.rerun);
		return EXIT_SUCCESS;
	}
	name_solvers(&options->setup, &solvers);
	refuse_overwrites(&solvers, &tasks.cases, options->choice.rerun);
	open_solvers(&solvers);
	int status = run_solvers(&solvers, &tasks, options);
	close_solvers(&solvers);
	free_tasks(&tasks);
	return status;
}
