/* Whether one run is better than another. The judge adds up scores, so one zero can outweigh every small gain. */
#include "report.h"

#include <math.h>

// ==== The cases that the runs share

static bool all_have(const Pairing *pairing, const Result *wanted) {
	int witness = 0; // the run that `wanted` is from: the first to have a checksum
	for (int run = 1; run < pairing->runs; run++) {
		const Record *found = find_case(pairing->results[run], wanted->name);
		if (!found) return false;
		if (!is_same_instance(found->worst->instance, wanted->instance))
			fail("the case '%s' is a different instance in runs %c and %c", wanted->name, 'A' + witness, 'A' + run);
		if (wanted->instance.checksum != NO_CHECKSUM || found->worst->instance.checksum == NO_CHECKSUM) continue;
		wanted = found->worst;
		witness = run;
	}
	return true;
}

static size_t count_zeros(Record *const *cases, size_t count) {
	size_t zeros = 0;
	for (size_t c = 0; c < count; c++) zeros += cases[c]->worst->score == 0;
	return zeros;
}

static Times times_against(const Pairing *pairing, int run, int rival, const Group *group) {
	return times_of(pairing->common[run], pairing->common[rival], group);
}

bool pair_cases(Pairing *pairing) {
	const Results *first = pairing->results[0];
	size_t count = 0;
	for (int run = 0; run < pairing->runs; run++) pairing->common[run] = zeroed(first->case_count, sizeof(Record *));
	for (size_t c = 0; c < first->case_count; c++) {
		const Result *wanted = first->cases[c]->worst;
		if (!all_have(pairing, wanted)) continue;
		for (int run = 0; run < pairing->runs; run++)
			pairing->common[run][count] = find_case(pairing->results[run], wanted->name);
		count++;
	}
	pairing->all = all_of(count);
	for (int run = 0; run < pairing->runs; run++) {
		const Results *results = pairing->results[run];
		pairing->other_zeros[run] =
			count_zeros(results->cases, results->case_count) - count_zeros(pairing->common[run], count);
		for (int rival = 0; rival < pairing->runs; rival++)
			pairing->starved[run][rival] = is_starved(times_against(pairing, run, rival, &pairing->all));
	}
	return count > 0;
}

// ==== Setbacks: cases on which one run failed or collapsed more often than another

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

static bool has_setback(const Pairing *pairing, int run, int rival, const Group *group) {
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

// ==== The conclusion

static Estimate loss_ratio(const Pairing *pairing, int run, int rival, const Group *group) {
	double *logarithms = zeroed(group->count, sizeof *logarithms);
	for (size_t m = 0; m < group->count; m++) {
		const Record *own = pairing->common[run][group->places[m]], *other = pairing->common[rival][group->places[m]];
		logarithms[m] = log((own->loss + LOSS_FLOOR) / (other->loss + LOSS_FLOOR));
	}
	Estimate estimate = sign_flip_estimate(logarithms, group->count);
	return (Estimate){exp(estimate.mean), exp(estimate.low), exp(estimate.high)};
}

static bool was_slowed(const Pairing *pairing, int run, int rival, const Group *group) {
	return pairing->starved[run][rival] || is_starved(times_against(pairing, run, rival, group));
}

static Finding finding_of(const Pairing *pairing, const Conclusion *conclusion, const Group *group) {
	static const Finding MIXED = {"mixed", "the result is mixed"};
	int run = conclusion->run, rival = conclusion->rival;
	if (count_shared_failures(pairing, run, rival, group) == group->count)
		return (Finding){"no verdict: both failed", "none, because both failed on every case"};
	if (was_slowed(pairing, run, rival, group) || was_slowed(pairing, rival, run, group))
		return (Finding){"no verdict: busy machine", "none, because one run got much less processor time"};
	bool own = has_setback(pairing, run, rival, group), other = has_setback(pairing, rival, run, group);
	bool lower = conclusion->ratio.high < 1;
	bool higher = conclusion->ratio.low > 1;
	if (own && other) return MIXED;
	if (lower && conclusion->gain > 0 && !own && !pairing->other_zeros[run]) return (Finding){"better", NULL};
	if (higher && conclusion->gain < 0 && !other && !pairing->other_zeros[rival]) return (Finding){"worse", NULL};
	if (own || other) return (Finding){own ? "riskier" : "safer", NULL};
	if (group->count < 2) return (Finding){"no verdict: one case", "none, because one case is too few"};
	return lower || higher ? MIXED : (Finding){"no clear difference", "no clear difference"};
}

Conclusion conclude(const Pairing *pairing, int run, int rival, const Group *group) {
	Conclusion conclusion = {.run = run,
							 .rival = rival,
							 .ratio = loss_ratio(pairing, run, rival, group),
							 .gain = mean_loss(pairing->common[rival], group) - mean_loss(pairing->common[run], group)};
	conclusion.finding = finding_of(pairing, &conclusion, group);
	return conclusion;
}

// ==== The warnings that go with it

static void warn_if_starved(const Pairing *pairing, int run) {
	int rival = 0;
	while (rival < pairing->runs && !pairing->starved[run][rival]) rival++;
	if (rival == pairing->runs) return;
	Times times = times_against(pairing, run, rival, &pairing->all);
	printf("warning: where %c ran to its budget, it got %.1f s of processor time in %.1f s, and %c got %.1f s in %.1f "
		   "s.\n",
		   'A' + run, times.cpu, times.wall, 'A' + rival, times.rival_cpu, times.rival_wall);
	printf("Speed is score, and the machine was busy during %c. %s\n", 'A' + run, BUSY_ADVICE);
}

static const char *describe_setback(const Result *worst) {
	const char *seed = worst->seed == NO_SEED ? "" : text_of("seed %ld, ", worst->seed);
	const char *what = worst->verdict == OK ? text_of("loss %ld", loss_of(worst)) : VERDICT_NAMES[worst->verdict];
	return text_of("%s (%s%s)", worst->name, seed, what);
}

static void warn_of_setbacks(const Pairing *pairing, int run, Setback setback) {
	enum { MOST_NAMED = 5 };
	const Results *results = pairing->results[run];
	const char *named = "", *rival = run ? "A" : "B";
	size_t count = 0;
	for (size_t place = 0; place < pairing->all.count; place++)
		if (gravest_on(pairing, run, place) == setback && count++ < MOST_NAMED)
			named = text_of("%s%s%s", named, *named ? ", " : "", describe_setback(pairing->common[run][place]->worst));
	if (!count) return;
	printf("warning: %c %s on %zu case%s where %s did not%s: %s", 'A' + run, setback == FAILED ? "failed" : "collapsed",
		   count, plural(count), pairing->runs > 2 ? "another run" : rival,
		   results->count > results->case_count ? ", or less often" : "", named);
	puts(count > MOST_NAMED ? text_of(" and %zu more", count - MOST_NAMED) : "");
}

void print_warnings(const Pairing *pairing) {
	for (int run = 0; run < pairing->runs; run++) {
		size_t zeros = pairing->other_zeros[run];
		warn_if_starved(pairing, run);
		warn_of_setbacks(pairing, run, FAILED);
		warn_of_setbacks(pairing, run, COLLAPSED);
		if (zeros)
			printf("warning: %c scored 0 on %zu case%s that cannot be compared, for want of a result in another run\n",
				   'A' + run, zeros, plural(zeros));
	}
}
