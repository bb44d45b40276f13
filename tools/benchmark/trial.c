/* Runs a solver once on one case, and gives the verdict. */
#include "bench.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

static const double GRACE = 1.25; // times the limit: when a solver is killed
enum { GENERATOR_SECONDS = 60 };

/* The first line that has a letter or a digit, since a sanitizer's report opens with a rule. A file with no such line
 * gives its last, and an empty one gives nothing. */
static const char *first_line_of(const char *path) {
	char line[200] = "";
	bool has_words = false;
	FILE *file = fopen(path, "rb");
	if (!file) return "";
	while (!has_words && fgets(line, sizeof line, file))
		for (const char *at = line; *at; at++) has_words = has_words || isalnum((unsigned char)*at);
	fclose(file);
	return *line ? text_of("\"%s\"", printable(text_of("%.*s", (int)strcspn(line, "\r\n"), line))) : "";
}

/* The verdict on how a process ended, whatever it printed. */
static Verdict check_ending(Usage usage, double seconds, Reason *reason) {
	if (usage.flooded) {
		give_reason(reason, "its %s reached the cap of %d MiB", usage.flooded, OUTPUT_CAP_MIB);
		return CRASHED;
	}
	if (usage.wall > seconds) {
		give_reason(reason, "ran for %.2f s", usage.wall);
		return OVER_TIME;
	}
	if (usage.status == 0) return OK;
	bool exited = WIFEXITED(usage.status);
	give_reason(reason, "%s %d", exited ? "exit status" : "signal",
				exited ? WEXITSTATUS(usage.status) : WTERMSIG(usage.status));
	return CRASHED;
}

// ==== The input

static Words generator_command(const Case *chosen) {
	Words command = command_in(chosen->generator);
	return with_word(command, count_words(command), text_of("%" PRIu64, chosen->seed));
}

/* Returns whether it ended well. */
static bool run_generator(const Case *chosen, Streams files, Trial *trial) {
	Words command = generator_command(chosen);
	Usage usage = run_process(command, (Streams){"/dev/null", files.input, files.errors}, GENERATOR_SECONDS);
	Reason why = {0};
	if (usage.disturbed) {
		trial->ending = DISTURBED;
	} else if (usage.start_error) {
		give_reason(&trial->reason, "cannot run the generator '%s': %s", *command, strerror(usage.start_error));
	} else if (check_ending(usage, GENERATOR_SECONDS, &why) != OK) {
		const char *said = first_line_of(files.errors);
		give_reason(&trial->reason, "the generator failed: %s: %s%s%s", command_line(command), why.text,
					*said ? ", after saying " : "", said);
	}
	return !usage.disturbed && !*trial->reason.text;
}

static bool make_input(const Case *chosen, Streams files, Trial *trial) {
	if (*chosen->generator) return run_generator(chosen, files, trial);
	FILE *file = fopen(files.input, "wb");
	if (!file) fail("%s: %s", files.input, strerror(errno));
	if (!*chosen->path)
		write_instance(file, chosen->family, chosen->seed);
	else if (read_bytes(chosen->path, file) == NO_CHECKSUM)
		give_reason(&trial->reason, "%s: %s", chosen->path, strerror(errno));
	if (fclose(file) != 0) fail("%s: %s", files.input, strerror(errno));
	return !*trial->reason.text;
}

// ==== The run and its verdict

static void export_settings(const char *settings) {
	for (Words setting = split(settings, ' '); *setting; setting++) {
		Words sides = split(*setting, '=');
		if (setenv(sides[0], sides[1], 1) != 0) fail("cannot set %s in the environment", sides[0]);
	}
}

static Usage run_solver(const Plan *plan, const Solver *solver, const Task *task, Streams files) {
	const char *stem = run_path(plan, solver, task->chosen->name, task->seed, "solver");
	Words command = with_seed(solver->command, task->seed);
	size_t copies = use_copies(&solver->build, &command, stem);
	export_settings(task->settings);
	Usage usage = run_process(command, files, solver->file.results.origin.seconds * GRACE);
	if (count_changed(&solver->build) > copies) usage = (Usage){.disturbed = true}; // it may have been the new build
	remove_copies(copies, stem);
	return usage;
}

static void judge(const Instance *instance, const char *output, Usage usage, double seconds, Trial *trial) {
	static Sales sales;
	Result *result = &trial->result;
	if (usage.memory > JUDGE_MIB * 1024L) {
		give_reason(&trial->reason, "it used %.0f MiB, and the judge allows %d", (double)usage.memory / 1024,
					JUDGE_MIB);
		result->verdict = OVER_MEMORY;
		return;
	}
	result->verdict = check_ending(usage, seconds, &trial->reason);
	if (result->verdict != OK) return;
	if (read_sales(output, instance, &sales, &trial->reason))
		result->score = score_of(instance, &sales);
	else
		result->verdict = INVALID;
	if (trial->reason.unreadable) fail("%s: %s", output, trial->reason.text);
}

static Result result_of(const Task *task, const Instance *instance, Usage usage) {
	const Case *chosen = task->chosen;
	return (Result){.name = chosen->name,
					.family = chosen->group,
					.file = chosen->path,
					.generator = chosen->generator,
					.settings = task->settings,
					.seed = task->seed,
					.instance = fingerprint_of(instance),
					.wall = usage.wall,
					.cpu = usage.cpu,
					.memory = usage.memory};
}

/* The instance is read only after the run, because a child's peak memory would count what its parent held. */
static void run_and_judge(const Plan *plan, const Solver *solver, const Task *task, Streams files, Trial *trial) {
	static Instance instance;
	const Case *chosen = task->chosen;
	Reason why;
	Usage usage = run_solver(plan, solver, task, files);
	if (usage.start_error) {
		give_reason(&trial->reason, "cannot run '%s' on %s: %s", *solver->command, chosen->name,
					strerror(usage.start_error));
	} else if (usage.disturbed) {
		trial->ending = DISTURBED;
	} else if (!read_instance(files.input, &instance, &why)) {
		if (*chosen->generator)
			give_reason(&trial->reason, "the generator printed no instance: %s: %s",
						command_line(generator_command(chosen)), why.text);
		give_reason(&trial->reason, "%s: %s", *chosen->path ? chosen->path : files.input, why.text);
	} else {
		trial->result = result_of(task, &instance, usage);
		judge(&instance, files.output, usage, solver->file.results.origin.seconds, trial);
		trial->result.schedule_checksum = read_bytes(files.output, NULL);
		give_reason(&trial->bounds, "%s", broken_bounds(&instance));
		give_reason(&trial->noise, "%s", first_line_of(files.errors));
		trial->ending = JUDGED;
	}
}

static void settle_file(const char *working, const char *final, bool is_kept) {
	if (!is_kept) remove(working);
	if (is_kept && rename(working, final) != 0) fail("%s: %s", final, strerror(errno));
}

/* Files get their final names only with a verdict, so a run that has none replaces nothing. */
void run_trial(const Plan *plan, const Solver *solver, const Task *task, Trial *trial) {
	const Case *chosen = task->chosen;
	const char *name = chosen->name;
	bool own_input = solver->keeps_all || !*chosen->path;
	Streams files = {own_input ? run_path(plan, solver, name, task->seed, "in.tmp") : chosen->path,
					 run_path(plan, solver, name, task->seed, "out.tmp"),
					 run_path(plan, solver, name, task->seed, "err.tmp")};
	if (!own_input || make_input(chosen, files, trial)) run_and_judge(plan, solver, task, files, trial);
	bool is_kept = trial->ending == JUDGED && (solver->keeps_all || trial->result.verdict != OK);
	if (own_input) settle_file(files.input, run_path(plan, solver, name, NO_SEED, "in"), is_kept);
	settle_file(files.output, run_path(plan, solver, name, task->seed, "out"), is_kept);
	settle_file(files.errors, run_path(plan, solver, name, task->seed, "err"), is_kept);
}
