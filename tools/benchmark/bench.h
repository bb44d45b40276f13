/* A benchmark, from the command line to the last result. */
#ifndef BENCH_H
#define BENCH_H

#include "report.h"

// ==== options.c

typedef enum { RUN, SHOW, COMPARE, LIST } Verb;

/* What the command line says about one solver. Text that was not given is NULL. */
typedef struct {
	const char *program, *csv, *label;
} Entrant;

typedef struct {
	Verb verb;
	Words files; // to show or compare
	Layout layout;

	const char *families, *seeds, *generator, *rerun; // NULL if not given
	Words folders;
	bool has_worst; // --worst was given, and so limits a rerun
	int repeats; // 0 if not given
	Words varied; // each is like "NAME=1,2"
	size_t runs; // in all, if anything is varied, or else 0

	Words command;
	bool is_tuned; // tools/tune chose the command's program, and the user only its arguments
	Entrant own, beside[MOST_RUNS - 1];
	int beside_count, jobs;
	double seconds; // the time limit
	const char *keep;
	bool resume;
} Options;

/* Prints the help, or fails with the cause, unless the words make a whole request. */
Options parse_options(int argc, char **argv);

// ==== cases.c

typedef struct {
	const Result **cases; // each has no more than its name, family, file and generator
	size_t case_count;
	Index names; // of the cases
	Result *tasks; // that each solver is to fill in, case by case
	size_t count;
} Plan;

/* It is empty only if a rerun finds nothing to do. */
Plan make_plan(const Options *options);

/* What to call this many of its tasks: cases or, if a case has several, runs. */
const char *task_noun(const Plan *plan, size_t count);

/* Whether the file holds an instance. If so, it gives that one's fingerprint. */
bool check_instance(const char *path, Fingerprint *fingerprint, Reason *reason);
Fingerprint fingerprint_of(const Instance *instance);

/* The command with this value for --seed, unless it is NO_SEED. */
Words with_seed(Words command, long seed);

// ==== solvers.c

/* The CSV file of a run in progress. An older file stays as it is until there is a result to save. */
typedef struct {
	Results results; // all that it holds, in case it has to be written again
	FILE *stream;
	off_t size; // after the last row
	bool is_new; // there was no file before
	bool is_ordinary; // and so it is locked and watched
	bool is_displaced; // something else took its first path, and the results have a new one
} ResultsFile;

typedef struct {
	Words command;
	Build build;
	ResultsFile file;
	const char *failed_folder; // for the files of failed cases, unless all are kept
	const char *folder; // for those of a running case: that one, or the one for --keep
	bool keeps_all;
	size_t noisy_runs; // that wrote to stderr
	const char *noise; // what one of those began with
} Solver;

/* Those of --beside come first, and the command's last. */
typedef struct {
	Plan plan;
	Solver solvers[MOST_RUNS];
	int solver_count;
} Benchmark;

/* Opens everyone's files, and takes up their results for --resume. Fails if results or kept files would replace an
 * instance, a solver, other results or the file being rerun. */
void open_solvers(Benchmark *benchmark, const Options *options);

/* Text that has spaces and names no file is a command of several words. */
Words command_in(const char *text);

/* Where a run's files are kept. The runs of a case share their input. */
Streams kept_files(const Plan *plan, const Solver *solver, const Result *run);

/* Deletes what an earlier benchmark left among the files of failed cases. */
void remove_old_failures(const Plan *plan, const Solver *solver);

/* These fail if the file cannot be written. The second writes all the rows again, with a note, if the file was deleted
 * or changed since the last one. */
void save_result(ResultsFile *file, Result result);
void confirm_saved(ResultsFile *file);

// ==== running.c

/* Every solver runs a task before any starts the next, and they take turns to go first. What a file holds already is
 * not run again, but a run that was paused is. Stops early on an interrupt, or when a case cannot be run. */
void run_plan(Benchmark *benchmark, int jobs);

#endif
