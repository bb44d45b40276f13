/* Setbacks: the cases on which one run failed or collapsed more often than another. */
#include "report.h"

enum { COLLAPSE_FACTOR = 10, COLLAPSE_MARGIN = 100000 }; // a collapse loses this factor of the best loss, and this more

typedef enum { FAILED, COLLAPSED, NO_SETBACK } Setback;

/* Counts the runs that were this bad or worse, on a case where a loss of `best` is possible. */
static size_t count_as_bad(const Record *record, Setback setback, long best) {
	size_t count = 0;
	for (size_t r = 0; r < record->count; r++) {
		const Result *run = record->runs[r];
		bool needless_zero = run->score == 0 && loss_of(run) > best;
		bool collapsed = needless_zero || loss_of(run) > COLLAPSE_FACTOR * best + COLLAPSE_MARGIN;
		count += run->verdict != OK || (setback == COLLAPSED && collapsed);
	}
	return count;
}

/* Shares are compared, because the two may have run the case a different number of times. */
static Setback setback_on(const Pairing *pairing, int run, int rival, size_t place) {
	const Record *own = pairing->common[run][place], *other = pairing->common[rival][place];
	long best = own->lowest < other->lowest ? own->lowest : other->lowest;
	for (Setback setback = FAILED; setback < NO_SETBACK; setback++)
		if (count_as_bad(own, setback, best) * other->count > count_as_bad(other, setback, best) * own->count)
			return setback;
	return NO_SETBACK;
}

bool has_setback(const Pairing *pairing, int run, int rival, const Group *group) {
	for (size_t m = 0; m < group->count; m++)
		if (setback_on(pairing, run, rival, group->places[m]) != NO_SETBACK) return true;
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

size_t count_setbacks(const Pairing *pairing, int run) {
	size_t count = 0;
	for (size_t place = 0; place < pairing->all.count; place++) count += gravest_on(pairing, run, place) != NO_SETBACK;
	return count;
}

size_t count_shared_failures(const Pairing *pairing, int run, int rival, const Group *group) {
	size_t count = 0;
	for (size_t m = 0; m < group->count; m++) {
		const Record *own = pairing->common[run][group->places[m]], *other = pairing->common[rival][group->places[m]];
		count += own->failures == own->count && other->failures == other->count;
	}
	return count;
}

static const char *describe_setback(const Result *worst) {
	const char *seed = worst->seed == NO_SEED ? "" : text_of("seed %ld, ", worst->seed);
	const char *what = worst->verdict == OK ? text_of("loss %ld", loss_of(worst)) : VERDICT_NAMES[worst->verdict];
	return text_of("%s (%s%s)", printable(worst->name), seed, what);
}

static void name_setbacks(const Pairing *pairing, int run, Setback setback) {
	enum { MOST_NAMED = 5 };
	const char *named = "", *rival = run ? "A" : "B";
	size_t count = 0;
	for (size_t place = 0; place < pairing->all.count; place++)
		if (gravest_on(pairing, run, place) == setback && count++ < MOST_NAMED)
			named = text_of("%s%s%s", named, *named ? ", " : "", describe_setback(pairing->common[run][place]->worst));
	if (!count) return;
	printf("warning: %c %s on %zu case%s where %s did not%s: %s", 'A' + run, setback == FAILED ? "failed" : "collapsed",
		   count, plural(count), pairing->runs > 2 ? "another run" : rival,
		   has_repeats(pairing->results[run]) ? ", or less often" : "", named);
	puts(count > MOST_NAMED ? text_of(" and %zu more", count - MOST_NAMED) : "");
}

void warn_of_setbacks(const Pairing *pairing, int run) {
	size_t zeros = pairing->other_zeros[run];
	name_setbacks(pairing, run, FAILED);
	name_setbacks(pairing, run, COLLAPSED);
	if (zeros)
		printf("warning: %c scored 0 on %zu case%s that cannot be compared, for want of a result in another run\n",
			   'A' + run, zeros, plural(zeros));
}
