/* Several saved runs side by side, on the cases that all of them have. They are called A, B, C and so on. */
#ifndef PAIRING_H
#define PAIRING_H

#include "groups.h"
#include "statistics.h"

enum { MOST_RUNS = 26 };
enum { LOSS_FLOOR = 100 }; // added to both losses in a ratio, so that 3 against 1 is not threefold

typedef struct {
	int runs;
	const char *paths[MOST_RUNS];
	const char *names[MOST_RUNS]; // for the rows of a ranking, where a run has no label
	Results results[MOST_RUNS];
	ByCase common[MOST_RUNS]; // with the cases in one order
	size_t others[MOST_RUNS]; // cases that some other run lacks
	size_t other_zeros[MOST_RUNS]; // those of them with a score of 0
} Pairing;

/* Fills in the rest from the runs' results, and returns whether they have a case in common.
 * Fails if one name stands for two instances. */
bool pair_cases(Pairing *pairing);

/* A line for each run that has a label or a command, or for every run if there are more than two. */
void print_legend(const Pairing *pairing);

double mean_loss(const Pairing *pairing, int run, const Group *group);

#endif
