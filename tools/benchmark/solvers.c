/* Sets up the solvers of a benchmark, and clears up after them. */
#include "bench.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The path that the files next to these results are named after. A stream has no folder to put them in. */
static const char *anchor_of(const char *csv, const char *name) {
	if (!is_stream(csv)) return csv;
	make_folder("results");
	return text_of("results/stream-%ld%s.csv", (long)getpid(), name);
}

/* `name` is empty for the command's own solver. */
static Solver solver_of(const Options *options, Words command, Entrant entrant, const char *name) {
	Solver solver = {.command = command, .keeps_all = options->keep != NULL, .file.results.path = entrant.csv};
	solver.failed_folder = solver.folder = text_of("%s.failed", anchor_of(entrant.csv, name));
	if (options->keep) solver.folder = *name ? text_of("%s/%s", options->keep, name) : options->keep;
	solver.file.results.origin.label = entrant.label ? entrant.label : "";
	return solver;
}

/* RUN.csv gives RUN.NAME.csv. */
static const char *path_beside(const char *csv, const char *name) {
	const char *anchor = anchor_of(csv, "");
	size_t length = strlen(anchor) - (ends_with(anchor, ".csv") ? strlen(".csv") : 0);
	return text_of("%.*s.%s.csv", (int)length, anchor, name);
}

/* A lone program gets the arguments of the command. */
static Words command_beside(const Options *options, const char *program) {
	Words command = command_in(program);
	return command[1] ? command : with_word(options->command, 0, *command);
}

/* A bad command is refused before a file is claimed. */
static void name_solvers(Benchmark *benchmark, const Options *options) {
	Words commands[MOST_RUNS] = {0};
	for (int b = 0; b < options->beside_count; b++) commands[b] = command_beside(options, options->beside[b].program);
	Entrant own = {.csv = options->own.csv ? options->own.csv : claim_results_path(), .label = options->own.label};
	for (int b = 0; b < options->beside_count; b++) {
		Entrant beside = options->beside[b];
		const char *name = b ? text_of("beside%d", b + 1) : "beside";
		if (!beside.csv) beside.csv = path_beside(own.csv, name);
		benchmark->solvers[benchmark->solver_count++] = solver_of(options, commands[b], beside, name);
	}
	benchmark->solvers[benchmark->solver_count] = solver_of(options, options->command, own, "");
	benchmark->solvers[benchmark->solver_count++].file.is_new = !options->own.csv;
}

static const Benchmark *opened;
static pid_t opener; // its workers inherit the handler below, but the files are not theirs

/* However bench ends, it leaves no workspace, and no empty file or folder of its own. */
static void remove_unused(void) {
	if (getpid() != opener) return;
	for (const Solver *solver = opened->solvers; solver < opened->solvers + opened->solver_count; solver++) {
		if (solver->workspace) remove_workspace(solver->workspace);
		if (solver->file.descriptor) rmdir(solver->failed_folder);
		if (solver->file.is_new && facts_of(solver->file.results.path).st_size == 0) remove(solver->file.results.path);
	}
}

/* A folder for kept files comes first, because the results may be saved in it. */
static void open_files(Solver *solver) {
	if (solver->keeps_all) make_folder(solver->folder);
	open_results_file(&solver->file);
	make_folder(solver->folder);
	solver->workspace = open_workspace(solver->folder);
}

static void take_origin(const Benchmark *benchmark, Solver *solver) {
	Origin *origin = &solver->file.results.origin;
	origin->identity = identify(benchmark, solver);
	origin->build = build_checksum(benchmark, solver);
	origin->planned = benchmark->plan.count;
	if (benchmark->options->resume) resume(benchmark, solver);
}

void open_solvers(Benchmark *benchmark) {
	const Options *options = benchmark->options;
	Words names = NO_WORDS;
	benchmark->generator = options->generator ? command_in(options->generator) : NO_WORDS;
	opened = benchmark;
	opener = getpid();
	atexit(remove_unused);
	name_solvers(benchmark, options);
	Solver *const end = benchmark->solvers + benchmark->solver_count;
	for (const Solver *solver = benchmark->solvers; solver < end; solver++) {
		refuse_overwrites(benchmark, solver);
		names = union_of(names, names_for(benchmark, solver));
	}
	for (Solver *solver = benchmark->solvers; solver < end; solver++) open_files(solver);
	benchmark->watch = start_watch(names, benchmark->solvers->workspace);
	for (Solver *solver = benchmark->solvers; solver < end; solver++) take_origin(benchmark, solver);
}
