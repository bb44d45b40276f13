/* Tables and statistics, of one run or of several. */
#ifndef REPORT_H
#define REPORT_H

#include "../records/records.h"

enum { MOST_RUNS = 26 }; // in a comparison, where they are called A, B, C and so on
enum { LOSS_FLOOR = 100 }; // added to both losses in a ratio, so that 3 against 1 is not threefold

typedef enum { BY_FAMILY, BY_BUYERS, BY_DAYS, BY_SUPPLY, GROUPINGS } Grouping;

/* Which tables to print. */
typedef struct {
	bool by[GROUPINGS];
	size_t worst; // cases, regressions or wins to list
	bool by_gap; // the worst cases are those furthest from their best, and not those that lose most
	int baseline; // the run that a ranking's ratios are to
} Layout;

// ==== means.c

#define DOUBT 0.05 // the chance that an interval is wrong

typedef struct {
	double mean, low, high; // the bounds are infinite for a single value
} Estimate;

/* The bound that Student's t passes, on one side or the other, with this chance. */
double student_bound(double chance, size_t freedom);

/* Student's interval. One large value can hide any number of small ones that agree. */
Estimate student_estimate(const double *values, size_t count);

/* The interval of the sign-flip test, which no single value can sway. It needs six values, and fewer get Student's. */
Estimate sign_flip_estimate(const double *values, size_t count);

// ==== slopes.c

enum { SPARE_ROWS = 10 }; // a fit needs this many more rows than columns

typedef struct {
	size_t rows, columns;
	double *inputs; // row by row
	double *outcomes;
} Sample;

/* A robust fit, with a slope for each column. Their intervals all hold at once. Returns false if the rows are too few
 * to tell the columns apart. */
bool fit_slopes(const Sample *sample, Estimate *slopes);

// ==== groups.c

/* Some of a list of cases. */
typedef struct {
	const char *label;
	size_t *places, count;
} Group;

/* Fails, with the choices, on a bad name. */
Grouping grouping_named(const char *name);
const char *heading_of(Grouping grouping);

Group all_of(size_t count);

/* The groups that have cases, then the group "all", and last one with no label. */
const Group *groups_of(Record *const *cases, size_t count, Grouping grouping);

double mean_loss(Record *const *cases, const Group *group);

/* Over the cases that have repeats, or NAN if none has. */
double mean_spread(Record *const *cases, const Group *group);

/* A spread that is not known, for want of repeats, is a dash. */
const char *spread_text(double spread, int decimals);

// ==== effects.c

/* A table, and a last line with the values that are clearly better. Prints nothing unless the runs were varied. */
void print_effects(const Results *results);

// ==== summary.c

/* The table by family, those that the layout asks for, the cases that are behind their best, the worst, and the
 * effects of whatever was varied. */
void print_summary(Results *results, const Layout *layout);

// ==== list.c

/* A line for each saved run, the newest last. */
void print_saved_runs(void);

// ==== What the rest works on

/* Several runs side by side, on the cases that all of them have. */
typedef struct {
	int runs;
	const Results **results;
	Record **common[MOST_RUNS]; // with the cases in one order
	Group all;
	size_t other_zeros[MOST_RUNS]; // cases that some other run lacks, and that score 0
	bool starved[MOST_RUNS][MOST_RUNS]; // whether a run is, against a rival
} Pairing;

// ==== busy.c

/* A warning on stderr, if a run got much less processor time than wall time. */
void warn_if_busy(const Results *results);

/* Whether a run got much less processor time than its rival. The second prints a warning if it did, against any. */
bool was_starved(const Pairing *pairing, int run, int rival, const Group *group);
void warn_if_starved(const Pairing *pairing, int run);

// ==== pairing.c

/* Fills in the rest from the results, and returns whether they have a case in common. Fails if one name stands for two
 * instances. */
bool pair_cases(Pairing *pairing);

/* The cases of a run that some other run lacks. */
size_t count_others(const Pairing *pairing, int run);

// ==== setbacks.c

bool has_setback(const Pairing *pairing, int run, int rival, const Group *group);

/* The cases on which a run has a setback against any of the others. */
size_t count_setbacks(const Pairing *pairing, int run);

/* The cases on which every run of two solvers failed. */
size_t count_shared_failures(const Pairing *pairing, int run, int rival, const Group *group);

/* Names a run's setbacks, and counts its zeros on cases that are not compared. */
void warn_of_setbacks(const Pairing *pairing, int run);

// ==== verdict.c

/* What one run is, against a rival. */
typedef struct {
	const char *word; // for a table
	const char *sentence; // for the verdict, or NULL if the word can follow "B is"
} Finding;

typedef struct {
	int run, rival;
	Estimate ratio; // the geometric mean of the run's loss over its rival's
	double gain; // in mean score
	Finding finding;
} Conclusion;

Conclusion conclude(const Pairing *pairing, int run, int rival, const Group *group);

/* A line, if the ratio and the mean score favour different runs. */
void print_disagreement(const Conclusion *conclusion);

// ==== heading.c

/* What opens a comparison: the verdict after `lead`, the warnings, and which run is which. */
void print_heading(const Pairing *pairing, const char *lead, const Conclusion *conclusion);

// ==== duel.c

/* The comparison of two runs. */
void print_duel(const Pairing *pairing, const Layout *layout);

// ==== ranking.c

/* That of three or more. */
void print_ranking(const Pairing *pairing, const Layout *layout);

// ==== compare.c

/* Prints nothing, and returns false, if the runs have no case in common. */
bool print_comparison(const Results **runs, int count, const Layout *layout);

#endif
