/* A robust fit of outcomes to several inputs at once: Huber's M-estimate, with no constant term. */
#ifndef REGRESSION_H
#define REGRESSION_H

#include "statistics.h"

#include <stdbool.h>

enum { SPARE_ROWS = 10 }; // a fit needs this many more rows than columns

typedef struct {
	size_t rows, columns;
	double *inputs; // row by row
	double *outcomes;
} Sample;

/* Fills in a slope for each column. Their intervals all hold at once with 95% confidence.
 * Returns false if the rows are too few to tell the columns apart. */
bool fit_slopes(const Sample *sample, Estimate *slopes);

#endif
