/* The cases and tasks of a benchmark, in memory. */
#include "bench.h"

#include <string.h>

const Result *add_case(Plan *plan, Result chosen) {
	const Result *namesake = look_up(&plan->names, chosen.name, 0);
	if (namesake && strcmp(namesake->file, chosen.file) != 0)
		fail("%s and %s would both be the case '%s': run them apart", namesake->file, chosen.file, chosen.name);
	if (namesake) fail("the case '%s' is chosen twice", chosen.name);
	Result *added = memcpy(zeroed(1, sizeof chosen), &chosen, sizeof chosen);
	plan->cases = with_room(plan->cases, plan->case_count, sizeof(Result *));
	plan->cases[plan->case_count++] = added;
	file_under(&plan->names, added->name, 0, added);
	return added;
}

void add_task(Plan *plan, const Result *chosen, long seed, const char *settings) {
	plan->tasks = with_room(plan->tasks, plan->count, sizeof(Result));
	Result *task = &plan->tasks[plan->count++];
	*task = *chosen;
	task->seed = seed;
	task->settings = settings;
}

const char *task_noun(const Plan *plan, size_t count) {
	return text_of("%s%s", plan->count > plan->case_count ? "run" : "case", plural(count));
}
