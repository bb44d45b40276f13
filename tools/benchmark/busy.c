/* Tells when something else had the cores. A solver's budget is wall time, so it then searches less and scores less. */
#include "report.h"

#include <math.h>

static const double FAIR_SHARE = 0.85; // of the processor time that was to be had; an idle machine gives over 0.95
static const double LEAST_SECONDS = 0.03; // of processor time: less is mostly the start of a process, and says nothing

const char BUSY_ADVICE[] = "Run it again on an idle machine, with --jobs within its cores.";

/* Adds the mean of a case's valid runs. One that fails may have hung, which takes no processor time. */
static void add_times(const Record *record, double *wall, double *cpu) {
	for (size_t r = 0; r < record->count; r++) {
		if (record->runs[r]->verdict != OK) continue;
		*wall += record->runs[r]->wall / (double)(record->count - record->failures);
		*cpu += record->runs[r]->cpu / (double)(record->count - record->failures);
	}
}

/* A solver stops early at the ceiling, and loses nothing there by being slowed. Below it, it runs to its budget. */
Times times_of(Record *const *cases, Record *const *rivals, const Group *group) {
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

/* A shorter budget lowers the processor time but not its share of the wall time. A busy machine under a budget of work
 * lowers only the share. A rival's share can be above 1, if it has several threads. */
bool is_starved(Times times) {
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
