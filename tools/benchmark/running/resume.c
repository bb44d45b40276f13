#include "resume.h"

#include "../../common/tool.h"
#include "../../rules/files.h"
#include "../results/format.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static void check_origin(const Origin *saved, const Origin *own, Fault *fault) {
	if (strcmp(saved->command, own->command) != 0) note_fault(fault, "it was made by another command");
	if (strcmp(saved->label, own->label) != 0) note_fault(fault, "it has another --label");
	if (fabs(saved->seconds - own->seconds) > 1e-6 * own->seconds)
		note_fault(fault, "its --limit was %g", saved->seconds);
	if (saved->build != own->build) note_fault(fault, "it was made by another build of the solver");
}

static void check_instance(const Case *chosen, const Result *saved, Fault *fault) {
	Reason reason;
	Instance *instance = resize(NULL, sizeof *instance); // given back, or it would count in each solver's peak memory
	if (!read_instance(chosen->path, instance, &reason) || checksum_of(instance) != saved->checksum)
		note_fault(fault, "the instance %s has changed", chosen->path);
	free(instance);
}

static void check_runs(const Results *saved, const Tasks *tasks, Fault *fault) {
	size_t chosen_again = 0;
	for (const Task *task = tasks->at; task < tasks->at + tasks->count; task++) {
		const Case *chosen = &tasks->cases.at[task->place];
		const Result *result = find_run(saved, chosen->name, task->seed);
		if (!result) continue;
		chosen_again++;
		if (strcmp(result->settings, task->settings) != 0) note_fault(fault, "it was made with another --vary");
		if (*chosen->path && result == find_case(saved, chosen->name)) check_instance(chosen, result, fault);
	}
	if (chosen_again < saved->count)
		note_fault(fault, "these options do not choose %zu of its runs", saved->count - chosen_again);
}

static void check_saved(const Results *saved, const ResultsFile *file, const Tasks *tasks, Fault *fault) {
	if (saved->count && saved->origin.build == NO_CHECKSUM)
		note_fault(fault, "it is in an older format, which does not say what build made it");
	if (!has_own_header(file->path)) note_fault(fault, "another program has changed its columns or its encoding");
	if (!saved->count || *fault->text) return;
	check_origin(&saved->origin, &file->rows.origin, fault);
	check_runs(saved, tasks, fault);
}

bool resume_file(ResultsFile *file, const Tasks *tasks, Fault *fault) {
	Results saved = {0};
	struct stat about;
	*fault = (Fault){""};
	if (!file->is_ordinary) {
		note_fault(fault, "it is not an ordinary file");
	} else if (stat(file->path, &about) == 0 && about.st_size > 0 && try_results(file->path, &saved, fault)) {
		check_saved(&saved, file, tasks, fault);
		if (!*fault->text && !continue_results_file(file, &saved)) note_fault(fault, "%s", strerror(errno));
	}
	free_results(&saved);
	return !*fault->text;
}
