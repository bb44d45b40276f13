/* Runs and judges one trial, in a process of its own. Whatever is not the solver's doing gets no verdict. */
#include "bench.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const double GRACE = 1.25; // times the limit: when a solver is killed
enum { GENERATOR_SECONDS = 60 };

static _Noreturn void end_worker(Trial *trial, Ending ending) {
	trial->ending = ending == DISTURBED && was_interrupted() ? LOST : ending;
	_exit(0);
}

static _Noreturn void give_up(Trial *trial, const char *subject, const char *cause) {
	give_reason(&trial->reason, "%s: %s", subject, cause);
	end_worker(trial, BROKEN);
}

static _Noreturn void give_up_writing(Trial *trial, int cause) {
	give_up(trial, text_of("cannot write the files of %s in %s", trial->result.name, trial->solver->folder),
			strerror(cause));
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

/* Returns only if the command ran undisturbed, and all that it printed was saved. */
static Usage run_for(const Benchmark *benchmark, Trial *trial, Words command, Streams streams, double seconds) {
	Usage usage = run_watched(&benchmark->watch, command, streams, seconds);
	if (usage.write_error) give_up_writing(trial, usage.write_error);
	if (usage.disturbed) end_worker(trial, DISTURBED);
	return usage;
}

static const char *seed_of_case(const Result *task) { return strrchr(task->name, '-') + 1; }

static Words generator_command(const Benchmark *benchmark, const Trial *trial) {
	return with_last(benchmark->generator, seed_of_case(&trial->result));
}

static void run_generator(const Benchmark *benchmark, Trial *trial) {
	Words command = generator_command(benchmark, trial);
	Streams streams = {"/dev/null", trial->files.input, trial->files.errors};
	Usage usage = run_for(benchmark, trial, command, streams, GENERATOR_SECONDS);
	Reason why = {0};
	if (usage.start_error)
		give_up(trial, text_of("cannot run the generator '%s'", *command), strerror(usage.start_error));
	trial->is_generators_fault = true;
	if (check_ending(usage, GENERATOR_SECONDS, &why) != OK)
		give_up(trial, text_of("the generator failed: %s", command_line(command)), why.text);
	Fingerprint instance;
	if (!check_instance(trial->files.input, &instance, &why))
		give_up(trial, text_of("the generator printed no instance: %s", command_line(command)), why.text);
	trial->is_generators_fault = false;
}

static void write_input(Trial *trial) {
	const Result *task = &trial->result;
	FILE *file = fopen(trial->files.input, "wb");
	if (file && !*task->file) write_instance(file, family_named(task->family), seed_named(seed_of_case(task)));
	if (file && *task->file && read_bytes(task->file, file) == NO_CHECKSUM) give_up(trial, task->file, strerror(errno));
	if (!file || !close_written(file)) give_up_writing(trial, errno);
}

static Usage run_solver(const Benchmark *benchmark, Trial *trial) {
	const Result *task = &trial->result;
	Words command = with_seed(trial->solver->command, task->seed);
	for (Words setting = split(task->settings, ' '); *setting; setting++)
		if (putenv(text_of("%s", *setting)) != 0) give_up(trial, *setting, strerror(errno));
	Usage usage = run_for(benchmark, trial, command, trial->files, benchmark->options->seconds * GRACE);
	if (usage.start_error)
		give_up(trial, text_of("cannot run '%s' on %s", *command, task->name), strerror(usage.start_error));
	return usage;
}

static Verdict judge(Trial *trial, const Instance *instance, Usage usage, double seconds) {
	static Sales sales;
	if (usage.memory > JUDGE_MIB * 1024L) {
		give_reason(&trial->reason, "it used %ld MiB, and the judge allows %d", usage.memory / 1024, JUDGE_MIB);
		return OVER_MEMORY;
	}
	Verdict verdict = check_ending(usage, seconds, &trial->reason);
	if (verdict == OK && !read_sales(trial->files.output, instance, &sales, &trial->reason)) verdict = INVALID;
	if (verdict == OK) trial->result.score = score_of(instance, &sales);
	return verdict;
}

/* A solver may have failed for want of room for files of its own. */
static void refuse_accidents(Trial *trial) {
	if (access(trial->files.output, R_OK) != 0) {
		trial->reason = (Reason){0};
		give_up(trial, trial->files.output, strerror(errno));
	}
	if (trial->result.verdict == OK || !(is_disk_full(".") || is_disk_full(trial->solver->workspace))) return;
	trial->reason = (Reason){0};
	give_up(trial, text_of("the solver failed on %s while a disk was full", trial->result.name), strerror(ENOSPC));
}

/* The instance is read only after the run, because a child's peak memory would count what its parent held. */
void run_worker(const Benchmark *benchmark, Trial *trial) {
	static Instance instance;
	Result *result = &trial->result;
	Reason why;
	become_worker();
	if (*result->generator)
		run_generator(benchmark, trial);
	else if (strcmp(trial->files.input, result->file) != 0)
		write_input(trial);
	Usage usage = run_solver(benchmark, trial);
	if (!read_instance(trial->files.input, &instance, &why))
		give_up(trial, *result->file ? result->file : trial->files.input, why.text);
	result->instance = fingerprint_of(&instance);
	result->verdict = judge(trial, &instance, usage, benchmark->options->seconds);
	refuse_accidents(trial);
	result->wall = usage.wall;
	result->cpu = usage.cpu;
	result->memory = usage.memory;
	result->schedule_checksum = read_bytes(trial->files.output, NULL);
	give_reason(&trial->bounds, "%s", broken_bounds(&instance));
	give_reason(&trial->noise, "%s", gist_of(trial->files.errors));
	end_worker(trial, JUDGED);
}
