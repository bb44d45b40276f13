#include "field.h"

#include "../common/tool.h"

#include <stdlib.h>

static bool all_have(const Tallies *tallies, int runs, const Result *wanted) {
	for (int run = 1; run < runs; run++) {
		const Tally *tally = find_tally(&tallies[run], wanted->name);
		if (!tally) return false;
		const Result *found = tally->worst;
		if (found->buyers != wanted->buyers || found->days != wanted->days || found->boxes != wanted->boxes ||
			found->room != wanted->room)
			fail("the case '%s' is a different instance in runs A and %c", wanted->name, 'A' + run);
	}
	return true;
}

static size_t count_zeros(const Tallies *tallies) {
	size_t zeros = 0;
	for (size_t t = 0; t < tallies->count; t++) zeros += tallies->at[t].worst->score == 0;
	return zeros;
}

bool pair_cases(Field *field) {
	static Tallies whole[MOST_RUNS];
	int runs = field->runs;
	for (int run = 0; run < runs; run++) {
		whole[run] = tally_up(&field->results[run]);
		field->common[run] = (Tallies){resize(NULL, whole[run].count * sizeof(Tally)), 0, whole[run].most_runs};
	}
	for (const Tally *tally = whole->at; tally < whole->at + whole->count; tally++) {
		if (!all_have(whole, runs, tally->worst)) continue;
		for (int run = 0; run < runs; run++)
			field->common[run].at[field->common[run].count++] = *find_tally(&whole[run], tally->worst->name);
	}
	for (int run = 0; run < runs; run++) {
		field->others[run] = whole[run].count - field->common[run].count;
		field->other_zeros[run] = count_zeros(&whole[run]) - count_zeros(&field->common[run]);
		free(whole[run].at);
	}
	return field->common->count > 0;
}

void print_legend(const Field *field) {
	for (int run = 0; run < field->runs; run++) {
		const Results *results = &field->results[run];
		if (field->runs == 2 && !*results->label && !*results->command) continue;
		printf("%c: %s", 'A' + run, field->paths[run]);
		if (*results->label) printf(", \"%s\"", results->label);
		if (*results->command) printf(", by %s", results->command);
		putchar('\n');
	}
}

Tally mean_tally(const Field *field, int run, const Group *group) {
	Tally mean = {0};
	for (size_t m = 0; m < group->count; m++) {
		const Tally *tally = &field->common[run].at[group->members[m]];
		mean.loss += tally->loss;
		mean.spread += tally->spread;
	}
	mean.loss /= (double)group->count;
	mean.spread /= (double)group->count;
	return mean;
}
