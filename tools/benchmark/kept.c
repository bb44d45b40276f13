/* The files that are kept of each run: those of failures, or with --keep, all. */
#include "bench.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* They are named after the case, less its ".in" unless that would be another case's name. */
Streams kept_files(const Plan *plan, const Solver *solver, const Result *run) {
	const char *dot = strrchr(run->name, '.');
	const char *stem = dot && !strcmp(dot, ".in") ? text_of("%.*s", (int)(dot - run->name), run->name) : run->name;
	stem = text_of("%s/%s", solver->folder, look_up(&plan->names, stem, 0) ? run->name : stem);
	const char *seed = seed_suffix(run->seed);
	return (Streams){text_of("%s.in", stem), text_of("%s%s.out", stem, seed), text_of("%s%s.err", stem, seed)};
}

static bool is_instance(const Plan *plan, const char *path) {
	for (size_t c = 0; c < plan->case_count; c++)
		if (*plan->cases[c]->file && is_same_file(path, plan->cases[c]->file)) return true;
	return false;
}

/* The user may be running the very instances that failed before, and those stay. */
void remove_old_failures(const Plan *plan, const Solver *solver) {
	for (Words path = paths_in(text_of("%s/", solver->failed_folder)); *path; path++)
		if (ends_with(*path, ".out") || ends_with(*path, ".err") ||
			(ends_with(*path, ".in") && !is_instance(plan, *path)))
			remove(*path);
}

static void link_as_worst(const Solver *solver, const char *path, const char *name) {
	const char *link = text_of("%s/worst/%s", solver->folder, name);
	make_folder(folder_part(link));
	remove(link);
	if (symlink(text_of("../%s", last_name(path)), link) != 0) tell("note: %s: %s", link, strerror(errno));
}

/* A run that was resumed may not have kept the schedules of its first part, and those cases are passed over. */
void point_to_worst(const Plan *plan, const Solver *solver, bool by_gap) {
	const Results *results = &solver->file.results;
	Record **sorted = worst_first(results, by_gap);
	for (size_t rank = 0; rank < results->case_count; rank++) {
		const Result *worst = sorted[rank]->worst;
		Streams kept = kept_files(plan, solver, worst);
		if (!is_same_file(kept.output, worst->schedule) || !has_schedule(worst)) continue;
		link_as_worst(solver, kept.input, "case.in");
		link_as_worst(solver, kept.output, "case.out");
		tell("to see the worst case%s: tools/view %s %s > page.html", rank ? " that was kept" : "",
			 shell_word(kept.input), shell_word(kept.output));
		return;
	}
}
