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
	Pairing pairing = {0};
	for (; options->files[pairing.runs]; pairing.runs++) {
		pairing.names[pairing.runs] = options->files[pairing.runs];
		pairing.results[pairing.runs] = read_results(options->files[pairing.runs]);
	}
	if (!pair_cases(&pairing)) fail("the runs have no case in common");
	print_comparison(&pairing, &options->layout);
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

/* Its program or, if another solver has the same one, its whole command. */
static const char *row_name(const Benchmark *benchmark, const Solver *own) {
	for (const Solver *other = benchmark->solvers; other < benchmark->solvers + benchmark->solver_count; other++)
		if (other != own && !strcmp(*other->command, *own->command)) return own->file.results.origin.command;
	return *own->command;
}

static void compare_solvers(const Benchmark *benchmark, const Layout *layout) {
	Pairing pairing = {.runs = benchmark->solver_count};
	for (int run = 0; run < pairing.runs; run++) {
		pairing.results[run] = &benchmark->solvers[run].file.results;
		pairing.names[run] = row_name(benchmark, &benchmark->solvers[run]);
	}
	if (pair_cases(&pairing)) print_comparison(&pairing, layout);
}

/* Beside other solvers, the command's own tables would bury the verdict, so only --gap asks for them. */
static void print_tables(Benchmark *benchmark, const Layout *layout) {
	Results *own = &benchmark->solvers[benchmark->solver_count - 1].file.results;
	bool is_alone = benchmark->solver_count == 1;
	if (!is_alone) compare_solvers(benchmark, layout);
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
		const char *input = run_path(plan, solver, worst->name, NO_SEED, "in");
		const char *output = run_path(plan, solver, worst->name, worst->seed, "out");
		if (!is_same_file(output, worst->schedule) || !has_schedule(worst)) continue;
		link_as_worst(solver, input, "case.in");
		link_as_worst(solver, output, "case.out");
		fprintf(stderr, "to see the worst case%s: tools/view %s %s > page.html\n", rank ? " that was kept" : "",
				shell_word(input), shell_word(output));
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
	Solver *const end = benchmark.solvers + benchmark.solver_count;
	for (Solver *solver = benchmark.solvers; solver < end; solver++) {
		confirm_saved(&solver->file);
		remove_old_failures(&benchmark.plan, solver);
	}
	int status = status_of(&benchmark);
	if (status != EXIT_TROUBLE) print_tables(&benchmark, &options->layout);
	for (const Solver *solver = benchmark.solvers; solver < end; solver++) {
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
