/* The tables of one run. */
#include "report.h"

#include <math.h>

/* The most that any of its runs took. */
static Usage peak_usage(const Record *record) {
	Usage peak = {0};
	for (size_t r = 0; r < record->count; r++) {
		peak.wall = fmax(peak.wall, record->runs[r]->wall);
		peak.cpu = fmax(peak.cpu, record->runs[r]->cpu);
		if (record->runs[r]->memory > peak.memory) peak.memory = record->runs[r]->memory;
	}
	return peak;
}

static void print_group(const Results *results, const Group *group) {
	size_t count = group->count, at_ceiling = 0, failed = 0;
	double *losses = zeroed(count, sizeof *losses), slowest = 0;
	for (size_t m = 0; m < count; m++) {
		const Record *record = results->cases[group->places[m]];
		losses[m] = record->loss;
		at_ceiling += record->loss <= CEILING;
		failed += record->failures > 0;
		slowest = fmax(slowest, peak_usage(record).wall);
	}
	sort_values(losses, count);
	double median = (losses[(count - 1) / 2] + losses[count / 2]) / 2;
	printf("%-12s %6zu %12.1f %12.1f %8zu %7zu %8.2f", group->label, count, mean_loss(results->cases, group), median,
		   at_ceiling, failed, slowest);
	if (has_repeats(results)) printf(" %10s", spread_text(mean_spread(results->cases, group), 1));
	putchar('\n');
}

static void print_table(const Results *results, Grouping grouping) {
	printf("%s%-12s  cases    mean loss  median loss  ceiling  failed  slowest%s\n", grouping == BY_FAMILY ? "" : "\n",
		   heading_of(grouping), has_repeats(results) ? "     spread" : "");
	for (const Group *group = groups_of(results->cases, results->case_count, grouping); group->label; group++)
		print_group(results, group);
}

static void print_worst(const Results *results, size_t most) {
	Record **sorted = worst_first(results, false);
	printf("\nworst cases          loss%s    n    T        c   wall    cpu    MiB  verdict\n",
		   has_repeats(results) ? "   spread   lowest  highest" : "");
	for (size_t rank = 0; rank < results->case_count && rank < most; rank++) {
		const Record *record = sorted[rank];
		const Result *worst = record->worst;
		Usage peak = peak_usage(record);
		printf("%-16s %8.0f", printable(worst->name), record->loss);
		if (has_repeats(results))
			printf(" %8s %8ld %8ld", spread_text(spread_of(record), 0), record->lowest, loss_of(worst));
		printf(" %4ld %4ld %8ld %6.2f %6.2f %6.1f  %s\n", worst->instance.buyers, worst->instance.days,
			   worst->instance.boxes, peak.wall, peak.cpu, (double)peak.memory / 1024, VERDICT_NAMES[worst->verdict]);
	}
}

static void print_gap(const Results *results, const Record *record) {
	const void *mark = mark_memory();
	const char *schedule = best_schedule(results, record);
	printf("%-16s %8.0f %8.0f %8ld  %s, %s\n", printable(record->worst->name), gap_of(record), record->loss,
		   record->best, record->best_path ? printable(record->best_path) : "this one",
		   schedule ? printable(schedule) : "not kept");
	release_memory(mark);
}

static void print_gaps(const Results *results, size_t most) {
	Record **sorted = worst_first(results, true);
	size_t behind = 0, count = results->case_count;
	double sum = 0;
	for (; behind < count && gap_of(sorted[behind]) > 0; behind++) sum += gap_of(sorted[behind]);
	printf("\nbehind the best saved loss with this budget: %zu of %zu case%s, for a mean gap of %.1f over all\n",
		   behind, count, plural(count), sum / (double)count);
	if (behind) puts("largest gaps          gap     loss     best  best run, and its schedule");
	for (size_t rank = 0; rank < behind && rank < most; rank++) print_gap(results, sorted[rank]);
}

void print_summary(Results *results, const Layout *layout) {
	for (Grouping grouping = BY_FAMILY; grouping < GROUPINGS; grouping++)
		if (grouping == BY_FAMILY || layout->by[grouping]) print_table(results, grouping);
	if (layout->worst && results->count) {
		if (recall_bests(results, layout->by_gap) || layout->by_gap) print_gaps(results, layout->worst);
		if (!layout->by_gap) print_worst(results, layout->worst);
	}
	print_effects(results);
}
