/* The results of one solver's benchmark: in memory, in its CSV file, and among the other saved runs. */
#ifndef RECORDS_H
#define RECORDS_H

#include "../rules/rules.h"
#include "../system/system.h"

enum { NO_SEED = -1, NO_CHECKSUM = 0 };
enum { CEILING = 1 }; // the least loss in practice, because any error at all costs a point
enum { JUDGE_SECONDS = 4, JUDGE_MIB = 1024 };

// ==== fingerprint.c

/* What tells instances apart. It is all zero for one that is not known yet. */
typedef struct {
	long buyers, days, boxes, room; // room is the sum of the limits
	uint64_t checksum;
} Fingerprint;

Fingerprint fingerprint_of(const Instance *instance);

/* Whether the file holds an instance. If so, it gives that one's fingerprint. */
bool check_instance(const char *path, Fingerprint *fingerprint, Reason *reason);

/* As far as the two can tell. */
bool is_same_instance(Fingerprint first, Fingerprint second);

// ==== identity.c

/* What identifies a run, beside its instances. Whatever an older file does not record is empty or 0. */
typedef struct {
	const char *command;
	const char *files; // that it and the generator read, as shell words like NAME=CHECKSUM
	const char *environment; // the variables that they may read, like "HEAT=#1a2b TUNE_BEAM=4"
	double seconds; // the time limit
} Identity;

uint64_t checksum_of_identity(const Identity *identity);

/* Whether its files and environment are recorded, as they are from version 5. */
bool has_whole_identity(const Identity *identity);

#define DEFAULT_BUDGET "default"

/* What a run's solver could spend, like "--time 1". It is empty if that is not recorded. */
const char *budget_of(const Identity *identity);

/* Whether it is one of work, which no busy machine can shorten. */
bool has_work_budget(const Identity *identity);

/* These say how a saved run differs from the present one, in words that can follow "it was made", or give NULL. */
const char *other_environment(const Identity *saved, const Identity *own);
const char *other_files(const Identity *saved, const Identity *own);

/* Whether a file of this name is among them. */
bool lists_file(const Identity *identity, const char *name);

// ==== results.c

typedef enum { OK, INVALID, CRASHED, OVER_TIME, OVER_MEMORY, VERDICTS } Verdict;
extern const char *const VERDICT_NAMES[VERDICTS];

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

/* The runs of one case, taken together. Copies of an instance are one case. */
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
	const char *label;
	Identity identity;
	uint64_t build; // a checksum of the solver's programs, and of a generator's: all that versions 3 and 4 say of them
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
	Index case_index, instance_index, run_index;
	size_t copies; // names whose instance an earlier one has too
	const char *copy; // the first of those
	int version; // of the format, if its file is laid out just as bench writes one, or else 0
	bool has_header; // its file opens like one of results, whatever follows
	bool is_mixed; // its rows do not agree on their origin
	long torn_line; // where its file has a last row that was cut short, or 0
} Results;

long loss_of(const Result *result);

/* The result's strings must outlive the results. */
void add_result(Results *results, Result result);

/* NULL if there is none. */
Record *find_case(const Results *results, const char *name);
const Result *find_run(const Results *results, const char *name, long seed);

/* NO_SEED if none has one. */
long lowest_seed(const Results *results);

bool is_partial(const Results *results);
bool has_repeats(const Results *results);

/* Says on stderr if some of its cases are copies of others. */
void mention_copies(const Results *results);

/* The standard deviation between its runs, or NAN for a single one. */
double spread_of(const Record *record);

/* How far its mean loss is above the best. */
double gap_of(const Record *record);

/* A copy of the cases, with the largest gap first, or else the largest loss. */
Record **worst_first(const Results *results, bool by_gap);

// ==== schedules.c

/* Whether its schedule was kept, and has not been deleted or written over since. */
bool has_schedule(const Result *result);

/* What the names of a run's kept schedule and stderr have before their ending, and that of its input has not. */
const char *seed_suffix(long seed);

/* The path of a file that still holds the instance of a kept schedule, or NULL. */
const char *find_input(const Result *result);

// ==== format.c

enum { FIRST_RESUMABLE_VERSION = 3, LATEST_VERSION = 5 };

/* Writes the rows from `first` on, and the header if that is 0. */
void write_results(FILE *csv, const Results *results, size_t first);

/* Reads any version, and gives the reason if the file is malformed. A last row that was cut short is left out. */
Results *try_results(const char *path, Reason *reason);

/* The same, but it fails with the reason, and has notes for a row that is left out, copies and rows of several runs. */
Results *read_results(const char *path);
void mention_torn_row(const Results *results);

// ==== saved.c

/* The CSV files in the current folder, in results/ and its subfolders, and in `folder`. Nothing else is stored, so
 * deleting a run forgets it. */
Words saved_paths(const char *folder);

/* NULL unless the file holds a run. It can name a damaged one on stderr. */
const Results *read_saved_run(const char *path, bool names_faults);

// ==== bests.c

/* Lowers each case's `best` to that of the saved runs that had the same budget. Returns whether any fell. */
bool recall_bests(Results *results, bool names_faults);

/* The path of the schedule that has a case's best loss, or NULL if it was not kept. */
const char *best_schedule(const Results *results, const Record *record);

#endif
