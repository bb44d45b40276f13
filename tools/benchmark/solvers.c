/* The solvers of one benchmark, and the files of each. No result is lost, whatever else happens to its file. */
#include "bench.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

// ==== A results file

static bool is_own_output(const char *path) {
	return is_open_as(path, STDOUT_FILENO) || is_open_as(path, STDERR_FILENO);
}

/* Whether results at this path would go to a pipe, a device or bench's own output, and not to a file of their own. */
static bool is_stream(const char *path) { return access(path, F_OK) == 0 && (!is_file(path) || is_own_output(path)); }

/* Makes an empty file under results/, named after the time, that no other benchmark can have too. */
static const char *claim_results_path(void) {
	char stamp[32];
	time_t now = time(NULL);
	strftime(stamp, sizeof stamp, "%Y%m%d-%H%M%S", localtime(&now));
	make_folder("results");
	for (int copy = 1;; copy++) {
		const char *path = copy > 1 ? text_of("results/%s-%d.csv", stamp, copy) : text_of("results/%s.csv", stamp);
		int claimed = open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
		if (claimed >= 0 && close(claimed) == 0) return path;
		if (errno != EEXIST) fail("%s: %s", path, strerror(errno));
	}
}

/* Bench's own output is shared, because opening it again would write over what it holds. If the rows go to stdout, the
 * tables make way for them, and go to stderr. */
static FILE *open_stream(const char *path) {
	if (!is_own_output(path) || S_ISCHR(facts_of(path).st_mode)) return fopen(path, "a");
	int descriptor = is_open_as(path, STDOUT_FILENO) ? STDOUT_FILENO : STDERR_FILENO;
	FILE *stream = fdopen(dup(descriptor), "w");
	dup2(STDERR_FILENO, descriptor);
	return stream;
}

static void lock(FILE *stream, const char *path) {
	if (flock(fileno(stream), LOCK_EX | LOCK_NB) == 0) return;
	if (errno == EWOULDBLOCK) fail("%s: another benchmark is saving its results there", path);
	fprintf(stderr, "note: cannot lock %s (%s), so a second run with this --csv will not be refused\n", path,
			strerror(errno));
}

static void open_results_file(ResultsFile *file) {
	const char *path = file->results.path;
	bool is_new = access(path, F_OK) != 0;
	file->is_ordinary = !is_stream(path);
	FILE *stream = open_stream(path);
	if (!stream) fail("%s: %s", path, strerror(errno));
	fcntl(fileno(stream), F_SETFD, FD_CLOEXEC);
	if (file->is_ordinary) lock(stream, path);
	file->stream = stream;
	file->is_new = file->is_new || is_new;
}

/* Writes the rows from this one on. With the first, it starts the file afresh, in the latest version. */
static void write_rows(ResultsFile *file, size_t first) {
	Results *results = &file->results;
	bool is_ready = first || !file->is_ordinary || ftruncate(fileno(file->stream), 0) == 0;
	if (!first) results->version = LATEST_VERSION;
	if (is_ready) write_results(file->stream, results, first);
	if (!is_ready || fflush(file->stream) != 0)
		fail("cannot save the results in %s: %s", results->path, strerror(errno));
	file->size = facts_of(results->path).st_size;
}

/* Takes these results, which the file holds already, as its first rows. Its last line may lack its end. */
static void continue_results_file(ResultsFile *file, const Results *saved) {
	FILE *held = fopen(saved->path, "rb");
	if (!held || fseek(held, -1, SEEK_END) != 0 || getc(held) != '\n') fputc('\n', file->stream);
	if (held) fclose(held);
	for (size_t r = 0; r < saved->count; r++) add_result(&file->results, *saved->rows[r]);
	file->results.version = saved->version;
	write_rows(file, saved->count);
}

static bool is_untouched(const ResultsFile *file) {
	if (!file->is_ordinary) return true;
	return is_open_as(file->results.path, fileno(file->stream)) &&
		   (!file->results.count || facts_of(file->results.path).st_size == file->size);
}

/* A deleted file is made again. One that something else has written is left to it. */
static void reopen(ResultsFile *file) {
	const char *path = file->results.path;
	bool deleted = access(path, F_OK) != 0;
	if (deleted && access(folder_of(path), W_OK) == 0) {
		fprintf(stderr, "note: %s was deleted during the run, so it is saved again\n", path);
	} else {
		file->results.path = claim_results_path();
		file->is_displaced = true;
		fprintf(stderr, "bench: %s was %s during the run, so the results go to %s\n", path,
				deleted ? "deleted" : "changed by another program", file->results.path);
	}
	fclose(file->stream);
	open_results_file(file);
}

void save_result(ResultsFile *file, Result result) {
	bool untouched = is_untouched(file);
	if (!untouched) reopen(file);
	add_result(&file->results, result);
	write_rows(file, untouched ? file->results.count - 1 : 0);
}

void confirm_saved(ResultsFile *file) {
	if (!file->results.count || is_untouched(file)) return;
	reopen(file);
	write_rows(file, 0);
}

// ==== Names

Words command_in(const char *text) {
	Words words = split(text, ' ');
	return *words && access(text, F_OK) != 0 ? words : with_word(split("", ' '), 0, text);
}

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
	solver.file.results.origin =
		(Origin){entrant.label ? entrant.label : "", command_line(command), .seconds = options->seconds};
	return solver;
}

/* RUN.csv gives RUN.NAME.csv. */
static const char *path_beside(const char *csv, const char *name) {
	const char *anchor = anchor_of(csv, "");
	size_t length = strlen(anchor) - (ends_with(anchor, ".csv") ? strlen(".csv") : 0);
	return text_of("%.*s.%s.csv", (int)length, anchor, name);
}

static void name_solvers(Benchmark *benchmark, const Options *options) {
	Entrant own = {.csv = options->own.csv ? options->own.csv : claim_results_path(), .label = options->own.label};
	for (int b = 0; b < options->beside_count; b++) {
		Entrant beside = options->beside[b];
		const char *name = b ? text_of("beside%d", b + 1) : "beside";
		Words command = command_in(beside.program);
		if (!strcmp(*command, beside.program)) command = with_word(options->command, 0, beside.program);
		if (!beside.csv) beside.csv = path_beside(own.csv, name);
		benchmark->solvers[benchmark->solver_count++] = solver_of(options, command, beside, name);
	}
	benchmark->solvers[benchmark->solver_count] = solver_of(options, options->command, own, "");
	benchmark->solvers[benchmark->solver_count++].file.is_new = !options->own.csv;
}

/* They are named after the case, less its ".in" unless that would be another case's name. */
Streams kept_files(const Plan *plan, const Solver *solver, const Result *run) {
	const char *dot = strrchr(run->name, '.'), *seed = run->seed == NO_SEED ? "" : text_of(".seed%ld", run->seed);
	const char *stem = dot && !strcmp(dot, ".in") ? text_of("%.*s", (int)(dot - run->name), run->name) : run->name;
	stem = text_of("%s/%s", solver->folder, look_up(&plan->names, stem, 0) ? run->name : stem);
	return (Streams){text_of("%s.in", stem), text_of("%s%s.out", stem, seed), text_of("%s%s.err", stem, seed)};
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

static void refuse_to_overwrite_cases(const Plan *plan, const Solver *solver) {
	for (size_t c = 0; c < plan->case_count; c++) {
		const Result *chosen = plan->cases[c];
		if (!*chosen->file) continue;
		refuse_if_same(solver, chosen->file, "an instance");
		bool is_among_them = is_same_file(text_of("%s/%s", solver->folder, chosen->name), chosen->file) ||
							 is_same_file(kept_files(plan, solver, chosen).input, chosen->file);
		if (solver->keeps_all && is_among_them) fail("--keep needs another folder than that of the instances");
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

static bool has_other_instance(const Result *task, const Result *saved) {
	Fingerprint now;
	Reason reason;
	return *task->file && !(check_instance(task->file, &now, &reason) && is_same_instance(now, saved->instance));
}

static void check_runs(const Results *saved, const Plan *plan, Reason *reason) {
	size_t chosen_again = 0;
	for (const Result *task = plan->tasks; task < plan->tasks + plan->count; task++) {
		const Result *result = find_run(saved, task->name, task->seed);
		if (!result) continue;
		chosen_again++;
		if (strcmp(result->settings, task->settings) != 0) give_reason(reason, "it was made with another --vary");
		if (strcmp(result->generator, task->generator) != 0) give_reason(reason, "it was made by another --generator");
		if (result == find_case(saved, task->name)->worst && has_other_instance(task, result))
			give_reason(reason, "the instance %s has changed", task->file);
	}
	if (chosen_again < saved->count)
		give_reason(reason, "these options do not choose %zu of its runs", saved->count - chosen_again);
}

/* Fails, and leaves the file as it is, unless every result in it is one that this benchmark could have given. */
static void resume(ResultsFile *file, const Plan *plan) {
	const char *path = file->results.path;
	Reason reason;
	if (!file->is_ordinary) fail("%s: cannot resume: it is not an ordinary file", path);
	if (facts_of(path).st_size == 0) return;
	const Results *saved = try_results(path, &reason);
	if (saved->count && saved->origin.build == NO_CHECKSUM)
		give_reason(&reason, "it is in an older format, which does not say what build made it");
	if (saved->version < FIRST_RESUMABLE_VERSION)
		give_reason(&reason, "another program has changed its columns or its encoding");
	if (saved->count) check_origin(&saved->origin, &file->results.origin, &reason);
	if (!*reason.text) check_runs(saved, plan, &reason);
	if (*reason.text) fail("%s: cannot resume: %s", path, reason.text);
	if (saved->count) continue_results_file(file, saved);
}

// ==== Opening, and clearing up

static const Benchmark *opened;
static pid_t opener; // its workers inherit the handler below, but the files are not theirs

/* However bench ends, it leaves no copy of a solver, and no empty file or folder of its own. */
static void remove_unused(void) {
	if (getpid() != opener) return;
	for (const Solver *solver = opened->solvers; solver < opened->solvers + opened->solver_count; solver++) {
		remove_copies(&solver->build);
		if (solver->file.stream) rmdir(solver->failed_folder);
		if (solver->file.is_new && facts_of(solver->file.results.path).st_size == 0) remove(solver->file.results.path);
	}
}

/* A folder for kept files comes first, because the results may be saved in it. */
static void open_solver(Solver *solver, const Plan *plan, const Options *options) {
	Origin *origin = &solver->file.results.origin;
	if (solver->keeps_all) make_folder(solver->folder);
	open_results_file(&solver->file);
	make_folder(solver->failed_folder);
	solver->build = take_build(solver->command, text_of("%s/.build", solver->failed_folder));
	origin->planned = plan->count;
	origin->build = solver->build.checksum;
	if (options->generator) origin->build ^= take_build(command_in(options->generator), NULL).checksum;
	if (options->resume) resume(&solver->file, plan);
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
	for (Solver *solver = benchmark->solvers; solver < end; solver++) open_solver(solver, &benchmark->plan, options);
}

static bool is_instance(const Plan *plan, const char *path) {
	for (size_t c = 0; c < plan->case_count; c++)
		if (*plan->cases[c]->file && is_same_file(path, plan->cases[c]->file)) return true;
	return false;
}

/* The user may be running the very instances that failed before, and those stay. */
void remove_old_failures(const Plan *plan, const Solver *solver) {
	for (Words path = paths_in(text_of("%s/", solver->failed_folder)); *path; path++)
		if (ends_with(*path, ".out") || ends_with(*path, ".err") ||
			(ends_with(*path, ".in") && !is_instance(plan, *path)))
			remove(*path);
}
