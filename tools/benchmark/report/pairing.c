#include "pairing.h"

#include "../../common/tool.h"

#include <stdlib.h>

static bool all_have(const ByCase *by_case, int runs, const Result *wanted) {
	for (int run = 1; run < runs; run++) {
		const CaseRuns *entry = find_case(&by_case[run], wanted->name);
		if (!entry) return false;
		const Result *found = entry->worst;
		if (found->buyers != wanted->buyers || found->days != wanted->days || found->boxes != wanted->boxes ||
			found->room != wanted->room)
			fail("the case '%s' is a different instance in runs A and %c", wanted->name, 'A' + run);
	}
	return true;
}

static size_t count_zeros(const ByCase *by_case) {
	size_t zeros = 0;
	for (size_t t = 0; t < by_case->count; t++) zeros += by_case->at[t].worst->score == 0;
	return zeros;
}

bool pair_cases(Pairing *pairing) {
	static ByCase whole[MOST_RUNS];
	int runs = pairing->runs;
	for (int run = 0; run < runs; run++) {
		whole[run] = group_by_case(&pairing->results[run]);
		pairing->common[run] = (ByCase){resize(NULL, whole[run].count * sizeof(CaseRuns)), 0, whole[run].most_runs};
	}
	for (const CaseRuns *entry = whole->at; entry < whole->at + whole->count; entry++) {
		if (!all_have(whole, runs, entry->worst)) continue;
		for (int run = 0; run < runs; run++)
			pairing->common[run].at[pairing->common[run].count++] = *find_case(&whole[run], entry->worst->name);
	}
	for (int run = 0; run < runs; run++) {
		pairing->others[run] = whole[run].count - pairing->common[run].count;
		pairing->other_zeros[run] = count_zeros(&whole[run]) - count_zeros(&pairing->common[run]);
		free(whole[run].at);
	}
	return pairing->common->count > 0;
}

void print_legend(const Pairing *pairing) {
	for (int run = 0; run < pairing->runs; run++) {
		const Results *results = &pairing->results[run];
		if (pairing->runs == 2 && !*results->label && !*results->command) continue;
		printf("%c: %s", 'A' + run, pairing->paths[run]);
		if (*results->label) printf(", \"%s\"", results->label);
		if (*results->command) printf(", by %s", results->command);
		putchar('\n');
	}
}

CaseRuns mean_of(const Pairing *pairing, int run, const Group *group) {
	CaseRuns mean = {0};
	for (size_t m = 0; m < group->count; m++) {
		const CaseRuns *entry = &pairing->common[run].at[group->members[m]];
		mean.loss += entry->loss;
		mean.spread += entry->spread;
	}
	mean.loss /= (double)group->count;
	mean.spread /= (double)group->count;
	return mean;
}
