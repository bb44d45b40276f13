#include "statistics.h"

#include "../../common/random.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

enum { FEWEST_FOR_FLIPS = 6, MOST_ENUMERATED = 14, SUBSETS = (1 << MOST_ENUMERATED) - 1 };

/* The 97.5% point of Student's t: a table, and beyond it a series that is good to 0.003. */
static double student(size_t freedom) {
	static const double POINTS[] = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262};
	if (freedom <= sizeof POINTS / sizeof *POINTS) return POINTS[freedom - 1];
	return 1.96 + 2.372 / (double)freedom + 2.823 / (double)(freedom * freedom);
}

/* The normal bound, by bisection, and then Wallace's (1959) map from it to t. */
double student_bound(double chance, size_t freedom) {
	double low = 0, high = 10, degrees = (double)freedom;
	while (high - low > 1e-9) {
		double middle = (low + high) / 2;
		if (erfc(middle / sqrt(2)) > chance)
			low = middle;
		else
			high = middle;
	}
	double stretched = high * (8 * degrees + 3) / (8 * degrees + 1);
	return sqrt(degrees * expm1(stretched * stretched / degrees));
}

Estimate student_estimate(const double *values, size_t count) {
	double mean = 0, squares = 0;
	for (size_t v = 0; v < count; v++) mean += values[v];
	mean /= (double)count;
	for (size_t v = 0; v < count; v++) squares += pow(values[v] - mean, 2);
	double margin = count < 2 ? HUGE_VAL : student(count - 1) * sqrt(squares / (double)(count - 1) / (double)count);
	return (Estimate){mean, mean - margin, mean + margin};
}

static int by_value(const void *first, const void *second) {
	const double *a = first, *b = second;
	return (*a > *b) - (*a < *b);
}

void sort_values(double *values, size_t count) { qsort(values, count, sizeof *values, by_value); }

/* The test accepts the centres that lie within the middle 95% of the means of all subsets of the
 * values (Hartigan, 1969). Many values get a fixed random sample of the subsets. */
Estimate sign_flip_estimate(const double *values, size_t count) {
	static double means[SUBSETS];
	Estimate estimate = student_estimate(values, count);
	if (count < FEWEST_FOR_FLIPS) return estimate;
	bool sampled = count > MOST_ENUMERATED;
	size_t subsets = sampled ? SUBSETS : ((size_t)1 << count) - 1;
	uint64_t state = 1;
	for (size_t s = 0; s < subsets; s++) {
		double sum = 0, members = 0;
		for (size_t v = 0; v < count; v++) {
			double member = sampled ? random_bit(&state) : (int)((s + 1) >> v & 1);
			sum += member * values[v];
			members += member;
		}
		means[s] = sum / fmax(members, 1);
	}
	sort_values(means, subsets);
	size_t outside = (subsets + 1) / 40 - 1;
	estimate.low = means[outside];
	estimate.high = means[subsets - 1 - outside];
	return estimate;
}
