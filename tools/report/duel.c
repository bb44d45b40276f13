/* The tables that set run B against run A, case by case. */
#include "report.h"

#include <math.h>
#include <stdlib.h>

enum { A, B };

typedef enum { REGRESSIONS = -1, WINS = 1 } Side; // the sign of their gain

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

static int by_falling_change(const void *first, const void *second) {
	const Pair *a = first, *b = second;
	if (fabs(a->gain) != fabs(b->gain)) return fabs(a->gain) > fabs(b->gain) ? -1 : 1;
	return natural_order(a->before->worst->name, b->before->worst->name);
}

static void print_change(const Pair *pair, bool repeated) {
	printf("%-20s %9.0f %10.0f %+9.0f", printable(pair->before->worst->name), pair->before->loss, pair->after->loss,
		   -pair->gain);
	if (repeated) printf(" %12s %12s", spread_text(spread_of(pair->before), 0), spread_text(spread_of(pair->after), 0));
	printf("  %s\n", VERDICT_NAMES[pair->after->worst->verdict]);
}

/* Of the runs whose schedule was kept, the one with the highest score times `sign`, or NULL. */
static const Result *extreme_kept(const Record *record, long sign) {
	const Result *extreme = NULL;
	for (size_t r = 0; r < record->count; r++) {
		const Result *run = record->runs[r];
		if ((!extreme || sign * run->score > sign * extreme->score) && has_schedule(run)) extreme = run;
	}
	return extreme;
}

/* The command that shows a change. With repeats, it takes the two schedules that are furthest apart on its side. */
static void print_view_command(const Pair *pair, Side side) {
	const Result *before = extreme_kept(pair->before, -side), *after = extreme_kept(pair->after, side);
	if (!before || !after) return;
	const char *input = find_input(after);
	if (!input) input = find_input(before);
	const char *const command[] = {"tools/view", input, before->schedule, after->schedule, NULL};
	if (input) printf("to see %s: %s > page.html\n", printable(after->name), printable(command_line(command)));
}

static void print_largest(const Pairing *pairing, const Pair *pairs, size_t most, Side side) {
	Pair *chosen = zeroed(pairing->all.count, sizeof *chosen);
	size_t count = 0;
	for (size_t p = 0; p < pairing->all.count; p++)
		if (pairs[p].gain * (double)side > 0) chosen[count++] = pairs[p];
	qsort(chosen, count, sizeof *chosen, by_falling_change);
	if (count > most) count = most;
	if (!count) return;
	printf("\nlargest %-11s  loss in A  loss in B     B - A%s  verdict in B\n", side == WINS ? "wins" : "regressions",
		   is_repeated(pairing) ? "  spread in A  spread in B" : "");
	for (size_t p = 0; p < count; p++) print_change(&chosen[p], is_repeated(pairing));
	for (size_t p = 0; p < count; p++) print_view_command(&chosen[p], side);
}

void print_duel(const Pairing *pairing, const Layout *layout) {
	size_t count = pairing->all.count;
	Conclusion conclusion = conclude(pairing, B, A, &pairing->all);
	Pair *pairs = zeroed(count, sizeof *pairs);
	for (size_t c = 0; c < count; c++) {
		const Record *before = pairing->common[A][c], *after = pairing->common[B][c];
		pairs[c] = (Pair){before, after, before->loss - after->loss};
	}
	print_heading(pairing, "", &conclusion);
	printf("%zu case%s in common, %zu only in A, %zu only in B\n", count, plural(count), count_others(pairing, A),
		   count_others(pairing, B));
	print_differences(pairing, pairs);
	print_ratio(pairing, conclusion.ratio);
	print_disagreement(&conclusion);
	for (Grouping grouping = BY_FAMILY; grouping < GROUPINGS; grouping++)
		if (layout->by[grouping]) print_paired_groups(pairing, grouping);
	print_largest(pairing, pairs, layout->worst, REGRESSIONS);
	print_largest(pairing, pairs, layout->worst, WINS);
}
