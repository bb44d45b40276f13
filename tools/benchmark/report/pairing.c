#include "pairing.h"

#include "../../common/tool.h"

#include <stdio.h>
#include <stdlib.h>

static bool all_have(const Pairing *pairing, const Result *wanted) {
	int witness = 0; // the run that `wanted` is from: the first to have a checksum
	for (int run = 1; run < pairing->runs; run++) {
		const Result *found = find_case(&pairing->results[run], wanted->name);
		if (!found) return false;
		if (!is_same_instance(found, wanted))
			fail("the case '%s' is a different instance in runs %c and %c", wanted->name, 'A' + witness, 'A' + run);
		if (wanted->checksum != NO_CHECKSUM || found->checksum == NO_CHECKSUM) continue;
		wanted = found;
		witness = run;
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
		if (!all_have(pairing, entry->first)) continue;
		for (int run = 0; run < runs; run++) {
			size_t place = place_of(&pairing->results[run].case_index, entry->first->name);
			pairing->common[run].at[pairing->common[run].count++] = whole[run].at[place];
		}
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
		if (pairing->runs == 2 && !*results->origin.label && !*results->origin.command) continue;
		printf("%c: %s", 'A' + run, pairing->paths[run]);
		if (*results->origin.label) printf(", \"%s\"", results->origin.label);
		if (*results->origin.command) printf(", by %s", results->origin.command);
		if (is_partial(results)) printf(", partial: %zu of %zu runs", results->count, results->origin.planned);
		putchar('\n');
	}
}

double mean_loss(const Pairing *pairing, int run, const Group *group) {
	double sum = 0;
	for (size_t m = 0; m < group->count; m++) sum += pairing->common[run].at[group->members[m]].loss;
	return sum / (double)group->count;
}
