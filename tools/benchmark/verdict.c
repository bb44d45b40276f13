/* Whether one run is better than another. The judge adds up scores, so one zero can outweigh every small gain. */
#include "report.h"

#include <math.h>

// ==== A busy machine. A solver's budget is wall time, so if something else has the cores, it searches less.

static const double FAIR_SHARE = 0.85; // of the processor time that was to be had; an idle machine gives over 0.95
static const double LEAST_SECONDS = 0.03; // of processor time: less is mostly the start of a process, and says nothing

static const char BUSY_ADVICE[] = "Run it again on an idle machine, with --jobs within its cores.";

/* The seconds that a run took on the cases where more of them could have raised its score, and a rival's on those. */
typedef struct {
	double wall, cpu, rival_wall, rival_cpu;
} Times;

/* Adds the mean of a case's valid runs. One that fails may have hung, which takes no processor time. */
static void add_times(const Record *record, double *wall, double *cpu) {
	for (size_t r = 0; r < record->count; r++) {
		if (record->runs[r]->verdict != OK) continue;
		*wall += record->runs[r]->wall / (double)(record->count - record->failures);
		*cpu += record->runs[r]->cpu / (double)(record->count - record->failures);
	}
}

/* A solver stops early at the ceiling, and loses nothing there by being slowed. Below it, it runs to its budget. */
static Times times_of(Record *const *cases, Record *const *rivals, const Group *group) {
	Times sum = {0};
	for (size_t m = 0; m < group->count; m++) {
		const Record *own = cases[group->places[m]];
		Times one = {0};
		add_times(own, &one.wall, &one.cpu);
		add_times(rivals[group->places[m]], &one.rival_wall, &one.rival_cpu);
		if (own->loss <= CEILING || one.wall == 0 || one.rival_cpu < LEAST_SECONDS) continue;
		sum = (Times){sum.wall + one.wall, sum.cpu + one.cpu, sum.rival_wall + one.rival_wall,
					  sum.rival_cpu + one.rival_cpu};
	}
	return sum;
}

/* Whether the run got much less processor time than its rival, and not because it asked for less. A shorter budget
 * lowers the processor time but not its share of the wall time. A busy machine under a budget of work lowers only the
 * share. A rival's share can be above 1, if it has several threads. */
static bool is_starved(Times times) {
	if (times.cpu >= FAIR_SHARE * times.rival_cpu) return false;
	return times.cpu / times.wall < FAIR_SHARE * fmin(times.rival_cpu / times.rival_wall, 1);
}

void warn_if_busy(const Results *results) {
	Group all = all_of(results->case_count);
	Times times = times_of(results->cases, results->cases, &all);
	if (times.cpu >= FAIR_SHARE * times.wall || solver_option(results, "--steps") > 0) return;
	fprintf(stderr, "warning: in %s, the solver had a processor for only %.0f%% of its time.\n", results->path,
			100 * times.cpu / times.wall);
	fprintf(stderr, "A busy machine lowers the scores. %s\n", BUSY_ADVICE);
}

// ==== The cases that the runs share

static bool all_have(const Pairing *pairing, const char *name) {
	for (int run = 1; run < pairing->runs; run++) {
		const Record *found = find_case(pairing->results[run], name);
		if (!found) return false;
		for (int earlier = 0; earlier < run; earlier++)
			if (!is_same_instance(found->worst->instance, find_case(pairing->results[earlier], name)->worst->instance))
				fail("the case '%s' is a different instance in runs %c and %c", name, 'A' + earlier, 'A' + run);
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
		const char *name = first->cases[c]->worst->name;
		if (!all_have(pairing, name)) continue;
		for (int run = 0; run < pairing->runs; run++)
			pairing->common[run][count] = find_case(pairing->results[run], name);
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
	static const Finding BOTH_WAYS = {"mixed", "the result is mixed"};
	int run = conclusion->run, rival = conclusion->rival;
	if (count_shared_failures(pairing, run, rival, group) == group->count)
		return (Finding){"no verdict: both failed", "none, because both failed on every case"};
	if (was_slowed(pairing, run, rival, group) || was_slowed(pairing, rival, run, group))
		return (Finding){"no verdict: busy machine", "none, because one run got much less processor time"};
	bool own = has_setback(pairing, run, rival, group), other = has_setback(pairing, rival, run, group);
	bool lower = conclusion->ratio.high < 1;
	bool higher = conclusion->ratio.low > 1;
	if (own && other) return BOTH_WAYS;
	if (lower && conclusion->gain > 0 && !own && !pairing->other_zeros[run]) return (Finding){"better", NULL};
	if (higher && conclusion->gain < 0 && !other && !pairing->other_zeros[rival]) return (Finding){"worse", NULL};
	if (own || other) return (Finding){own ? "riskier" : "safer", NULL};
	if (group->count < 2) return (Finding){"no verdict: one case", "none, because one case is too few"};
	return lower || higher ? BOTH_WAYS : (Finding){"no clear difference", "no clear difference"};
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
