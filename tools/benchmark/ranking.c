/* The ranking of more than two runs. */
#include "compare.h"

#include "../common/tool.h"
#include "setbacks.h"
#include "verdict.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
	int run;
	double relative; // the mean of the best loss over its own, in per cent
	size_t best, alone, failed; // cases where none beats it, where none matches it, and where it fails
	size_t setbacks; // over all the cases
} Standing;

static Standing standing_of(const Field *field, int run, const Group *group) {
	Standing standing = {.run = run};
	for (size_t m = 0; m < group->count; m++) {
		const Tally *own = &field->common[run].at[group->members[m]];
		double rival = HUGE_VAL;
		for (int other = 0; other < field->runs; other++)
			if (other != run) rival = fmin(rival, field->common[other].at[group->members[m]].loss);
		standing.relative += 100 * (fmin(rival, own->loss) + LOSS_FLOOR) / (own->loss + LOSS_FLOOR);
		standing.best += own->loss <= rival;
		standing.alone += own->loss < rival;
		standing.failed += own->worst->verdict != OK;
	}
	standing.relative /= (double)group->count;
	return standing;
}

static int best_first(const void *first, const void *second) {
	const Standing *a = first, *b = second;
	if (a->setbacks != b->setbacks) return a->setbacks < b->setbacks ? -1 : 1;
	return a->relative != b->relative ? (a->relative < b->relative) - (a->relative > b->relative) : a->run - b->run;
}

static void print_standing(const Field *field, const Standing *standing, const Group *all) {
	const char *label = field->results[standing->run].label;
	Tally mean = mean_tally(field, standing->run, all);
	Judgement judgement = judge_run(field, standing->run, 0, all);
	Estimate ratio = judgement.ratio;
	printf("%c %-20s %7.2f%% %12.1f %9.1f %5zu %6zu %7zu", 'A' + standing->run,
		   *label ? label : field->paths[standing->run], standing->relative, mean.loss, mean.spread, standing->best,
		   standing->alone, standing->failed);
	if (standing->run > 0) printf("  %.3f", ratio.mean);
	if (standing->run > 0 && all->count > 1) printf(" (%.3f to %.3f)", ratio.low, ratio.high);
	if (standing->run > 0 && (all->count > 1 || judgement.has_setbacks)) printf(" %s", judgement.verdict);
	putchar('\n');
}

static void print_disagreements(const Field *field, int leader, const Group *all) {
	int richest = leader;
	for (int run = 0; run < field->runs; run++) {
		Judgement judgement = judge_run(field, run, 0, all);
		print_disagreement(&judgement);
		if (mean_tally(field, run, all).loss < mean_tally(field, richest, all).loss) richest = run;
	}
	if (richest == leader) return;
	printf("the ranking and the mean score disagree: %c comes first, but %c scores %.1f more on average\n",
		   'A' + leader, 'A' + richest, mean_tally(field, leader, all).loss - mean_tally(field, richest, all).loss);
}

static void print_groups(const Field *field, Grouping grouping) {
	printf("\n%-12s  cases", heading_of(grouping));
	for (int run = 0; run < field->runs; run++) printf(" %8c", 'A' + run);
	putchar('\n');
	for (Group group = {.tallies = field->common, .grouping = grouping}; next_group(&group);) {
		printf("%-12s %6zu", group.label, group.count);
		for (int run = 0; run < field->runs; run++) printf(" %7.2f%%", standing_of(field, run, &group).relative);
		putchar('\n');
	}
}

void print_ranking(const Field *field, const Layout *layout) {
	Standing standings[MOST_RUNS] = {{0}};
	Group all = all_cases(field->common);
	print_setbacks(field);
	print_legend(field);
	printf("%zu case%s in common", all.count, plural(all.count));
	for (int run = 0; run < field->runs; run++) {
		if (field->others[run]) printf(", %zu more in %c", field->others[run], 'A' + run);
		standings[run] = standing_of(field, run, &all);
		standings[run].setbacks = count_setbacks(field, run);
	}
	qsort(standings, (size_t)field->runs, sizeof *standings, best_first);
	puts("\n\nbest run first         relative    mean loss    spread  best  alone  failed  loss ratio to A");
	for (int rank = 0; rank < field->runs; rank++) print_standing(field, &standings[rank], &all);
	print_disagreements(field, standings->run, &all);
	for (int grouping = 0; grouping < GROUPINGS; grouping++)
		if (layout->by[grouping]) print_groups(field, (Grouping)grouping);
	free(all.members);
}
