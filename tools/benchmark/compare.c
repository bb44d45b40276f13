/* The tables that set runs against each other. */
#include "report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { A, B };

static const char *sentence_of(const Conclusion *conclusion) {
	const Finding *finding = &conclusion->finding;
	return finding->sentence ? finding->sentence : text_of("%c is %s", 'A' + conclusion->run, finding->word);
}

static void print_legend(const Pairing *pairing) {
	for (int run = 0; run < pairing->runs; run++) {
		const Results *results = pairing->results[run];
		if (pairing->runs == 2 && !*results->origin.label && !*results->origin.command) continue;
		printf("%c: %s", 'A' + run, results->path);
		if (*results->origin.label) printf(", \"%s\"", results->origin.label);
		if (*results->origin.command) printf(", by %s", results->origin.command);
		if (is_partial(results)) printf(", partial: %zu of %zu runs", results->count, results->origin.planned);
		putchar('\n');
	}
}

/* The cases of a run that some other run lacks. */
static size_t count_others(const Pairing *pairing, int run) {
	return pairing->results[run]->case_count - pairing->all.count;
}

/* A line, if the ratio and the mean score favour different runs. */
static void print_disagreement(const Conclusion *conclusion) {
	static const double ROUNDING = 1e-7; // a smaller gain, or distance of the ratio from 1, is a tie
	int by_ratio = conclusion->ratio.mean < 1 ? conclusion->run : conclusion->rival;
	int by_score = conclusion->gain > 0 ? conclusion->run : conclusion->rival;
	if (fabs(conclusion->ratio.mean - 1) < ROUNDING || fabs(conclusion->gain) < ROUNDING || by_ratio == by_score)
		return;
	printf("the ratio and the mean score disagree: the ratio favours %c, but %c scores %.1f more on average, and the "
		   "judge adds up scores\n",
		   'A' + by_ratio, 'A' + by_score, fabs(conclusion->gain));
}

// ==== Two runs: B against A, case by case

typedef struct {
	const Record *before, *after;
	double gain;
} Pair;

static bool is_repeated(const Pairing *pairing) {
	return has_repeats(pairing->results[A]) || has_repeats(pairing->results[B]);
}

static void print_differences(const Pairing *pairing, const Pair *pairs) {
	const Group *all = &pairing->all;
	size_t wins = 0, losses = 0, failed = count_shared_failures(pairing, B, A, all);
	double *gains = zeroed(all->count, sizeof *gains);
	for (size_t p = 0; p < all->count; p++) {
		gains[p] = pairs[p].gain;
		wins += gains[p] > 0;
		losses += gains[p] < 0;
	}
	size_t ties = all->count - wins - losses - failed;
	printf("B against A: %zu win%s, %zu tie%s, %zu %s", wins, plural(wins), ties, plural(ties), losses,
		   losses == 1 ? "loss" : "losses");
	puts(failed ? text_of(", and %zu failed in both", failed) : "");
	printf("mean loss: %.1f in A, %.1f in B\n", mean_loss(pairing->common[A], all), mean_loss(pairing->common[B], all));
	Estimate gain = student_estimate(gains, all->count);
	printf("mean score difference (B - A): %+.1f", gain.mean);
	puts(all->count > 1 ? text_of(", 95%% interval %+.1f to %+.1f", gain.low, gain.high) : "");
}

static void print_ratio(const Pairing *pairing, Estimate ratio) {
	const Group *all = &pairing->all;
	if (is_repeated(pairing))
		printf("mean spread between solver seeds: %s in A, %s in B\n",
			   spread_text(mean_spread(pairing->common[A], all), 1),
			   spread_text(mean_spread(pairing->common[B], all), 1));
	printf("loss ratio (B / A): %.3f, ", ratio.mean);
	puts(all->count > 1 ? text_of("95%% interval %.3f to %.3f", ratio.low, ratio.high)
						: "too few cases for an interval");
}

static void print_paired_groups(const Pairing *pairing, Grouping grouping) {
	printf("\n%-12s  cases    loss in A    loss in B    B / A     95%% interval  B is\n", heading_of(grouping));
	for (const Group *group = groups_of(pairing->common[A], pairing->all.count, grouping); group->label; group++) {
		Conclusion conclusion = conclude(pairing, B, A, group);
		Estimate ratio = conclusion.ratio;
		printf("%-12s %6zu %12.1f %12.1f %8.3f %16s  %s\n", group->label, group->count,
			   mean_loss(pairing->common[A], group), mean_loss(pairing->common[B], group), ratio.mean,
			   group->count > 1 ? text_of("%.3f to %.3f", ratio.low, ratio.high) : "", conclusion.finding.word);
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
			   -pair->gain);
		if (repeated)
			printf(" %12s %12s", spread_text(spread_of(pair->before), 0), spread_text(spread_of(pair->after), 0));
		printf("  %s\n", VERDICT_NAMES[pair->after->worst->verdict]);
	}
}

static void print_pair(const Pairing *pairing, const Layout *layout) {
	size_t count = pairing->all.count;
	Conclusion conclusion = conclude(pairing, B, A, &pairing->all);
	Pair *pairs = zeroed(count, sizeof *pairs);
	for (size_t c = 0; c < count; c++) {
		const Record *before = pairing->common[A][c], *after = pairing->common[B][c];
		pairs[c] = (Pair){before, after, before->loss - after->loss};
	}
	printf("verdict: %s\n", sentence_of(&conclusion));
	print_warnings(pairing);
	print_legend(pairing);
	printf("%zu case%s in common, %zu only in A, %zu only in B\n", count, plural(count), count_others(pairing, A),
		   count_others(pairing, B));
	print_differences(pairing, pairs);
	print_ratio(pairing, conclusion.ratio);
	print_disagreement(&conclusion);
	for (Grouping grouping = BY_FAMILY; grouping < GROUPINGS; grouping++)
		if (layout->by[grouping]) print_paired_groups(pairing, grouping);
	print_regressions(pairs, count, layout->worst, is_repeated(pairing));
}

// ==== More runs: each against the best loss of each case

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
	int alike = 0;
	for (int other = 0; other < pairing->runs; other++)
		alike += !strcmp(pairing->results[other]->origin.command, own->command);
	return *own->label ? own->label : *own->command && alike == 1 ? own->command : pairing->results[run]->path;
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
	printf("verdict: %c ranks first; against %c: %s\n", 'A' + leader, 'A' + rival, sentence_of(&conclusion));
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
	for (const Group *group = groups_of(pairing->common[A], pairing->all.count, grouping); group->label; group++) {
		printf("%-12s %6zu", group->label, group->count);
		for (int run = 0; run < pairing->runs; run++) printf(" %7.2f%%", standing_of(pairing, run, group).relative);
		putchar('\n');
	}
}

static void print_ranking(const Pairing *pairing, const Layout *layout) {
	Standing standings[MOST_RUNS] = {{0}};
	for (int run = 0; run < pairing->runs; run++) {
		standings[run] = standing_of(pairing, run, &pairing->all);
		standings[run].setbacks = count_setbacks(pairing, run);
	}
	qsort(standings, (size_t)pairing->runs, sizeof *standings, best_first);
	print_leader(pairing, standings, layout->baseline);
	print_warnings(pairing);
	print_legend(pairing);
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

bool print_comparison(const Results **runs, int count, const Layout *layout) {
	Pairing pairing = {.results = runs, .runs = count};
	if (!pair_cases(&pairing)) return false;
	if (count == 2)
		print_pair(&pairing, layout);
	else
		print_ranking(&pairing, layout);
	return true;
}
