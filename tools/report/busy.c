/* Notices a busy machine. A solver's budget is wall time, so if something else has the cores, it searches less. */
#include "report.h"

#include <math.h>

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

static Times times_against(const Pairing *pairing, int run, int rival, const Group *group) {
	return times_of(pairing->common[run], pairing->common[rival], group);
}

bool was_starved(const Pairing *pairing, int run, int rival, const Group *group) {
	return is_starved(times_against(pairing, run, rival, group));
}

void warn_if_starved(const Pairing *pairing, int run) {
	int rival = 0;
	while (rival < pairing->runs && !pairing->starved[run][rival]) rival++;
	if (rival == pairing->runs) return;
	Times times = times_against(pairing, run, rival, &pairing->all);
	printf("warning: where %c ran to its budget, it got %.1f s of processor time in %.1f s, and %c got %.1f s in %.1f "
		   "s.\n",
		   'A' + run, times.cpu, times.wall, 'A' + rival, times.rival_cpu, times.rival_wall);
	printf("Speed is score, and the machine was busy during %c. %s\n", 'A' + run, BUSY_ADVICE);
}

void warn_if_busy(const Results *results) {
	Group all = all_of(results->case_count);
	Times times = times_of(results->cases, results->cases, &all);
	if (times.cpu >= FAIR_SHARE * times.wall || has_work_budget(&results->origin.identity)) return;
	tell("warning: in %s, the solver had a processor for only %.0f%% of its time.", results->path,
		 100 * times.cpu / times.wall);
	tell("A busy machine lowers the scores. %s", BUSY_ADVICE);
}
