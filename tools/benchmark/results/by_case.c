#include "by_case.h"

#include "../../common/tool.h"
#include "../system/paths.h"

#include <math.h>
#include <stdlib.h>

static CaseRuns sum_up_case(const Result *first) {
	CaseRuns entry = {.worst = first, .first = first, .lowest = loss_of(first)};
	double sum = 0, squares = 0; // from the first loss, which keeps them small
	for (const Result *run = first; run; run = next_run(run)) {
		double offset = (double)(loss_of(run) - loss_of(first));
		sum += offset;
		squares += offset * offset;
		entry.runs++;
		if (run->verdict != OK || run->score < entry.worst->score) entry.worst = run;
		if (loss_of(run) < entry.lowest) entry.lowest = loss_of(run);
		if (run->memory > entry.memory) entry.memory = run->memory;
		entry.wall = fmax(entry.wall, run->wall);
		entry.cpu = fmax(entry.cpu, run->cpu);
	}
	double runs = (double)entry.runs;
	entry.loss = ((double)loss_of(first) * runs + sum) / runs;
	entry.spread = runs > 1 ? sqrt(fmax(squares - sum * sum / runs, 0) / (runs - 1)) : NAN;
	entry.best = entry.lowest;
	return entry;
}

ByCase group_by_case(const Results *results) {
	ByCase by_case = {.at = resize(NULL, results->case_count * sizeof(CaseRuns)), .count = results->case_count};
	for (size_t c = 0; c < by_case.count; c++) {
		by_case.at[c] = sum_up_case(&results->at[results->cases[c].first]);
		if (by_case.at[c].runs > by_case.most_runs) by_case.most_runs = by_case.at[c].runs;
	}
	return by_case;
}

double gap_of(const CaseRuns *entry) { return entry->loss - (double)entry->best; }

static int by_falling_loss(const void *first, const void *second) {
	const CaseRuns *a = first, *b = second;
	if (a->loss != b->loss) return a->loss < b->loss ? 1 : -1;
	return natural_order(a->worst->name, b->worst->name);
}

static int by_falling_gap(const void *first, const void *second) {
	if (gap_of(first) != gap_of(second)) return gap_of(first) < gap_of(second) ? 1 : -1;
	return by_falling_loss(first, second);
}

void sort_worst_first(CaseRuns *entries, size_t count) { qsort(entries, count, sizeof *entries, by_falling_loss); }
void sort_by_gap(CaseRuns *entries, size_t count) { qsort(entries, count, sizeof *entries, by_falling_gap); }

double mean_spread(const ByCase *by_case, const size_t *members, size_t count) {
	double sum = 0, repeated = 0;
	for (size_t m = 0; m < count; m++) {
		const CaseRuns *entry = &by_case->at[members[m]];
		if (entry->runs < 2) continue;
		sum += entry->spread;
		repeated++;
	}
	return repeated > 0 ? sum / repeated : NAN;
}
