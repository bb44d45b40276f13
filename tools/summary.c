/* The tables of one run. */
#include "report.h"

#include "common.h"

#include <stdlib.h>
#include <string.h>

static const char *const GROUPING_NAMES[GROUPINGS] = {"family", "n", "T", "supply"};

/* Each band holds the values up to its edge. The last has none. */
enum { BANDS = 6 };
static const double EDGES[GROUPINGS][BANDS - 1] = {{0}, {3, 10, 25, 50, 75}, {3, 6, 25, 50, 75}, {1.25, 4, 8, 32, 128}};

Grouping grouping_named(const char *name) {
	for (int grouping = 0; grouping < GROUPINGS; grouping++)
		if (!strcmp(name, GROUPING_NAMES[grouping])) return (Grouping)grouping;
	fail("--by takes family, n, T or supply (which is sum(L)/c), not '%s'", name);
}

/* A band, or for families the place of the family's first result. */
static size_t group_of(const Results *results, const Result *result, Grouping grouping) {
	size_t group = 0;
	if (grouping == BY_FAMILY) {
		while (strcmp(results->at[group].family, result->family) != 0) group++;
		return group;
	}
	double value = (double)(grouping == BY_BUYERS ? result->buyers : result->days);
	if (grouping == BY_SUPPLY) value = (double)result->room / (double)(result->boxes ? result->boxes : 1);
	while (group < BANDS - 1 && value > EDGES[grouping][group]) group++;
	return group;
}

static int by_falling_loss(const void *first, const void *second) {
	const Result *a = first, *b = second;
	return a->score != b->score ? (a->score > b->score) - (a->score < b->score) : strcmp(a->name, b->name);
}

static void print_group(const char *label, Result *members, size_t count) {
	double loss = 0, slowest = 0;
	size_t at_ceiling = 0, failed = 0;
	if (!count) return;
	qsort(members, count, sizeof *members, by_falling_loss);
	for (const Result *result = members; result < members + count; result++) {
		loss += (double)loss_of(result);
		at_ceiling += loss_of(result) <= 1;
		failed += result->verdict != OK;
		if (result->wall > slowest) slowest = result->wall;
	}
	double median = (double)(loss_of(&members[(count - 1) / 2]) + loss_of(&members[count / 2])) / 2;
	printf("%-12s %6zu %12.1f %12.1f %8zu %7zu %8.2f\n", label, count, loss / (double)count, median, at_ceiling, failed,
		   slowest);
}

void print_summary(const Results *results, Grouping grouping) {
	Result *members = resize(NULL, results->count * sizeof *members);
	size_t *groups = resize(NULL, results->count * sizeof *groups);
	for (size_t r = 0; r < results->count; r++) groups[r] = group_of(results, &results->at[r], grouping);
	printf("%-12s  cases    mean loss  median loss  ceiling  failed  slowest\n",
		   grouping == BY_SUPPLY ? "sum(L)/c" : GROUPING_NAMES[grouping]);
	for (size_t group = 0; group < (grouping == BY_FAMILY ? results->count : BANDS); group++) {
		size_t count = 0;
		for (size_t r = 0; r < results->count; r++)
			if (groups[r] == group) members[count++] = results->at[r];
		char *label = grouping == BY_FAMILY ? text_of("%s", results->at[group].family)
					  : group < BANDS - 1   ? text_of("up to %g", EDGES[grouping][group])
											: text_of("over %g", EDGES[grouping][group - 1]);
		print_group(label, members, count);
		free(label);
	}
	for (size_t r = 0; r < results->count; r++) members[r] = results->at[r];
	print_group("all", members, results->count);
	free(groups);
	free(members);
}

void print_worst(const Results *results, size_t count) {
	if (!count || !results->count) return;
	Result *sorted = resize(NULL, results->count * sizeof *sorted);
	memcpy(sorted, results->at, results->count * sizeof *sorted);
	qsort(sorted, results->count, sizeof *sorted, by_falling_loss);
	printf("\nworst cases          loss    n    T        c   wall    cpu    MiB  verdict\n");
	for (size_t r = 0; r < count && r < results->count; r++) {
		const Result *result = &sorted[r];
		printf("%-16s %8ld %4ld %4ld %8ld %6.2f %6.2f %6.1f  %s\n", result->name, loss_of(result), result->buyers,
			   result->days, result->boxes, result->wall, result->cpu, (double)result->memory / 1024,
			   VERDICT_NAMES[result->verdict]);
	}
	free(sorted);
}
