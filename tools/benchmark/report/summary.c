#include "summary.h"

#include "../../common/tool.h"
#include "effects.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

void print_spread(double spread, int width, int decimals) {
	if (isnan(spread))
		printf(" %*s", width, "-");
	else
		printf(" %*.*f", width, decimals, spread);
}

static void print_group(const Group *group) {
	size_t count = group->count, at_ceiling = 0, failed = 0;
	double loss = 0, slowest = 0;
	CaseRuns *members = resize(NULL, count * sizeof *members);
	for (size_t m = 0; m < count; m++) {
		members[m] = group->by_case->at[group->members[m]];
		loss += members[m].loss;
		at_ceiling += members[m].loss <= 1;
		failed += members[m].worst->verdict != OK;
		slowest = fmax(slowest, members[m].wall);
	}
	sort_worst_first(members, count);
	double median = (members[(count - 1) / 2].loss + members[count / 2].loss) / 2;
	printf("%-12s %6zu %12.1f %12.1f %8zu %7zu %8.2f", group->label, count, loss / (double)count, median, at_ceiling,
		   failed, slowest);
	if (group->by_case->most_runs > 1) print_spread(mean_spread(group->by_case, group->members, count), 10, 1);
	putchar('\n');
	free(members);
}

static void print_table(const ByCase *by_case, Grouping grouping) {
	printf("%-12s  cases    mean loss  median loss  ceiling  failed  slowest%s\n", heading_of(grouping),
		   by_case->most_runs > 1 ? "     spread" : "");
	for (Group group = {.by_case = by_case, .grouping = grouping}; next_group(&group);) print_group(&group);
}

static void print_worst(ByCase *by_case, size_t count) {
	bool repeated = by_case->most_runs > 1;
	if (!count || !by_case->count) return;
	sort_worst_first(by_case->at, by_case->count);
	printf("\nworst cases          loss%s    n    T        c   wall    cpu    MiB  verdict\n",
		   repeated ? "   spread   lowest  highest" : "");
	for (const CaseRuns *entry = by_case->at; entry < by_case->at + by_case->count && count--; entry++) {
		const Result *worst = entry->worst;
		printf("%-16s %8.0f", worst->name, entry->loss);
		if (repeated) {
			print_spread(entry->spread, 8, 0);
			printf(" %8ld %8ld", entry->lowest, loss_of(worst));
		}
		printf(" %4ld %4ld %8ld %6.2f %6.2f %6.1f  %s\n", worst->buyers, worst->days, worst->boxes, entry->wall,
			   entry->cpu, (double)entry->memory / 1024, VERDICT_NAMES[worst->verdict]);
	}
}

static bool is_beaten(const ByCase *by_case) {
	for (size_t c = 0; c < by_case->count; c++)
		if (by_case->at[c].best_run) return true;
	return false;
}

static void print_gaps(ByCase *by_case, size_t count) {
	size_t behind = 0;
	double sum = 0;
	if (!count || !by_case->count) return;
	sort_by_gap(by_case->at, by_case->count);
	for (; behind < by_case->count && gap_of(&by_case->at[behind]) > 0; behind++) sum += gap_of(&by_case->at[behind]);
	printf("\nbehind the best saved loss: %zu of %zu case%s, for a mean gap of %.1f over all\n", behind, by_case->count,
		   plural(by_case->count), sum / (double)by_case->count);
	if (behind) puts("largest gaps          gap     loss     best  best run");
	for (const CaseRuns *entry = by_case->at; entry < by_case->at + behind && count--; entry++)
		printf("%-16s %8.0f %8.0f %8ld  %s\n", entry->worst->name, gap_of(entry), entry->loss, entry->best,
			   entry->best_run ? entry->best_run : "this one");
}

void print_summary(const Results *results, const History *history, const Layout *layout) {
	ByCase by_case = group_by_case(results);
	print_table(&by_case, BY_FAMILY);
	for (int grouping = BY_FAMILY + 1; grouping < GROUPINGS; grouping++) {
		if (!layout->by[grouping]) continue;
		putchar('\n');
		print_table(&by_case, (Grouping)grouping);
	}
	recall_bests(history, &by_case);
	if (layout->by_gap || is_beaten(&by_case)) print_gaps(&by_case, layout->worst);
	if (!layout->by_gap) print_worst(&by_case, layout->worst);
	print_effects(results);
	free(by_case.at);
}
