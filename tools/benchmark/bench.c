/* bench: runs a solver on many cases, and lists, shows and compares saved runs. */
#include "bench.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { EXIT_INTERRUPTED = 130 };

static void show(const Options *options) {
	Results *results = read_results(*options->files);
	const Origin *origin = &results->origin;
	if (is_partial(results))
		printf("partial: %zu of %zu runs; --resume, with the same options, runs the rest\n", results->count,
			   origin->planned);
	if (*origin->label) printf("label: %s\n", origin->label);
	if (*origin->command) printf("command: %s\n\n", origin->command);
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
	finish_output();
}

static void link_as_worst(const Solver *solver, const char *path, const char *name) {
	const char *link = text_of("%s/worst/%s", solver->folder, name);
	make_folder(folder_part(link));
	remove(link);
	if (symlink(text_of("../%s", last_name(path)), link) != 0) fprintf(stderr, "note: %s: %s\n", link, strerror(errno));
}

/* A run that was resumed may not have kept the schedules of its first part, and those cases are passed over. */
static void point_to_worst(const Plan *plan, const Solver *solver, bool by_gap) {
	const Results *results = &solver->file.results;
	Record **sorted = worst_first(results, by_gap);
	for (size_t rank = 0; rank < results->case_count; rank++) {
		const Result *worst = sorted[rank]->worst;
		Streams kept = kept_files(plan, solver, worst);
		if (!is_same_file(kept.output, worst->schedule) || !has_schedule(worst)) continue;
		link_as_worst(solver, kept.input, "case.in");
		link_as_worst(solver, kept.output, "case.out");
		fprintf(stderr, "to see the worst case%s: tools/view %s %s > page.html\n", rank ? " that was kept" : "",
				shell_word(kept.input), shell_word(kept.output));
		return;
	}
}

static void print_notes(const Plan *plan, const Solver *solver, bool by_gap) {
	const Results *results = &solver->file.results;
	if (!results->count) {
		fprintf(stderr, "no result, so nothing was saved in %s\n", results->path);
		return;
	}
	fprintf(stderr, "%zu of %zu %s saved in %s\n", results->count, plan->count, task_noun(plan, plan->count),
			results->path);
	if (!is_partial(results) && count_changed(&solver->build))
		fprintf(stderr, "note: %s changed during the run, but every result is of the build that it began with\n",
				results->origin.command);
	if (solver->noisy_runs)
		fprintf(stderr, "note: %zu %s wrote to stderr, such as %s\n", solver->noisy_runs,
				task_noun(plan, solver->noisy_runs), solver->noise);
	warn_if_busy(results);
	if (solver->keeps_all) point_to_worst(plan, solver, by_gap);
}

/* Returns the exit status. */
static int run_benchmark(const Options *options) {
	static Benchmark benchmark; // it is still needed at exit
	benchmark.plan = make_plan(options);
	if (!benchmark.plan.count) {
		fprintf(stderr, "%s has no case to rerun: none is %s\n", options->rerun,
				options->layout.by_gap ? "behind its best" : "below the ceiling");
		return EXIT_SUCCESS;
	}
	open_solvers(&benchmark, options);
	run_plan(&benchmark, options->jobs);
	int status = status_of(&benchmark);
	if (status != EXIT_TROUBLE) print_tables(&benchmark, &options->layout);
	for (const Solver *solver = benchmark.solvers; solver < benchmark.solvers + benchmark.solver_count; solver++) {
		print_notes(&benchmark.plan, solver, options->layout.by_gap);
		if (solver->file.is_displaced) status = EXIT_TROUBLE;
	}
	return status;
}

int main(int argc, char **argv) {
	Options options = parse_options(argc, argv);
	if (options.verb == RUN) return run_benchmark(&options);
	if (options.verb == SHOW) show(&options);
	if (options.verb == COMPARE) compare(&options);
	if (options.verb == LIST) print_saved_runs();
	finish_output();
	return EXIT_SUCCESS;
}
