#include "by_case.h"

#include "../../common/tool.h"
#include "../system/paths.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const CaseRuns *find_case(const ByCase *by_case, const char *name) {
	for (size_t t = 0; t < by_case->count; t++)
		if (!strcmp(by_case->at[t].worst->name, name)) return &by_case->at[t];
	return NULL;
}

/* Takes `first` together with the later runs of its case, up to `end`. */
static CaseRuns sum_up_case(const Result *first, const Result *end) {
	CaseRuns entry = {.worst = first, .first = first, .lowest = loss_of(first)};
	double sum = 0, squares = 0; // from the first loss, which keeps them small
	for (const Result *run = first; run < end; run++) {
		if (strcmp(run->name, first->name) != 0) continue;
		double offset = (double)(loss_of(run) - loss_of(first));
		sum += offset;
		squares += offset * offset;
		entry.runs++;
		entry.last = run;
		if (run->verdict != OK || run->score < entry.worst->score) entry.worst = run;
		if (loss_of(run) < entry.lowest) entry.lowest = loss_of(run);
		if (run->memory > entry.memory) entry.memory = run->memory;
		entry.wall = fmax(entry.wall, run->wall);
		entry.cpu = fmax(entry.cpu, run->cpu);
	}
	double runs = (double)entry.runs;
	entry.loss = ((double)loss_of(first) * runs + sum) / runs;
	entry.spread = runs > 1 ? sqrt(fmax(squares - sum * sum / runs, 0) / (runs - 1)) : 0;
	return entry;
}

ByCase group_by_case(const Results *results) {
	ByCase by_case = {.at = resize(NULL, results->count * sizeof(CaseRuns))};
	for (size_t r = 0; r < results->count; r++) {
		if (find_case(&by_case, results->at[r].name)) continue;
		CaseRuns entry = sum_up_case(&results->at[r], results->at + results->count);
		if (entry.runs > by_case.most_runs) by_case.most_runs = entry.runs;
		by_case.at[by_case.count++] = entry;
	}
	return by_case;
}

const Result *next_run(const CaseRuns *entry, const Result *result) {
	while (result++ != entry->last)
		if (!strcmp(result->name, entry->first->name)) return result;
	return NULL;
}

static int by_falling_loss(const void *first, const void *second) {
	const CaseRuns *a = first, *b = second;
	return a->loss != b->loss ? (a->loss < b->loss) - (a->loss > b->loss)
							  : natural_order(a->worst->name, b->worst->name);
}

void sort_worst_first(CaseRuns *by_case, size_t count) { qsort(by_case, count, sizeof *by_case, by_falling_loss); }
