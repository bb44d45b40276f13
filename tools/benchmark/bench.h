/* A benchmark, from the command line to the last result. */
#ifndef BENCH_H
#define BENCH_H

#include "../rules/families.h"
#include "report.h"

// ==== options.c

enum { MOST_JOBS = 256 };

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

/* Its instance is in a file, or the user's generator makes it from the seed, or else the family does. */
typedef struct {
	const char *name, *group; // the group is a family's name, or a folder's
	const char *path, *generator; // empty if it has none
	Family family;
	uint64_t seed;
} Case;

typedef struct {
	const Case **at;
	size_t count;
	Index names;
} Cases;

/* Adds those that --folder, --generator, --families and --seeds choose. */
void list_cases(Cases *cases, const Options *options);

/* Adds the case of a saved result. */
const Case *list_saved_case(Cases *cases, const Result *saved, const Options *options);

/* What its kept files are named after: its name less ".in", unless that is another case's name. */
const char *stem_of(const Cases *cases, const Case *chosen);

/* Whether the file holds an instance. If so, it gives that one's fingerprint. */
bool check_instance(const char *path, Fingerprint *fingerprint, Reason *reason);
Fingerprint fingerprint_of(const Instance *instance);

// ==== plan.c

/* One run that each solver makes. */
typedef struct {
	const Case *chosen;
	long seed; // the solver's, or NO_SEED
	const char *settings; // for its environment, like "A=1 B=2", or empty
} Task;

typedef struct {
	Cases cases;
	Task *tasks; // case by case
	size_t count;
	bool has_repeats;
} Plan;

/* It is empty only if a rerun finds nothing to do. */
Plan make_plan(const Options *options);

/* What to call this many of its tasks: cases or, if a case has several, runs. */
const char *task_noun(const Plan *plan, size_t count);

/* The command with this value for --seed, unless it is NO_SEED. */
Words with_seed(Words command, long seed);

// ==== solvers.c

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

/* Where a file of a run is: `ending` is "in", "out" or "err". A case's runs share the input that has NO_SEED. */
const char *run_path(const Plan *plan, const Solver *solver, const char *name, long seed, const char *ending);

/* Deletes what an earlier benchmark left among the files of failed cases, now that its results are gone. */
void remove_old_failures(const Plan *plan, const Solver *solver);

// ==== trial.c

typedef enum { BROKEN, DISTURBED, JUDGED } Ending;

/* A worker fills it in for bench, so none of it can point to the worker's own memory. */
typedef struct {
	Ending ending;
	Result result; // if it is judged
	Reason reason; // why it is broken, or its verdict is not ok
	Reason bounds; // those of the judge that its instance breaks
	Reason noise; // the first line that the solver wrote to stderr
} Trial;

/* Runs a solver once, in a process that can then end. The trial starts zeroed. */
void run_trial(const Plan *plan, const Solver *solver, const Task *task, Trial *trial);

// ==== workers.c

/* Every solver runs a task before any starts the next, and they take turns to go first. What a file holds already is
 * not run again, but a run that was paused is. Stops early on an interrupt, or when a case cannot be run. */
void run_plan(Benchmark *benchmark, int jobs);

#endif
