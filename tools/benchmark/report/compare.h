/* The tables that set runs against each other. */
#ifndef COMPARE_H
#define COMPARE_H

#include "pairing.h"
#include "summary.h"

/* For two runs: B against A, case by case. */
void print_comparison(const Pairing *pairing, const Layout *layout);

/* For more: each against the best loss of each case. */
void print_ranking(const Pairing *pairing, const Layout *layout);

/* Whichever of the two suits the number of runs. */
void print_pairing(const Pairing *pairing, const Layout *layout);

#endif
