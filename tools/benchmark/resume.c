/* Goes on with a saved run. */
#include "bench.h"

#include <math.h>
#include <string.h>

/* A file that the saved run named and does not list was its output. */
static void recall_outputs(const Benchmark *benchmark, const Solver *solver, const Identity *saved) {
	const Watch *watch = &benchmark->watch;
	Words names = names_for(benchmark, solver);
	for (Watched *file = watch->files; file < watch->files + watch->count; file++)
		if (has_word(names, file->path) && !lists_file(saved, file->path)) file->is_output = true;
}

static void check_origin(const Results *saved, const Origin *own, Reason *reason) {
	const Identity *then = &saved->origin.identity, *now = &own->identity;
	if (saved->is_mixed) give_reason(reason, "it has rows of several runs");
	if (strcmp(then->command, now->command) != 0) give_reason(reason, "it was made by another command");
	if (strcmp(saved->origin.label, own->label) != 0) give_reason(reason, "it has another --label");
	if (fabs(then->seconds - now->seconds) > 1e-6 * now->seconds)
		give_reason(reason, "its --limit was %g", then->seconds);
	if (has_whole_identity(then)) {
		const char *difference = other_files(then, now) ? other_files(then, now) : other_environment(then, now);
		if (difference) give_reason(reason, "it was made %s", difference);
	} else if (saved->origin.build != own->build) {
		give_reason(reason, "it was made by another build of the solver or the generator");
	}
}

static void check_runs(const Results *saved, const Plan *plan, Reason *reason) {
	size_t chosen_again = 0;
	for (const Result *task = plan->tasks; task < plan->tasks + plan->count; task++) {
		const Result *result = find_run(saved, task->name, task->seed);
		if (!result) continue;
		chosen_again++;
		if (strcmp(result->settings, task->settings) != 0) give_reason(reason, "it was made with another --vary");
		if (strcmp(result->generator, task->generator) != 0) give_reason(reason, "it was made by another --generator");
		if (!is_same_instance(task->instance, result->instance))
			give_reason(reason, "the instance %s has changed", *task->file ? task->file : task->name);
	}
	if (chosen_again < saved->count)
		give_reason(reason, "these options do not choose %zu of its runs", saved->count - chosen_again);
}

static void check_format(const Results *saved, Reason *reason) {
	if (saved->count && saved->origin.build == NO_CHECKSUM)
		give_reason(reason, "it is in an older format, which does not say what build made it");
	if (saved->version < FIRST_RESUMABLE_VERSION)
		give_reason(reason, "another program has changed its columns or its encoding");
}

void resume(const Benchmark *benchmark, Solver *solver) {
	Results *own = &solver->file.results;
	Reason reason;
	if (!solver->file.is_ordinary) fail("%s: cannot resume: it is not an ordinary file", own->path);
	if (facts_of(own->path).st_size == 0) return;
	const Results *saved = try_results(own->path, &reason);
	const Identity *then = &saved->origin.identity;
	if (has_whole_identity(then)) recall_outputs(benchmark, solver, then);
	own->origin.identity = identify(benchmark, solver);
	check_format(saved, &reason);
	if (saved->count) check_origin(saved, &own->origin, &reason);
	check_runs(saved, &benchmark->plan, &reason);
	if (*reason.text) fail("%s: cannot resume: %s", own->path, reason.text);
	mention_torn_row(saved);
	if (!saved->count) return;
	if (!has_whole_identity(then))
		tell("note: %s is of version %d, which records only programs: its other files and its environment are taken to "
			 "be as they are now",
			 own->path, saved->version);
	for (size_t r = 0; r < saved->count; r++) add_result(own, *saved->rows[r]);
	rewrite_results(&solver->file);
}
