/* Estimates of a mean, with 95% intervals. */
#include "report.h"

#include "../common/random.h"

#include <math.h>

enum { FEWEST_FOR_FLIPS = 6, MOST_ENUMERATED = 14, SUBSETS = (1 << MOST_ENUMERATED) - 1 };

/* The chance that Student's |t| is below sqrt(freedom) * tan(angle). For whole degrees of freedom it is a finite series
 * in the angle's cosine. */
static double student_within(double angle, size_t freedom) {
	bool odd = freedom % 2;
	double cosine = cos(angle), term = odd ? cosine : 1, sum = 0;
	for (size_t power = odd; power + 2 <= freedom; power += 2) {
		sum += term;
		term *= cosine * cosine * (double)(power + 1) / (double)(power + 2);
	}
	return odd ? (angle + sin(angle) * sum) / M_PI_2 : sin(angle) * sum;
}

double student_bound(double chance, size_t freedom) {
	double low = 0, high = M_PI_2;
	while (high - low > 1e-12) {
		double middle = (low + high) / 2;
		if (student_within(middle, freedom) < 1 - chance)
			low = middle;
		else
			high = middle;
	}
	return sqrt((double)freedom) * tan(high);
}

Estimate student_estimate(const double *values, size_t count) {
	double mean = 0, squares = 0;
	for (size_t v = 0; v < count; v++) mean += values[v];
	mean /= (double)count;
	for (size_t v = 0; v < count; v++) squares += pow(values[v] - mean, 2);
	double margin =
		count < 2 ? HUGE_VAL : student_bound(DOUBT, count - 1) * sqrt(squares / (double)(count - 1) / (double)count);
	return (Estimate){mean, mean - margin, mean + margin};
}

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
			double member = sampled ? (double)random_whole(&state, 0, 1) : (double)((s + 1) >> v & 1);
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
