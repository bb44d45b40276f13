/* Means of paired differences, with 95% intervals. */
#ifndef STATISTICS_H
#define STATISTICS_H

#include <stddef.h>

typedef struct {
	double mean, low, high; // the bounds are infinite for a single value
} Estimate;

/* Student's interval. One large value can hide any number of small ones that agree. */
Estimate student_estimate(const double *values, size_t count);

/* The interval of the sign-flip test, which no single value can sway. It needs six values, and
 * fewer get Student's. */
Estimate sign_flip_estimate(const double *values, size_t count);

/* The bound that Student's t passes, on one side or the other, with this chance. It is for ten degrees of freedom or
 * more, and errs on the wide side. */
double student_bound(double chance, size_t freedom);

void sort_values(double *values, size_t count);

#endif
