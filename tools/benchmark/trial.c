#include "trial.h"

#include "../common/tool.h"
#include "../rules/files.h"
#include "process.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>

static const double GRACE = 1.25; // times the limit: when a solver is killed

enum { INPUT, OUTPUT, ERRORS, FILES };

/* The place in the command of the value of its own --seed, or else that of its end. */
static size_t seed_place(char *const *command) {
	size_t place = 1;
	while (command[place] && strcmp(command[place - 1], "--seed") != 0) place++;
	return place;
}

long seed_of(const Rules *rules, int repeat) {
	if (rules->repeats == 1) return NO_SEED;
	const char *own = rules->command[seed_place(rules->command)];
	uint64_t first = own ? seed_named(own) : 1;
	if (first > 100000000000000) fail("with --repeat, the solver's --seed must be at most 1e14");
	return (long)first + repeat;
}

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

static Usage run_solver(const Rules *rules, long seed, const char *input, char *const *path) {
	static char option[] = "--seed";
	size_t words = 0, place = seed_place(rules->command);
	while (rules->command[words]) words++;
	char **command = resize(NULL, (words + 3) * sizeof *command), *value = text_of("%ld", seed);
	for (size_t w = 0; w < words + 3; w++) command[w] = w < words ? rules->command[w] : NULL;
	if (seed != NO_SEED && place == words) command[place++] = option;
	if (seed != NO_SEED) command[place] = value;
	Usage usage = run_process(command, input, path[OUTPUT], path[ERRORS], rules->seconds * GRACE);
	free(value);
	free(command);
	return usage;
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

/* A full file is the real cause of whatever failure followed it. */
static void blame_the_cap(const char *path, const char *stream, Trial *trial) {
	struct stat about;
	if (stat(path, &about) != 0 || about.st_size < OUTPUT_CAP_MIB << 20) return;
	snprintf(trial->reason, sizeof trial->reason, "its %s reached the cap of %d MiB", stream, OUTPUT_CAP_MIB);
}

/* The runs of one case share one kept input. */
static void share_input(const Rules *rules, const Case *chosen, const char *path) {
	char *shared = trial_path(rules, chosen, NO_SEED, "in");
	if (rename(path, shared) != 0) fail("%s: %s", shared, strerror(errno));
	free(shared);
}

bool run_trial(const Rules *rules, const Case *chosen, long seed, Trial *trial) {
	static const char *const ENDINGS[FILES] = {"in", "out", "err"};
	char *path[FILES];
	for (int f = 0; f < FILES; f++) path[f] = trial_path(rules, chosen, seed, ENDINGS[f]);
	bool own_input = rules->keep || !*chosen->path;
	const char *input = own_input ? path[INPUT] : chosen->path;
	if (own_input) write_input(input, chosen);
	Usage usage = run_solver(rules, seed, input, path);
	bool ran = !usage.disturbed && !usage.start_error;
	*trial = (Trial){.result = {.name = chosen->name,
								.family = chosen->group,
								.file = chosen->path,
								.seed = seed,
								.wall = usage.wall,
								.cpu = usage.cpu,
								.memory = usage.memory}};
	if (ran) judge(rules, input, path[OUTPUT], usage, trial);
	blame_the_cap(path[OUTPUT], "stdout", trial);
	blame_the_cap(path[ERRORS], "stderr", trial);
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
