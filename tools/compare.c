/* The paired comparison of two runs. */
#include "report.h"

#include "common.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
	const Result *before, *after;
	long gain;
} Pair;

static int by_rising_gain(const void *first, const void *second) {
	const Pair *a = first, *b = second;
	return a->gain != b->gain ? (a->gain > b->gain) - (a->gain < b->gain) : strcmp(a->before->name, b->before->name);
}

/* The 97.5% point of Student's t: a table, and beyond it a series that is good to 0.003. */
static double student(size_t freedom) {
	static const double POINTS[] = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262};
	if (freedom <= sizeof POINTS / sizeof *POINTS) return POINTS[freedom - 1];
	return 1.96 + 2.372 / (double)freedom + 2.823 / (double)(freedom * freedom);
}

static size_t pair_up(const Results *before, const Results *after, Pair *pairs) {
	size_t count = 0;
	for (size_t b = 0; b < before->count; b++)
		for (size_t a = 0; a < after->count; a++) {
			const Result *was = &before->at[b], *now = &after->at[a];
			if (strcmp(was->name, now->name) != 0) continue;
			if (was->buyers != now->buyers || was->days != now->days || was->boxes != now->boxes ||
				was->room != now->room)
				fail("the case '%s' is a different instance in the two runs", was->name);
			pairs[count++] = (Pair){was, now, now->score - was->score};
		}
	return count;
}

static void print_statistics(const Pair *pairs, size_t count) {
	size_t wins = 0, losses = 0;
	double mean = 0, squares = 0;
	for (size_t p = 0; p < count; p++) {
		wins += pairs[p].gain > 0;
		losses += pairs[p].gain < 0;
		mean += (double)pairs[p].gain / (double)count;
	}
	for (size_t p = 0; p < count; p++) squares += pow((double)pairs[p].gain - mean, 2);
	printf("B against A: %zu wins, %zu ties, %zu losses\n", wins, count - wins - losses, losses);
	printf("mean score difference (B - A): %+.1f", mean);
	if (count < 2) {
		puts(", too few cases for an interval");
		return;
	}
	double margin = student(count - 1) * sqrt(squares / (double)(count - 1) / (double)count);
	printf(", 95%% interval %+.1f to %+.1f: %s\n", mean - margin, mean + margin,
		   mean > margin    ? "B is better"
		   : mean < -margin ? "B is worse"
							: "no clear difference");
}

void print_comparison(const Results *before, const Results *after, size_t count) {
	Pair *pairs = resize(NULL, before->count * sizeof *pairs);
	size_t paired = pair_up(before, after, pairs);
	if (!paired) fail("the two runs have no case in common");
	printf("%zu cases in common, %zu only in A, %zu only in B\n", paired, before->count - paired,
		   after->count - paired);
	print_statistics(pairs, paired);
	qsort(pairs, paired, sizeof *pairs, by_rising_gain);
	for (size_t p = 0; p < count && p < paired && pairs[p].gain < 0; p++) {
		if (!p) puts("\nlargest regressions  loss in A  loss in B     B - A  verdict in B");
		printf("%-20s %9ld %10ld %9ld  %s\n", pairs[p].before->name, loss_of(pairs[p].before), loss_of(pairs[p].after),
			   pairs[p].gain, VERDICT_NAMES[pairs[p].after->verdict]);
	}
	free(pairs);
}
