/* The results of one solver's benchmark: in memory, in its CSV file, and among the other saved runs. */
#ifndef RESULTS_H
#define RESULTS_H

#include "../rules/rules.h"
#include "system.h"

enum { NO_SEED = -1, NO_CHECKSUM = 0 };
enum { CEILING = 1 }; // the least loss in practice, because any error at all costs a point
enum { JUDGE_SECONDS = 4, JUDGE_MIB = 1024 };

typedef enum { OK, INVALID, CRASHED, OVER_TIME, OVER_MEMORY, VERDICTS } Verdict;
extern const char *const VERDICT_NAMES[VERDICTS];

/* What tells instances apart. */
typedef struct {
	long buyers, days, boxes, room; // room is the sum of the limits
	uint64_t checksum;
} Fingerprint;

/* One run of the solver on one case. Whatever does not apply, or an older file does not record, is empty or 0. */
typedef struct {
	const char *name, *family;
	const char *file, *generator; // where the instance came from, if it is the user's own
	const char *settings; // that --vary put in the solver's environment, like "A=1 B=2"
	long seed; // the solver's if bench chose it, or else NO_SEED
	Fingerprint instance;
	Verdict verdict;
	long score;
	double wall, cpu; // seconds
	long memory; // peak, in KiB
	const char *schedule; // where it was kept
	uint64_t schedule_checksum;
} Result;

/* The runs of one case, taken together. */
typedef struct {
	const Result **runs;
	size_t count, failures;
	const Result *worst; // it also names and describes the case
	long total_loss, lowest;
	double loss; // the mean
	long best; // the lowest loss known
	const char *best_path; // the saved run that has it, or NULL for this one
} Record;

/* What all the results of a benchmark share. */
typedef struct {
	const char *label, *command;
	uint64_t build; // the checksum of the solver's files, and of a generator's
	double seconds; // the time limit
	size_t planned; // results, once the benchmark is complete
} Origin;

/* It starts zeroed, but for its path and origin. */
typedef struct {
	const char *path;
	Origin origin;
	const Result **rows;
	size_t count;
	Record **cases; // in the order of their first runs
	size_t case_count;
	Index case_index, run_index;
	int version; // of the format, if its file is laid out just as bench writes one, or else 0
	bool has_header; // its file opens like one of results, whatever follows
} Results;

// ==== results.c

long loss_of(const Result *result);

/* As far as the two can tell. */
bool is_same_instance(Fingerprint first, Fingerprint second);

/* The result's strings must outlive the results. */
void add_result(Results *results, Result result);

/* NULL if there is none. */
Record *find_case(const Results *results, const char *name);
const Result *find_run(const Results *results, const char *name, long seed);

/* NO_SEED if none has one. */
long lowest_seed(const Results *results);

bool is_partial(const Results *results);
bool has_repeats(const Results *results);

/* The number after an option, such as --time, in the solver's command. It is 0 if there is none. */
double solver_option(const Results *results, const char *name);

/* The standard deviation between its runs, or NAN for a single one. */
double spread_of(const Record *record);

/* How far its mean loss is above the best. */
double gap_of(const Record *record);

/* A copy of the cases, with the largest gap first, or else the largest loss. */
Record **worst_first(const Results *results, bool by_gap);

/* Whether its schedule was kept, and has not been deleted or written over since. */
bool has_schedule(const Result *result);

/* The CSV files in the current folder, in results/ and its subfolders, and in `folder`. Nothing else is stored, so
 * deleting a run forgets it. */
Words saved_paths(const char *folder);

/* NULL unless the file holds a run. It can name a damaged one on stderr. */
const Results *read_saved_run(const char *path, bool names_faults);

/* Lowers each case's `best` to that of the saved runs that had the same budget. Returns whether any fell. */
bool recall_bests(Results *results, bool names_faults);

/* The path of the schedule that has a case's best loss, or NULL if it was not kept. */
const char *best_schedule(const Results *results, const Record *record);

// ==== format.c

enum { FIRST_RESUMABLE_VERSION = 3, LATEST_VERSION = 4 };

/* Writes the rows from `first` on, and the header if that is 0, in the results' version: one that can be resumed. */
void write_results(FILE *csv, const Results *results, size_t first);

/* Any version. If the file is malformed, the first gives the reason, and the second fails with it. */
Results *try_results(const char *path, Reason *reason);
Results *read_results(const char *path);

#endif
