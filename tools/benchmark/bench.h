/* A benchmark, from the command line to the last result. Each file uses only those above it. */
#ifndef BENCH_H
#define BENCH_H

#include "../report/report.h"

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

// ==== plan.c

typedef struct {
	const Result **cases; // each has no more than its name, family, file, generator and, if that is known, instance
	size_t case_count;
	Index names; // of the cases
	Result *tasks; // that each solver is to fill in, case by case
	size_t count;
	const Results *rerun; // that the cases were taken from, or NULL
} Plan;

/* Fails if the name is taken. */
const Result *add_case(Plan *plan, Result chosen);
void add_task(Plan *plan, const Result *chosen, long seed, const char *settings);

/* What to call this many of its tasks: cases or, if a case has several, runs. */
const char *task_noun(const Plan *plan, size_t count);

// ==== cases.c

/* Adds those that --folder, --generator, --families and --seeds choose. */
void list_cases(Plan *plan, const Options *options);

// ==== seeds.c

/* The value of the command's own --seed, or NULL. */
const char *own_seed(Words command);

/* The one that repeats count from. */
long first_seed(Words command);

/* The command with this value for --seed, unless it is NO_SEED. */
Words with_seed(Words command, long seed);

// ==== tasks.c

/* Adds the runs of each case that --repeat or --vary asks for, or else one. */
void list_tasks(Plan *plan, const Options *options);

// ==== rerun.c

/* Adds the cases of --rerun and, if it is to use the saved solver seeds, their tasks. */
void list_rerun(Plan *plan, const Options *options);

/* A note, if the saved run had another command or environment than this one. */
void mention_other_solver(const Options *options, const Results *saved, const Identity *own);

// ==== watch.c

/* A file that a solver's command or the generator's names. */
typedef struct {
	const char *path;
	uint64_t checksum;
	struct stat facts; // at the start
	const char *copy; // NULL unless it is a compiled program
	bool is_output; // a command writes it, so it is no part of a solver
	bool is_edited; // a run found it changed, could not use a copy, and did not write it
} Watched;

/* Bench and its workers share the files. */
typedef struct {
	Watched *files;
	size_t count;
} Watch;

/* Takes those of the names that are files. It gives a note for a PROGRAM that is older than PROGRAM.c. */
Watch start_watch(Words names, const char *workspace);
bool has_changed(const Watched *file);
size_t count_outputs(const Watch *watch);

/* The path of a file that has been edited, as far as is known yet, or NULL. */
const char *edited_file(const Watch *watch);

/* Like run_process, but the run counts as disturbed unless it was of the command's files as they were at the start. */
Usage run_watched(const Watch *watch, Words command, Streams streams, double seconds);

// ==== variables.c

/* The environment of an Identity: the variables named TUNE_..., and those that the words or the files spell out, less
 * those that are varied. */
const char *list_variables(Words words, Words paths, Words varied);

// ==== results_file.c

/* The CSV file of a run in progress. An older file stays as it is until there is a result to save. */
typedef struct {
	Results results; // all that it holds, in case it has to be written again
	int descriptor; // 0 until it is open
	size_t written; // rows
	off_t size; // after the last of those
	bool is_new; // there was no file before
	bool is_ordinary; // and so it is locked and watched
	bool is_displaced; // something else took its first path, and the results have a new one
} ResultsFile;

/* Whether results at this path would go to a pipe, a device or bench's own output, and not to a file of their own. */
bool is_stream(const char *path);

/* Makes an empty file under results/, named after the time, that no other benchmark can have too. */
const char *claim_results_path(void);
void open_results_file(ResultsFile *file);

/* Writes the rows that are new, or all of them, with a note, if the file was deleted or changed since the last. */
void save_results(ResultsFile *file);

/* Replaces an ordinary file with one of all the rows, in one step. Both fail if they cannot write. */
void rewrite_results(ResultsFile *file);

// ==== What the rest works on

typedef struct {
	Words command;
	ResultsFile file;
	const char *failed_folder; // for the files of failed cases, unless all are kept
	const char *folder; // for kept files: that one, or the one for --keep
	const char *workspace; // in that, for the files of running cases
	bool keeps_all;
	size_t noisy_runs; // that wrote to stderr
	const char *noise; // what one of those said
} Solver;

typedef struct {
	const Options *options;
	Plan plan;
	Words generator; // its command, less the seed, or no words
	Watch watch;
	size_t known_outputs; // of its files: those that the identities leave out
	Solver solvers[MOST_RUNS]; // those of --beside come first, and the command's last
	int solver_count;
} Benchmark;

// ==== identify.c

/* Whatever in a solver's command, and in the generator's, could be the name of a file. */
Words names_for(const Benchmark *benchmark, const Solver *solver);

/* It leaves out the files that are known to be outputs by now. */
Identity identify(const Benchmark *benchmark, const Solver *solver);
uint64_t build_checksum(const Benchmark *benchmark, const Solver *solver);

// ==== kept.c

/* Where a run's files are kept. The runs of a case share their input. */
Streams kept_files(const Plan *plan, const Solver *solver, const Result *run);

/* Deletes what an earlier benchmark left among the files of failed cases. */
void remove_old_failures(const Plan *plan, const Solver *solver);

/* Links to the worst case that was kept, and says how to see it. */
void point_to_worst(const Plan *plan, const Solver *solver, bool by_gap);

// ==== overwrites.c

/* Fails if a solver's results or kept files would replace an instance, a solver, the generator, other results or the
 * file being rerun. */
void refuse_overwrites(const Benchmark *benchmark, const Solver *solver);

// ==== resume.c

/* Takes up the results in a solver's file. Fails, and leaves the file as it is, unless this benchmark could have given
 * every one of them. */
void resume(const Benchmark *benchmark, Solver *solver);

// ==== solvers.c

/* Names and opens the files of each solver, for a benchmark that has its options and its plan. */
void open_solvers(Benchmark *benchmark);

// ==== worker.c

typedef enum { LOST, BROKEN, DISTURBED, JUDGED } Ending; // a trial is lost if its worker ends without a word

/* One solver's run of one task. Bench and the worker share it, so none of it can point to the worker's own memory. */
typedef struct {
	pid_t worker; // 0 once it has ended
	int status; // that it ended with, as from wait
	Solver *solver; // NULL while there is no trial here
	Streams files; // which are kept only with a verdict, so a run that has none replaces nothing
	Ending ending;
	Result result; // it starts as the task
	Reason reason; // why it is broken, or its verdict is not ok
	bool is_generators_fault; // and so its stderr says more
	Reason bounds; // those of the judge that its instance breaks
	Reason noise; // the gist of what the solver wrote to stderr
} Trial;

_Noreturn void run_worker(const Benchmark *benchmark, Trial *trial);

// ==== recording.c

/* Saves the result of a trial that was judged, keeps its files, and gives its notes. If it was not run on the instance
 * that its name stands for, this only returns the reason. Otherwise it returns NULL. */
const char *record_trial(Benchmark *benchmark, const Trial *trial);

// ==== supervisor.c

/* Every solver runs a task before any starts the next, and they take turns to go first. What a file holds already is
 * not run again, but a run that was disturbed is. Stops early on an interrupt, or when a case cannot be run. */
void run_plan(Benchmark *benchmark);

#endif
