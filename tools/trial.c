#include "trial.h"

#include "common.h"
#include "files.h"
#include "process.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

static const double GRACE = 1.25; // times the limit: when a solver is killed

enum { INPUT, OUTPUT, ERRORS, FILES };

static void generate_file(const char *path, const Case *chosen) {
	FILE *file = fopen(path, "w");
	if (file) write_instance(file, chosen->family, chosen->seed);
	if (!file || fclose(file) != 0) fail("%s: %s", path, strerror(errno));
}

/* Reads the instance only now: a child's peak memory would count what its parent held. */
static void judge(const Rules *rules, const char *input, const char *output, Usage usage, Trial *trial) {
	static Instance instance;
	static Sales sales;
	Reason reason;
	Result *result = &trial->result;
	if (!read_instance(input, &instance, &reason)) fail("%s: %s", input, reason.text);
	result->buyers = instance.buyers;
	result->days = instance.days;
	result->boxes = instance.boxes;
	for (int i = 0; i < instance.buyers; i++) result->room += instance.limit[i];
	if (usage.wall > rules->seconds) {
		result->verdict = OVER_TIME;
		snprintf(trial->reason, sizeof trial->reason, "ran for %.2f s", usage.wall);
	} else if (usage.status != 0) {
		bool exited = WIFEXITED(usage.status);
		result->verdict = CRASHED;
		snprintf(trial->reason, sizeof trial->reason, "%s %d", exited ? "exit status" : "signal",
				 exited ? WEXITSTATUS(usage.status) : WTERMSIG(usage.status));
	} else if (!read_sales(output, &instance, &sales, &reason)) {
		result->verdict = INVALID;
		snprintf(trial->reason, sizeof trial->reason, "%s", reason.text);
	} else {
		result->score = score_of(&instance, &sales);
	}
}

bool run_trial(const Rules *rules, const Case *chosen, Trial *trial) {
	static const char *const ENDINGS[FILES] = {"in", "out", "err"};
	char *path[FILES];
	for (int f = 0; f < FILES; f++) path[f] = text_of("%s/%s.%s", rules->folder, chosen->name, ENDINGS[f]);
	const char *input = chosen->path ? chosen->path : path[INPUT];
	if (!chosen->path) generate_file(input, chosen);
	Usage usage = run_process(rules->command, input, path[OUTPUT], path[ERRORS], rules->seconds * GRACE);
	bool ran = !usage.interrupted && !usage.start_error;
	*trial = (Trial){.result = {.name = chosen->name,
								.family = chosen->group,
								.wall = usage.wall,
								.cpu = usage.cpu,
								.memory = usage.memory}};
	if (ran) judge(rules, input, path[OUTPUT], usage, trial);
	for (int f = 0; f < FILES; f++) {
		if (trial->result.verdict == OK && (f != INPUT || !chosen->path)) remove(path[f]);
		free(path[f]);
	}
	if (usage.start_error)
		fail("cannot run '%s' on %s: %s", rules->command[0], chosen->name, strerror(usage.start_error));
	return ran;
}
