/* Records a trial that has its verdict. */
#include "bench.h"

#include <errno.h>
#include <string.h>

/* Any solver's result on this case, or NULL. */
static const Result *earlier_result(const Benchmark *benchmark, const char *name) {
	for (int s = 0; s < benchmark->solver_count; s++) {
		const Record *record = find_case(&benchmark->solvers[s].file.results, name);
		if (record) return record->worst;
	}
	return NULL;
}

static const char *why_other_instance(const Benchmark *benchmark, const Result *result, const Result *earlier) {
	const Plan *plan = &benchmark->plan;
	const Result *chosen = look_up(&plan->names, result->name, 0);
	if (is_same_instance((earlier ? earlier : chosen)->instance, result->instance)) return NULL;
	if (!earlier && !*result->file)
		return text_of("%s is not the instance that %s was run on: choose it without --rerun", result->name,
					   benchmark->options->rerun);
	return text_of("the instance of '%s' changed during the run%s", result->name,
				   *result->generator ? ": a generator must print the same for the same seed" : "");
}

/* Once a file proves to be an output, the rows are written without it. Those that a stream has taken cannot be. */
static void forget_outputs(Benchmark *benchmark) {
	if (count_outputs(&benchmark->watch) == benchmark->known_outputs) return;
	benchmark->known_outputs = count_outputs(&benchmark->watch);
	for (Solver *solver = benchmark->solvers; solver < benchmark->solvers + benchmark->solver_count; solver++) {
		ResultsFile *file = &solver->file;
		if (file->written && !file->is_ordinary) continue;
		file->results.origin.identity = identify(benchmark, solver);
		if (file->written) rewrite_results(file);
	}
}

static void keep_file(const char *working, const char *final) {
	if (rename(working, final) != 0) fail("%s: %s", final, strerror(errno));
}

/* An earlier benchmark's failures go when its results do, which is with the first of the new ones. */
static void save_trial(const Plan *plan, const Trial *trial) {
	Solver *solver = trial->solver;
	Result result = trial->result;
	Streams kept = kept_files(plan, solver, &result);
	const char *folder = solver->keeps_all ? whole_path(solver->folder) : NULL;
	result.schedule = folder ? text_of("%s/%s", folder, last_name(kept.output)) : "";
	add_result(&solver->file.results, result);
	save_results(&solver->file);
	if (solver->file.results.count == 1 && !solver->file.is_displaced) remove_old_failures(plan, solver);
	if (!solver->keeps_all && result.verdict == OK) return;
	if (strcmp(trial->files.input, result.file) != 0) keep_file(trial->files.input, kept.input);
	keep_file(trial->files.output, kept.output);
	keep_file(trial->files.errors, kept.errors);
}

static void mention_trial(const Benchmark *benchmark, const Trial *trial) {
	Solver *solver = trial->solver;
	const Result *result = &trial->result;
	const char *run = result->seed == NO_SEED ? result->name : text_of("%s, seed %ld", result->name, result->seed);
	if (benchmark->solver_count > 1) run = text_of("%s, by %s", run, solver->file.results.origin.identity.command);
	if (result->verdict != OK)
		tell("%s: %s: %s (output kept in %s)", run, VERDICT_NAMES[result->verdict], trial->reason.text, solver->folder);
	if (!*trial->noise.text) return;
	solver->noisy_runs++;
	if (!solver->noise || result->verdict == OK) // a failure's stderr is kept, so it is the other kind that goes unseen
		solver->noise = text_of("%s: %s", run, trial->noise.text);
}

const char *record_trial(Benchmark *benchmark, const Trial *trial) {
	const Result *result = &trial->result, *earlier = earlier_result(benchmark, result->name);
	const char *mismatch = why_other_instance(benchmark, result, earlier);
	if (mismatch) return mismatch;
	forget_outputs(benchmark);
	save_trial(&benchmark->plan, trial);
	if (!earlier && *trial->bounds.text)
		tell("note: %s is outside the judge's bounds: %s", result->name, trial->bounds.text);
	mention_trial(benchmark, trial);
	return NULL;
}
