/* The tables of one run. */
#ifndef SUMMARY_H
#define SUMMARY_H

#include "../results/history.h"
#include "groups.h"

/* Which tables to print. */
typedef struct {
	bool by[GROUPINGS];
	size_t worst; // cases or regressions to list
	bool by_gap; // the worst cases are those furthest from their best, and not those that lose most
	int baseline; // the run that a ranking's ratios are to
} Layout;

/* The table by family, those that the layout asks for, the cases that are behind their best, the worst, and
 * the effects of whatever was varied. */
void print_summary(const Results *results, const History *history, const Layout *layout);

/* After a space. A spread that is not known, for want of repeats, is a dash. */
void print_spread(double spread, int width, int decimals);

#endif
