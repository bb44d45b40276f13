/* The solvers of one benchmark, and the files of each. */
#include "bench.h"

#include "../common/hash.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

Words command_in(const char *text) {
	static const char *const NO_WORDS[] = {NULL};
	Words words = split(text, ' ');
	return *words && access(text, F_OK) != 0 ? words : with_word(NO_WORDS, 0, text);
}

// ==== Names

/* The path that the files next to these results are named after. A stream has no folder to put them in. */
static const char *anchor_of(const char *csv, const char *name) {
	if (!is_stream(csv)) return csv;
	make_folder("results");
	return text_of("results/stream-%ld%s.csv", (long)getpid(), name);
}

/* `name` is empty for the command's own solver. */
static Solver solver_of(const Options *options, Words command, const Entrant *entrant, const char *csv,
						const char *name) {
	Solver solver = {.command = command, .build = take_build(command), .keeps_all = options->keep != NULL};
	solver.failed_folder = solver.folder = text_of("%s.failed", anchor_of(csv, name));
	if (options->keep) solver.folder = *name ? text_of("%s/%s", options->keep, name) : options->keep;
	solver.file.results.path = csv;
	solver.file.results.origin = (Origin){.label = entrant->label ? entrant->label : "",
										  .command = command_line(command),
										  .build = solver.build.checksum,
										  .seconds = options->seconds};
	return solver;
}

/* RUN.csv gives RUN.NAME.csv. */
static const char *path_beside(const char *csv, const char *name) {
	const char *anchor = anchor_of(csv, "");
	size_t length = strlen(anchor) - (ends_with(anchor, ".csv") ? strlen(".csv") : 0);
	return text_of("%.*s.%s.csv", (int)length, anchor, name);
}

static void name_solvers(Benchmark *benchmark, const Options *options) {
	const char *own_csv = options->own.csv ? options->own.csv : claim_results_path();
	for (int b = 0; b < options->beside_count; b++) {
		const Entrant *beside = &options->beside[b];
		const char *name = b ? text_of("beside%d", b + 1) : "beside";
		Words command = command_in(beside->program);
		if (!strcmp(*command, beside->program)) command = with_word(options->command, 0, beside->program);
		benchmark->solvers[b] =
			solver_of(options, command, beside, beside->csv ? beside->csv : path_beside(own_csv, name), name);
	}
	Solver *own = &benchmark->solvers[options->beside_count];
	*own = solver_of(options, options->command, &options->own, own_csv, "");
	own->file.is_new = !options->own.csv;
	benchmark->solver_count = options->beside_count + 1;
}

const char *run_path(const Plan *plan, const Solver *solver, const char *name, long seed, const char *ending) {
	const char *stem = stem_of(&plan->cases, look_up(&plan->cases.names, name, 0));
	if (seed == NO_SEED) return text_of("%s/%s.%s", solver->folder, stem, ending);
	return text_of("%s/%s.seed%ld.%s", solver->folder, stem, seed, ending);
}

// ==== What must not be written over

static void refuse_if_same(const Solver *solver, const char *source, const char *what) {
	const char *csv = solver->file.results.path;
	if (is_same_file(csv, source)) fail("the results would overwrite %s, which is %s: save them elsewhere", csv, what);
}

static void refuse_to_overwrite_commands(const Benchmark *benchmark, const Solver *own, const char *generator) {
	for (const Solver *solver = benchmark->solvers; solver < benchmark->solvers + benchmark->solver_count; solver++) {
		for (Words word = solver->command; *word; word++) refuse_if_same(own, *word, "a solver's");
		if (solver != own) refuse_if_same(own, solver->file.results.path, "for another solver's results");
	}
	if (generator)
		for (Words word = command_in(generator); *word; word++) refuse_if_same(own, *word, "the generator's");
}

static bool is_kept_among(const Plan *plan, const Solver *solver, const Case *chosen) {
	return is_same_file(text_of("%s/%s", solver->folder, chosen->name), chosen->path) ||
		   is_same_file(run_path(plan, solver, chosen->name, NO_SEED, "in"), chosen->path);
}

static void refuse_to_overwrite_cases(const Plan *plan, const Solver *solver) {
	for (size_t c = 0; c < plan->cases.count; c++) {
		const Case *chosen = plan->cases.at[c];
		if (!*chosen->path) continue;
		refuse_if_same(solver, chosen->path, "an instance");
		if (solver->keeps_all && is_kept_among(plan, solver, chosen))
			fail("--keep needs another folder than that of the instances");
	}
}

// ==== --resume

static void check_origin(const Origin *saved, const Origin *own, Reason *reason) {
	if (strcmp(saved->command, own->command) != 0) give_reason(reason, "it was made by another command");
	if (strcmp(saved->label, own->label) != 0) give_reason(reason, "it has another --label");
	if (fabs(saved->seconds - own->seconds) > 1e-6 * own->seconds)
		give_reason(reason, "its --limit was %g", saved->seconds);
	if (saved->build != own->build) give_reason(reason, "it was made by another build of the solver or the generator");
}

static bool has_changed(const Case *chosen, const Result *saved) {
	Fingerprint now;
	Reason reason;
	return *chosen->path && !(check_instance(chosen->path, &now, &reason) && is_same_instance(now, saved->instance));
}

static void check_runs(const Results *saved, const Plan *plan, Reason *reason) {
	size_t chosen_again = 0;
	for (const Task *task = plan->tasks; task < plan->tasks + plan->count; task++) {
		const Case *chosen = task->chosen;
		const Result *result = find_run(saved, chosen->name, task->seed);
		if (!result) continue;
		chosen_again++;
		if (strcmp(result->settings, task->settings) != 0) give_reason(reason, "it was made with another --vary");
		if (strcmp(result->generator, chosen->generator) != 0)
			give_reason(reason, "it was made with another --generator");
		if (result == find_case(saved, chosen->name)->worst && has_changed(chosen, result))
			give_reason(reason, "the instance %s has changed", chosen->path);
	}
	if (chosen_again < saved->count)
		give_reason(reason, "these options do not choose %zu of its runs", saved->count - chosen_again);
}

/* Fails, and leaves the file as it is, unless every result in it is one that this benchmark could have given. */
static void resume(ResultsFile *file, const Plan *plan) {
	const char *path = file->results.path;
	struct stat about;
	Reason reason;
	if (!file->is_ordinary) fail("%s: cannot resume: it is not an ordinary file", path);
	if (stat(path, &about) != 0 || about.st_size == 0) return;
	const Results *saved = try_results(path, &reason);
	if (saved->count && saved->origin.build == NO_CHECKSUM)
		give_reason(&reason, "it is in an older format, which does not say what build made it");
	if (saved->version < FIRST_RESUMABLE_VERSION)
		give_reason(&reason, "another program has changed its columns or its encoding");
	if (saved->count) check_origin(&saved->origin, &file->results.origin, &reason);
	if (!*reason.text) check_runs(saved, plan, &reason);
	if (*reason.text) fail("%s: cannot resume: %s", path, reason.text);
	continue_results_file(file, saved);
}

// ==== Opening, and clearing up

static const Benchmark *opened;
static pid_t opener; // its workers inherit the handler below, but the files are not theirs

/* However bench ends, it leaves no empty file or folder of its own. */
static void remove_unused(void) {
	if (getpid() != opener) return;
	for (const Solver *solver = opened->solvers; solver < opened->solvers + opened->solver_count; solver++) {
		if (solver->file.stream) rmdir(solver->failed_folder);
		remove_if_unused(&solver->file);
	}
}

/* A folder for kept files comes first, because the results may be saved in it. */
static void open_solver(Solver *solver) {
	if (solver->keeps_all) make_folder(solver->folder);
	open_results_file(&solver->file);
	make_folder(solver->folder);
}

void open_solvers(Benchmark *benchmark, const Options *options) {
	name_solvers(benchmark, options);
	opened = benchmark;
	opener = getpid();
	atexit(remove_unused);
	Solver *const end = benchmark->solvers + benchmark->solver_count;
	for (const Solver *solver = benchmark->solvers; solver < end; solver++) {
		if (options->rerun) refuse_if_same(solver, options->rerun, "the file being rerun");
		refuse_to_overwrite_commands(benchmark, solver, options->generator);
		refuse_to_overwrite_cases(&benchmark->plan, solver);
	}
	uint64_t generator_build = options->generator ? take_build(command_in(options->generator)).checksum : 0;
	for (Solver *solver = benchmark->solvers; solver < end; solver++) {
		Origin *origin = &solver->file.results.origin;
		origin->planned = benchmark->plan.count;
		if (options->generator) origin->build = hash_word(origin->build, generator_build);
		open_solver(solver);
		if (options->resume) resume(&solver->file, &benchmark->plan);
	}
}

/* Files are known by their whole paths, so that it does not matter how each was named. */
static void spare(Index *spared, const char *path) {
	const char *whole = whole_path(path);
	if (whole) file_under(spared, whole, 0, spared);
}

/* What stays is the files of these results, and the instances: the user may be running those that failed before. */
void remove_old_failures(const Plan *plan, const Solver *solver) {
	const Results *results = &solver->file.results;
	Index spared = {0};
	if (!results->count || solver->file.is_displaced) return;
	for (size_t c = 0; c < plan->cases.count; c++) spare(&spared, plan->cases.at[c]->path);
	for (size_t r = 0; r < results->count; r++) {
		const Result *result = results->rows[r];
		if (result->verdict == OK && !solver->keeps_all) continue;
		spare(&spared, run_path(plan, solver, result->name, NO_SEED, "in"));
		spare(&spared, run_path(plan, solver, result->name, result->seed, "out"));
		spare(&spared, run_path(plan, solver, result->name, result->seed, "err"));
	}
	for (Words path = paths_in(text_of("%s/", solver->failed_folder)); *path; path++) {
		const char *whole = whole_path(*path);
		bool is_of_a_run =
			ends_with(*path, ".in") || ends_with(*path, ".out") || ends_with(*path, ".err") || ends_with(*path, ".tmp");
		if (is_of_a_run && whole && !look_up(&spared, whole, 0)) remove(*path);
	}
}
