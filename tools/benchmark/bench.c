/* bench: runs a solver on many cases, and lists, shows and compares saved runs. */
#include "bench.h"

#include <stdlib.h>

enum { EXIT_INTERRUPTED = 130 };

static void show(const Options *options) {
	Results *results = read_results(*options->files);
	const Origin *origin = &results->origin;
	if (is_partial(results))
		printf("partial: %zu of %zu runs; --resume, with the same options, runs the rest\n", results->count,
			   origin->planned);
	if (*origin->label) printf("label: %s\n", printable(origin->label));
	if (*origin->identity.environment) printf("environment: %s\n", printable(origin->identity.environment));
	if (*origin->identity.command) printf("command: %s\n\n", printable(origin->identity.command));
	print_summary(results, &options->layout);
	finish_output();
	warn_if_busy(results);
}

static void compare(const Options *options) {
	const Results *runs[MOST_RUNS];
	int count = 0;
	for (; options->files[count]; count++) runs[count] = read_results(options->files[count]);
	if (!print_comparison(runs, count, &options->layout)) fail("the runs have no case in common");
}

// ==== The end of a run

static int status_of(const Benchmark *benchmark) {
	int status = EXIT_SUCCESS;
	for (int s = 0; s < benchmark->solver_count; s++) {
		const Results *results = &benchmark->solvers[s].file.results;
		if (is_partial(results)) return was_interrupted() ? EXIT_INTERRUPTED : EXIT_TROUBLE;
		for (size_t c = 0; c < results->case_count; c++)
			if (results->cases[c]->failures) status = EXIT_INVALID;
	}
	return status;
}

/* Beside other solvers, the command's own tables would bury the verdict, so only --gap asks for them. */
static void print_tables(Benchmark *benchmark, const Layout *layout) {
	Results *own = &benchmark->solvers[benchmark->solver_count - 1].file.results;
	bool is_alone = benchmark->solver_count == 1;
	const Results *runs[MOST_RUNS];
	for (int s = 0; s < benchmark->solver_count; s++) runs[s] = &benchmark->solvers[s].file.results;
	if (!is_alone) print_comparison(runs, benchmark->solver_count, layout);
	if (!is_alone && layout->by_gap) printf("\n%c alone:\n", 'A' + benchmark->solver_count - 1);
	if (own->count && (is_alone || layout->by_gap)) print_summary(own, layout);
	fflush(stdout); // before the notes, which say where the results are even if this fails
}

static void print_notes(const Plan *plan, const Solver *solver, bool by_gap) {
	const Results *results = &solver->file.results;
	if (!results->count) {
		tell("no result, so nothing was saved in %s", results->path);
		return;
	}
	tell("%zu of %zu %s saved in %s", results->count, plan->count, task_noun(plan, plan->count), results->path);
	mention_copies(results);
	if (solver->noisy_runs)
		tell("note: %zu %s wrote to stderr, such as %s", solver->noisy_runs, task_noun(plan, solver->noisy_runs),
			 solver->noise);
	warn_if_busy(results);
	if (solver->keeps_all) point_to_worst(plan, solver, by_gap);
}

static void mention_rebuilds(const Watch *watch) {
	for (const Watched *file = watch->files; file < watch->files + watch->count; file++)
		if (!file->is_edited && has_changed(file))
			tell("note: %s changed during the run, but every result is of the version that it began with", file->path);
}

/* It is empty only if a rerun finds nothing to do. */
static Plan make_plan(const Options *options) {
	Plan plan = {0};
	if (options->rerun)
		list_rerun(&plan, options);
	else
		list_cases(&plan, options);
	if (!plan.count && plan.case_count) list_tasks(&plan, options);
	return plan;
}

/* Returns the exit status. */
static int run_benchmark(const Options *options) {
	static Benchmark benchmark; // it is still needed at exit
	benchmark = (Benchmark){options, .plan = make_plan(options)};
	if (!benchmark.plan.count) {
		tell("%s has no case to rerun: none is %s", options->rerun,
			 options->layout.by_gap ? "behind its best" : "below the ceiling");
		return EXIT_SUCCESS;
	}
	survive_size_limit();
	open_solvers(&benchmark);
	const Results *own = &benchmark.solvers[benchmark.solver_count - 1].file.results;
	if (benchmark.plan.rerun) mention_other_solver(options, benchmark.plan.rerun, &own->origin.identity);
	run_plan(&benchmark);
	int status = status_of(&benchmark);
	if (status != EXIT_TROUBLE) print_tables(&benchmark, &options->layout);
	mention_rebuilds(&benchmark.watch);
	for (const Solver *solver = benchmark.solvers; solver < benchmark.solvers + benchmark.solver_count; solver++) {
		print_notes(&benchmark.plan, solver, options->layout.by_gap);
		if (solver->file.is_displaced) status = EXIT_TROUBLE;
	}
	finish_output();
	return status;
}

int main(int argc, char **argv) {
	static Options options; // the benchmark points to them
	options = parse_options(argc, argv);
	if (options.verb == RUN) return run_benchmark(&options);
	if (options.verb == SHOW) show(&options);
	if (options.verb == COMPARE) compare(&options);
	if (options.verb == LIST) print_saved_runs();
	finish_output();
	return EXIT_SUCCESS;
}
