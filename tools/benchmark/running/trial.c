#include "trial.h"

#include "../../common/tool.h"
#include "../../rules/files.h"
#include "../system/command.h"
#include "../system/process.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

static const double GRACE = 1.25; // times the limit: when a solver is killed

enum { INPUT, OUTPUT, ERRORS, FILES };

char *trial_path(const Rules *rules, const Case *chosen, long seed, const char *ending) {
	const char *stem = rules->keep ? chosen->stem : chosen->name;
	if (seed == NO_SEED) return text_of("%s/%s.%s", rules->folder, stem, ending);
	return text_of("%s/%s.seed%ld.%s", rules->folder, stem, seed, ending);
}

static void write_input(const char *path, const Case *chosen) {
	FILE *source = *chosen->path ? fopen(chosen->path, "rb") : NULL;
	if (*chosen->path && !source) fail("%s: %s", chosen->path, strerror(errno));
	FILE *file = fopen(path, "wb");
	if (!file) fail("%s: %s", path, strerror(errno));
	if (source) {
		for (int byte = getc_unlocked(source); byte != EOF; byte = getc_unlocked(source)) putc_unlocked(byte, file);
		fclose(source);
	} else {
		write_instance(file, chosen->family, chosen->seed);
	}
	if (fclose(file) != 0) fail("%s: %s", path, strerror(errno));
}

static Usage run_solver(const Rules *rules, const Case *chosen, long seed, const char *input, char *const *path) {
	char **command = with_seed(rules->command, seed), *stem = trial_path(rules, chosen, seed, "solver");
	size_t copies = use_copies(&rules->build, command, stem);
	Usage usage = run_process(command, input, path[OUTPUT], path[ERRORS], rules->seconds * GRACE);
	if (count_changed(&rules->build) > copies) usage = (Usage){.disturbed = true}; // it may have been the new build
	remove_copies(&rules->build, command);
	free_command(command);
	free(stem);
	return usage;
}

/* Reads the instance only now: a child's peak memory would count what its parent held. */
static void judge(const Rules *rules, const char *input, const char *output, Usage usage, Trial *trial) {
	static Instance instance;
	static Sales sales;
	Reason reason;
	Result *result = &trial->result;
	if (!read_instance(input, &instance, &reason)) fail("%s: %s", input, reason.text);
	result->checksum = checksum_of(&instance);
	result->buyers = instance.buyers;
	result->days = instance.days;
	result->boxes = instance.boxes;
	for (int i = 0; i < instance.buyers; i++) result->room += instance.limit[i];
	if (usage.flooded) {
		result->verdict = CRASHED;
		snprintf(trial->reason, sizeof trial->reason, "its %s reached the cap of %d MiB", usage.flooded,
				 OUTPUT_CAP_MIB);
	} else if (usage.wall > rules->seconds) {
		result->verdict = OVER_TIME;
		snprintf(trial->reason, sizeof trial->reason, "ran for %.2f s", usage.wall);
	} else if (usage.status != 0) {
		bool exited = WIFEXITED(usage.status);
		result->verdict = CRASHED;
		snprintf(trial->reason, sizeof trial->reason, "%s %d", exited ? "exit status" : "signal",
				 exited ? WEXITSTATUS(usage.status) : WTERMSIG(usage.status));
	} else if (!read_sales(output, &instance, &sales, &reason)) {
		if (reason.unreadable) fail("%s: %s", output, reason.text);
		result->verdict = INVALID;
		snprintf(trial->reason, sizeof trial->reason, "%s", reason.text);
	} else {
		result->score = score_of(&instance, &sales);
	}
}

/* The runs of one case share one kept input. */
static void share_input(const Rules *rules, const Case *chosen, const char *path) {
	char *shared = trial_path(rules, chosen, NO_SEED, "in");
	if (rename(path, shared) != 0) fail("%s: %s", shared, strerror(errno));
	free(shared);
}

bool run_trial(const Rules *rules, const Case *chosen, const Task *task, Trial *trial) {
	static const char *const ENDINGS[FILES] = {"in", "out", "err"};
	char *path[FILES];
	long seed = task->seed;
	require_build(&rules->build);
	export_settings(task->settings);
	for (int f = 0; f < FILES; f++) path[f] = trial_path(rules, chosen, seed, ENDINGS[f]);
	bool own_input = rules->keep || !*chosen->path;
	const char *input = own_input ? path[INPUT] : chosen->path;
	if (own_input) write_input(input, chosen);
	Usage usage = run_solver(rules, chosen, seed, input, path);
	bool ran = !usage.disturbed && !usage.start_error;
	*trial = (Trial){.result = {.name = chosen->name,
								.family = chosen->group,
								.file = chosen->path,
								.settings = task->settings,
								.seed = seed,
								.wall = usage.wall,
								.cpu = usage.cpu,
								.memory = usage.memory}};
	if (ran) judge(rules, input, path[OUTPUT], usage, trial);
	bool kept = ran && (rules->keep || trial->result.verdict != OK);
	if (kept && own_input) share_input(rules, chosen, input);
	for (int f = 0; f < FILES; f++) {
		if (!kept && (f != INPUT || own_input)) remove(path[f]);
		free(path[f]);
	}
	if (usage.start_error)
		fail("cannot run '%s' on %s: %s", rules->command[0], chosen->name, strerror(usage.start_error));
	return ran;
}
