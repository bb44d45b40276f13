/* The paired comparison of two runs. */
#include "compare.h"

#include "../../common/tool.h"
#include "../system/paths.h"
#include "conclusion.h"
#include "setbacks.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
	const CaseRuns *before, *after;
	double gain;
} Pair;

static bool is_repeated(const Pairing *pairing) {
	return pairing->common[0].most_runs > 1 || pairing->common[1].most_runs > 1;
}

static void print_differences(const Pair *pairs, size_t count) {
	size_t wins = 0, losses = 0;
	double *gains = resize(NULL, count * sizeof *gains);
	for (size_t p = 0; p < count; p++) {
		gains[p] = pairs[p].gain;
		wins += gains[p] > 0;
		losses += gains[p] < 0;
	}
	Estimate gain = student_estimate(gains, count);
	size_t ties = count - wins - losses;
	printf("B against A: %zu win%s, %zu tie%s, %zu %s\n", wins, plural(wins), ties, plural(ties), losses,
		   losses == 1 ? "loss" : "losses");
	printf("mean score difference (B - A): %+.1f", gain.mean);
	if (count > 1) printf(", 95%% interval %+.1f to %+.1f", gain.low, gain.high);
	putchar('\n');
	free(gains);
}

/* What leads into a conclusion's word, to make a sentence of it. */
static const char *subject_of(const char *word) {
	if (!strcmp(word, "no clear difference")) return "";
	return strcmp(word, "mixed") != 0 ? "B is " : "the result is ";
}

static void print_spreads(const Pairing *pairing, const Group *all) {
	fputs("mean spread between solver seeds:", stdout);
	for (int run = 0; run < 2; run++) {
		print_spread(mean_spread(&pairing->common[run], all->members, all->count), 0, 1);
		fputs(run ? " in B\n" : " in A,", stdout);
	}
}

static void print_conclusion(const Pairing *pairing) {
	Group all = all_cases(pairing->common);
	Conclusion conclusion = conclude(pairing, 1, 0, &all);
	Estimate ratio = conclusion.ratio;
	if (is_repeated(pairing)) print_spreads(pairing, &all);
	printf("loss ratio (B / A): %.3f", ratio.mean);
	if (all.count < 2)
		printf(", too few cases for an interval");
	else
		printf(", 95%% interval %.3f to %.3f", ratio.low, ratio.high);
	if (all.count > 1 || conclusion.has_setbacks) printf(": %s%s", subject_of(conclusion.word), conclusion.word);
	putchar('\n');
	print_disagreement(&conclusion);
	free(all.members);
}

static void print_groups(const Pairing *pairing, Grouping grouping) {
	printf("\n%-12s  cases    loss in A    loss in B    B / A     95%% interval  B is\n", heading_of(grouping));
	for (Group group = {.by_case = pairing->common, .grouping = grouping}; next_group(&group);) {
		Conclusion conclusion = conclude(pairing, 1, 0, &group);
		Estimate ratio = conclusion.ratio;
		printf("%-12s %6zu %12.1f %12.1f %8.3f", group.label, group.count, mean_loss(pairing, 0, &group),
			   mean_loss(pairing, 1, &group), ratio.mean);
		if (group.count > 1) printf(" %7.3f to %5.3f  %s", ratio.low, ratio.high, conclusion.word);
		if (group.count == 1 && conclusion.has_setbacks) printf("%19s%s", "", conclusion.word);
		putchar('\n');
	}
}

static int by_rising_gain(const void *first, const void *second) {
	const Pair *a = first, *b = second;
	if (a->gain != b->gain) return a->gain < b->gain ? -1 : 1;
	return natural_order(a->before->worst->name, b->before->worst->name);
}

static void print_regressions(Pair *pairs, size_t count, size_t most, bool repeated) {
	qsort(pairs, count, sizeof *pairs, by_rising_gain);
	for (const Pair *pair = pairs; pair < pairs + count && pair->gain < 0 && most--; pair++) {
		if (pair == pairs)
			printf("\nlargest regressions  loss in A  loss in B     B - A%s  verdict in B\n",
				   repeated ? "  spread in A  spread in B" : "");
		printf("%-20s %9.0f %10.0f %+9.0f", pair->before->worst->name, pair->before->loss, pair->after->loss,
			   pair->after->loss - pair->before->loss);
		if (repeated) {
			print_spread(pair->before->spread, 12, 0);
			print_spread(pair->after->spread, 12, 0);
		}
		printf("  %s\n", VERDICT_NAMES[pair->after->worst->verdict]);
	}
}

void print_comparison(const Pairing *pairing, const Layout *layout) {
	size_t count = pairing->common->count;
	Pair *pairs = resize(NULL, count * sizeof *pairs);
	for (size_t c = 0; c < count; c++) {
		const CaseRuns *before = &pairing->common[0].at[c], *after = &pairing->common[1].at[c];
		pairs[c] = (Pair){before, after, before->loss - after->loss};
	}
	print_setbacks(pairing);
	print_legend(pairing);
	printf("%zu case%s in common, %zu only in A, %zu only in B\n", count, plural(count), pairing->others[0],
		   pairing->others[1]);
	print_differences(pairs, count);
	print_conclusion(pairing);
	for (int grouping = 0; grouping < GROUPINGS; grouping++)
		if (layout->by[grouping]) print_groups(pairing, (Grouping)grouping);
	print_regressions(pairs, count, layout->worst, is_repeated(pairing));
	free(pairs);
}

void print_pairing(const Pairing *pairing, const Layout *layout) {
	if (pairing->runs == 2)
		print_comparison(pairing, layout);
	else
		print_ranking(pairing, layout);
}
