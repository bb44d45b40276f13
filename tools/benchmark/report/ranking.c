/* The ranking of more than two runs. */
#include "compare.h"

#include "../../common/tool.h"
#include "conclusion.h"
#include "setbacks.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
	int run;
	double relative; // the mean of the best loss over its own, in per cent
	size_t best, alone, failed; // cases where none beats it, where none matches it, and where it fails
	size_t setbacks; // over all the cases
} Standing;

static Standing standing_of(const Pairing *pairing, int run, const Group *group) {
	Standing standing = {.run = run};
	for (size_t m = 0; m < group->count; m++) {
		const CaseRuns *own = &pairing->common[run].at[group->members[m]];
		double rival = HUGE_VAL;
		for (int other = 0; other < pairing->runs; other++)
			if (other != run) rival = fmin(rival, pairing->common[other].at[group->members[m]].loss);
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

static const char *name_of(const Pairing *pairing, int run) {
	const char *label = pairing->results[run].origin.label;
	return *label ? label : pairing->names[run];
}

static int name_width(const Pairing *pairing) {
	size_t width = 20;
	for (int run = 0; run < pairing->runs; run++)
		if (strlen(name_of(pairing, run)) > width) width = strlen(name_of(pairing, run));
	return (int)width;
}

static void print_standing(const Pairing *pairing, const Standing *standing, int baseline, const Group *all) {
	int run = standing->run;
	printf("%c %-*s %7.2f%% %12.1f", 'A' + run, name_width(pairing), name_of(pairing, run), standing->relative,
		   mean_loss(pairing, run, all));
	print_spread(mean_spread(&pairing->common[run], all->members, all->count), 9, 1);
	printf(" %5zu %6zu %7zu", standing->best, standing->alone, standing->failed);
	if (run != baseline) {
		Conclusion conclusion = conclude(pairing, run, baseline, all);
		printf("  %.3f", conclusion.ratio.mean);
		if (all->count > 1) printf(" (%.3f to %.3f)", conclusion.ratio.low, conclusion.ratio.high);
		if (all->count > 1 || conclusion.has_setbacks) printf(" %s", conclusion.word);
	}
	putchar('\n');
}

static void print_disagreements(const Pairing *pairing, int leader, int baseline, const Group *all) {
	int richest = leader;
	for (int run = 0; run < pairing->runs; run++) {
		Conclusion conclusion = conclude(pairing, run, baseline, all);
		print_disagreement(&conclusion);
		if (mean_loss(pairing, run, all) < mean_loss(pairing, richest, all)) richest = run;
	}
	if (richest == leader) return;
	printf("the ranking and the mean score disagree: %c comes first, but %c scores %.1f more on average\n",
		   'A' + leader, 'A' + richest, mean_loss(pairing, leader, all) - mean_loss(pairing, richest, all));
}

static void print_groups(const Pairing *pairing, Grouping grouping) {
	printf("\n%-12s  cases", heading_of(grouping));
	for (int run = 0; run < pairing->runs; run++) printf(" %8c", 'A' + run);
	putchar('\n');
	for (Group group = {.by_case = pairing->common, .grouping = grouping}; next_group(&group);) {
		printf("%-12s %6zu", group.label, group.count);
		for (int run = 0; run < pairing->runs; run++) printf(" %7.2f%%", standing_of(pairing, run, &group).relative);
		putchar('\n');
	}
}

void print_ranking(const Pairing *pairing, const Layout *layout) {
	Standing standings[MOST_RUNS] = {{0}};
	Group all = all_cases(pairing->common);
	print_setbacks(pairing);
	print_legend(pairing);
	printf("%zu case%s in common", all.count, plural(all.count));
	for (int run = 0; run < pairing->runs; run++) {
		if (pairing->others[run]) printf(", %zu more in %c", pairing->others[run], 'A' + run);
		standings[run] = standing_of(pairing, run, &all);
		standings[run].setbacks = count_setbacks(pairing, run);
	}
	qsort(standings, (size_t)pairing->runs, sizeof *standings, best_first);
	printf("\n\n%-*s   relative    mean loss    spread  best  alone  failed  loss ratio to %c\n", name_width(pairing),
		   "best run first", 'A' + layout->baseline);
	for (int rank = 0; rank < pairing->runs; rank++) print_standing(pairing, &standings[rank], layout->baseline, &all);
	print_disagreements(pairing, standings->run, layout->baseline, &all);
	for (int grouping = 0; grouping < GROUPINGS; grouping++)
		if (layout->by[grouping]) print_groups(pairing, (Grouping)grouping);
	free(all.members);
}
