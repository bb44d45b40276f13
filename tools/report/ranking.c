/* The tables that rank three runs or more, each against the best loss of each case. */
#include "report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
	int run;
	double relative; // the mean of the best loss over its own, in per cent
	size_t best, alone, failed; // cases where none beats it, where none matches it, and where it fails
	size_t setbacks; // over all the cases
} Standing;

/* A case on which every run fails has no best, so it wins nothing for any of them. */
static Standing standing_of(const Pairing *pairing, int run, const Group *group) {
	Standing standing = {.run = run};
	for (size_t m = 0; m < group->count; m++) {
		const Record *own = pairing->common[run][group->places[m]];
		double rival = HUGE_VAL;
		for (int other = 0; other < pairing->runs; other++)
			if (other != run) rival = fmin(rival, pairing->common[other][group->places[m]]->loss);
		standing.failed += own->failures > 0;
		if (own->failures == own->count && rival == TOP_SCORE) continue;
		standing.relative += 100 * (fmin(rival, own->loss) + LOSS_FLOOR) / (own->loss + LOSS_FLOOR);
		standing.best += own->loss <= rival;
		standing.alone += own->loss < rival;
	}
	standing.relative /= (double)group->count;
	return standing;
}

static int best_first(const void *first, const void *second) {
	const Standing *a = first, *b = second;
	if (a->setbacks != b->setbacks) return a->setbacks < b->setbacks ? -1 : 1;
	if (a->relative != b->relative) return a->relative > b->relative ? -1 : 1;
	return a->run - b->run;
}

/* Its label or else its command, if that tells it from the others, or else its file. */
static const char *name_of(const Pairing *pairing, int run) {
	const Origin *own = &pairing->results[run]->origin;
	const char *command = own->identity.command;
	int alike = 0;
	for (int other = 0; other < pairing->runs; other++)
		alike += !strcmp(pairing->results[other]->origin.identity.command, command);
	return printable(*own->label ? own->label : *command && alike == 1 ? command : pairing->results[run]->path);
}

static int name_width(const Pairing *pairing) {
	size_t width = 20;
	for (int run = 0; run < pairing->runs; run++)
		if (strlen(name_of(pairing, run)) > width) width = strlen(name_of(pairing, run));
	return (int)width;
}

/* It is that of the first run against the baseline or, if those are one, against the second. A starved run may owe its
 * rank to the machine, and then the first is in doubt too. */
static void print_leader(const Pairing *pairing, const Standing *standings, int baseline) {
	int leader = standings[0].run, rival = leader == baseline ? standings[1].run : baseline;
	for (int run = 0; run < pairing->runs; run++)
		if (pairing->starved[run][leader]) rival = run;
	Conclusion conclusion = conclude(pairing, leader, rival, &pairing->all);
	print_heading(pairing, text_of("%c ranks first; against %c: ", 'A' + leader, 'A' + rival), &conclusion);
}

static void print_standing(const Pairing *pairing, const Standing *standing, int baseline) {
	const Group *all = &pairing->all;
	int run = standing->run;
	printf("%c %-*s %7.2f%% %12.1f %9s %5zu %6zu %7zu", 'A' + run, name_width(pairing), name_of(pairing, run),
		   standing->relative, mean_loss(pairing->common[run], all),
		   spread_text(mean_spread(pairing->common[run], all), 1), standing->best, standing->alone, standing->failed);
	if (run != baseline) {
		Conclusion conclusion = conclude(pairing, run, baseline, all);
		printf("  %.3f", conclusion.ratio.mean);
		if (all->count > 1) printf(" (%.3f to %.3f)", conclusion.ratio.low, conclusion.ratio.high);
		printf(" %s", conclusion.finding.word);
	}
	putchar('\n');
}

static void print_disagreements(const Pairing *pairing, int leader, int baseline) {
	int richest = leader;
	double most_gain = 0;
	for (int run = 0; run < pairing->runs; run++) {
		Conclusion conclusion = conclude(pairing, run, baseline, &pairing->all);
		double gain =
			mean_loss(pairing->common[leader], &pairing->all) - mean_loss(pairing->common[run], &pairing->all);
		print_disagreement(&conclusion);
		if (gain > most_gain) richest = run;
		most_gain = fmax(most_gain, gain);
	}
	if (richest != leader)
		printf("the ranking and the mean score disagree: %c comes first, but %c scores %.1f more on average\n",
			   'A' + leader, 'A' + richest, most_gain);
}

static void print_ranked_groups(const Pairing *pairing, Grouping grouping) {
	printf("\n%-12s  cases", heading_of(grouping));
	for (int run = 0; run < pairing->runs; run++) printf(" %8c", 'A' + run);
	putchar('\n');
	for (const Group *group = groups_of(pairing->common[0], pairing->all.count, grouping); group->label; group++) {
		printf("%-12s %6zu", group->label, group->count);
		for (int run = 0; run < pairing->runs; run++) printf(" %7.2f%%", standing_of(pairing, run, group).relative);
		putchar('\n');
	}
}

void print_ranking(const Pairing *pairing, const Layout *layout) {
	Standing standings[MOST_RUNS] = {{0}};
	for (int run = 0; run < pairing->runs; run++) {
		standings[run] = standing_of(pairing, run, &pairing->all);
		standings[run].setbacks = count_setbacks(pairing, run);
	}
	qsort(standings, (size_t)pairing->runs, sizeof *standings, best_first);
	print_leader(pairing, standings, layout->baseline);
	printf("%zu case%s in common", pairing->all.count, plural(pairing->all.count));
	for (int run = 0; run < pairing->runs; run++)
		if (count_others(pairing, run)) printf(", %zu more in %c", count_others(pairing, run), 'A' + run);
	printf("\n\n%-*s   relative    mean loss    spread  best  alone  failed  loss ratio to %c\n", name_width(pairing),
		   "best run first", 'A' + layout->baseline);
	for (int rank = 0; rank < pairing->runs; rank++) print_standing(pairing, &standings[rank], layout->baseline);
	print_disagreements(pairing, standings->run, layout->baseline);
	for (Grouping grouping = BY_FAMILY; grouping < GROUPINGS; grouping++)
		if (layout->by[grouping]) print_ranked_groups(pairing, grouping);
}
