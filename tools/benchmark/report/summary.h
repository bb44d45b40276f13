/* The tables of one run. */
#ifndef SUMMARY_H
#define SUMMARY_H

#include "groups.h"

/* Which tables to print. */
typedef struct {
	bool by[GROUPINGS];
	size_t worst; // cases or regressions to list
} Layout;

/* The table by family, those that the layout asks for, and the worst cases. */
void print_summary(const Results *results, const Layout *layout);

#endif
