#include "field.h"

#include "../common/tool.h"

#include <math.h>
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

void load_field(Field *field, const char *const *paths, int runs) {
	static Tallies whole[MOST_RUNS];
	field->runs = runs;
	field->paths = paths;
	for (int run = 0; run < runs; run++) {
		read_results(paths[run], &field->results[run]);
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
		free(whole[run].at);
	}
	if (!field->common->count) fail("the runs have no case in common");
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

Estimate loss_ratio(const Field *field, int run, const Group *group) {
	double *logarithms = resize(NULL, group->count * sizeof *logarithms);
	for (size_t m = 0; m < group->count; m++) {
		size_t c = group->members[m];
		logarithms[m] = log((field->common[run].at[c].loss + LOSS_FLOOR) / (field->common->at[c].loss + LOSS_FLOOR));
	}
	Estimate estimate = sign_flip_estimate(logarithms, group->count);
	free(logarithms);
	return (Estimate){exp(estimate.mean), exp(estimate.low), exp(estimate.high)};
}

const char *verdict_on(Estimate ratio) {
	return ratio.high < 1 ? "better" : ratio.low > 1 ? "worse" : "no clear difference";
}

Tally mean_tally(const Field *field, int run, const Group *group) {
	Tally mean = {0};
	for (size_t m = 0; m < group->count; m++) {
		const Tally *tally = &field->common[run].at[group->members[m]];
		mean.loss += tally->loss / (double)group->count;
		mean.spread += tally->spread / (double)group->count;
	}
	return mean;
}
