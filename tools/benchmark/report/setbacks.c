#include "setbacks.h"

#include "../../common/tool.h"

#include <stdio.h>

enum { COLLAPSE_FACTOR = 10, COLLAPSE_MARGIN = 100000 }; // a collapse loses this factor of the best loss, and this more
enum { MOST_NAMED = 5 };

typedef enum { FAILED, COLLAPSED, NO_SETBACK } Setback;
static const char *const SETBACK_NAMES[NO_SETBACK] = {"failed", "collapsed"};

/* Whether a solver's run was this bad or worse, on a case where a loss of `best` is possible. */
static bool is_as_bad(const Result *result, Setback setback, long best) {
	if (result->verdict != OK) return true;
	bool needless_zero = result->score == 0 && loss_of(result) > best;
	return setback == COLLAPSED && (needless_zero || loss_of(result) > COLLAPSE_FACTOR * best + COLLAPSE_MARGIN);
}

static size_t count_as_bad(const CaseRuns *entry, Setback setback, long best) {
	size_t count = 0;
	for (const Result *result = entry->first; result; result = next_run(result))
		count += is_as_bad(result, setback, best);
	return count;
}

/* Shares are compared, because the two may have run the case a different number of times. */
static Setback setback_on(const Pairing *pairing, int run, int rival, size_t place) {
	const CaseRuns *own = &pairing->common[run].at[place], *other = &pairing->common[rival].at[place];
	long best = own->lowest < other->lowest ? own->lowest : other->lowest;
	for (Setback setback = FAILED; setback < NO_SETBACK; setback++)
		if (count_as_bad(own, setback, best) * other->runs > count_as_bad(other, setback, best) * own->runs)
			return setback;
	return NO_SETBACK;
}

bool has_setback(const Pairing *pairing, int run, int rival, const Group *group) {
	for (size_t m = 0; m < group->count; m++)
		if (setback_on(pairing, run, rival, group->members[m]) != NO_SETBACK) return true;
	return false;
}

/* The gravest setback of a run on a case, against any other run. */
static Setback gravest_on(const Pairing *pairing, int run, size_t place) {
	Setback gravest = NO_SETBACK;
	for (int rival = 0; rival < pairing->runs; rival++) {
		Setback setback = setback_on(pairing, run, rival, place);
		if (setback < gravest) gravest = setback;
	}
	return gravest;
}

static size_t count_of_kind(const Pairing *pairing, int run, Setback setback) {
	size_t count = 0;
	for (size_t place = 0; place < pairing->common->count; place++) count += gravest_on(pairing, run, place) == setback;
	return count;
}

size_t count_setbacks(const Pairing *pairing, int run) {
	return count_of_kind(pairing, run, FAILED) + count_of_kind(pairing, run, COLLAPSED);
}

static void print_case(const CaseRuns *entry) {
	const Result *worst = entry->worst;
	printf(" %s (", worst->name);
	if (worst->seed != NO_SEED) printf("seed %ld, ", worst->seed);
	if (worst->verdict == OK)
		printf("loss %ld)", loss_of(worst));
	else
		printf("%s)", VERDICT_NAMES[worst->verdict]);
}

static void print_kind(const Pairing *pairing, int run, Setback setback) {
	size_t count = count_of_kind(pairing, run, setback), named = 0;
	if (!count) return;
	printf("warning: %c %s on %zu case%s where %s did not%s:", 'A' + run, SETBACK_NAMES[setback], count, plural(count),
		   pairing->runs > 2 ? "another run"
		   : run             ? "A"
							 : "B",
		   pairing->common[run].most_runs > 1 ? ", or less often" : "");
	for (size_t place = 0; place < pairing->common->count && named < MOST_NAMED; place++) {
		if (gravest_on(pairing, run, place) != setback) continue;
		if (named++) putchar(',');
		print_case(&pairing->common[run].at[place]);
	}
	if (count > named) printf(" and %zu more", count - named);
	putchar('\n');
}

void print_setbacks(const Pairing *pairing) {
	for (int run = 0; run < pairing->runs; run++) {
		size_t zeros = pairing->other_zeros[run];
		print_kind(pairing, run, FAILED);
		print_kind(pairing, run, COLLAPSED);
		if (zeros)
			printf("warning: %c scored 0 on %zu case%s that cannot be compared, for want of a result in another run\n",
				   'A' + run, zeros, plural(zeros));
	}
}
