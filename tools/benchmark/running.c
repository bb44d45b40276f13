/* Runs the plan. Each trial, which is one solver's run of one task, has a worker process of its own. */
#include "bench.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

// ==== A worker

static const double GRACE = 1.25; // times the limit: when a solver is killed
enum { GENERATOR_SECONDS = 60 };

typedef enum { BROKEN, DISTURBED, JUDGED } Ending;

/* Bench and the worker share it, so none of it can point to the worker's own memory. */
typedef struct {
	pid_t worker; // 0 once it has ended
	Solver *solver;
	const Result *task;
	Streams files; // which get their final names only with a verdict, so a run that has none replaces nothing
	Ending ending;
	Result result;
	Reason reason; // why it is broken, or its verdict is not ok
	Reason bounds; // those of the judge that its instance breaks
	Reason noise; // the first line that the solver wrote to stderr
} Trial;

static bool has_own_input(const Trial *trial) { return trial->solver->keeps_all || !*trial->task->file; }
static bool is_kept(const Trial *trial) { return trial->solver->keeps_all || trial->result.verdict != OK; }

static _Noreturn void end_worker(Trial *trial, Ending ending) {
	trial->ending = ending == DISTURBED && was_interrupted() ? BROKEN : ending;
	if (ending == JUDGED && is_kept(trial)) _exit(0);
	if (has_own_input(trial)) remove(trial->files.input);
	remove(trial->files.output);
	remove(trial->files.errors);
	_exit(0);
}

static _Noreturn void give_up(Trial *trial, const char *subject, const char *cause) {
	give_reason(&trial->reason, "%s: %s", subject, cause);
	end_worker(trial, BROKEN);
}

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

static Words generator_command(const Result *task) {
	Words command = command_in(task->generator);
	return with_word(command, count_words(command), strrchr(task->name, '-') + 1);
}

static void run_generator(Trial *trial) {
	Words command = generator_command(trial->task);
	Usage usage =
		run_process(command, (Streams){"/dev/null", trial->files.input, trial->files.errors}, GENERATOR_SECONDS);
	const char *said = first_line_of(trial->files.errors);
	Reason why = {0};
	if (usage.disturbed) end_worker(trial, DISTURBED);
	if (usage.start_error)
		give_up(trial, text_of("cannot run the generator '%s'", *command), strerror(usage.start_error));
	if (check_ending(usage, GENERATOR_SECONDS, &why) != OK)
		give_up(trial, text_of("the generator failed: %s", command_line(command)),
				text_of("%s%s%s", why.text, *said ? ", after saying " : "", said));
}

static void write_input(Trial *trial) {
	const Result *task = trial->task;
	FILE *file = fopen(trial->files.input, "wb");
	if (file && !*task->file)
		write_instance(file, family_named(task->family), seed_named(strrchr(task->name, '-') + 1));
	if (file && *task->file && read_bytes(task->file, file) == NO_CHECKSUM) give_up(trial, task->file, strerror(errno));
	if (!file || fclose(file) != 0) give_up(trial, trial->files.input, strerror(errno));
}

static Usage run_solver(Trial *trial) {
	const Solver *solver = trial->solver;
	Words command = with_seed(solver->command, trial->task->seed);
	size_t copies = use_copies(&solver->build, &command);
	for (Words setting = split(trial->task->settings, ' '); *setting; setting++)
		if (putenv(text_of("%s", *setting)) != 0) give_up(trial, *setting, strerror(errno));
	Usage usage = run_process(command, trial->files, solver->file.results.origin.seconds * GRACE);
	bool may_be_new_build = count_changed(&solver->build) > copies;
	if (usage.disturbed || may_be_new_build) end_worker(trial, DISTURBED);
	if (usage.start_error)
		give_up(trial, text_of("cannot run '%s' on %s", *command, trial->task->name), strerror(usage.start_error));
	return usage;
}

static Verdict judge(Trial *trial, const Instance *instance, Usage usage) {
	static Sales sales;
	if (usage.memory > JUDGE_MIB * 1024L) {
		give_reason(&trial->reason, "it used %ld MiB, and the judge allows %d", usage.memory / 1024, JUDGE_MIB);
		return OVER_MEMORY;
	}
	Verdict verdict = check_ending(usage, trial->solver->file.results.origin.seconds, &trial->reason);
	if (verdict == OK && !read_sales(trial->files.output, instance, &sales, &trial->reason)) verdict = INVALID;
	if (trial->reason.unreadable) fail("%s: %s", trial->files.output, trial->reason.text);
	if (verdict == OK) trial->result.score = score_of(instance, &sales);
	return verdict;
}

/* The instance is read only after the run, because a child's peak memory would count what its parent held. */
static _Noreturn void run_worker(Trial *trial) {
	static Instance instance;
	const Result *task = trial->task;
	Result *result = &trial->result;
	Reason why;
	become_worker();
	if (*task->generator) run_generator(trial);
	if (!*task->generator && has_own_input(trial)) write_input(trial);
	Usage usage = run_solver(trial);
	if (!read_instance(trial->files.input, &instance, &why)) {
		if (!*task->generator) give_up(trial, *task->file ? task->file : trial->files.input, why.text);
		give_up(trial, text_of("the generator printed no instance: %s", command_line(generator_command(task))),
				why.text);
	}
	result->instance = fingerprint_of(&instance);
	result->verdict = judge(trial, &instance, usage);
	result->wall = usage.wall;
	result->cpu = usage.cpu;
	result->memory = usage.memory;
	result->schedule_checksum = read_bytes(trial->files.output, NULL);
	give_reason(&trial->bounds, "%s", broken_bounds(&instance));
	give_reason(&trial->noise, "%s", first_line_of(trial->files.errors));
	end_worker(trial, JUDGED);
}

// ==== Recording a trial

/* Any solver's result on this case, or NULL. */
static const Result *earlier_result(const Benchmark *benchmark, const char *name) {
	for (int s = 0; s < benchmark->solver_count; s++) {
		const Record *record = find_case(&benchmark->solvers[s].file.results, name);
		if (record) return record->worst;
	}
	return NULL;
}

static void keep_file(const char *working, const char *final) {
	if (rename(working, final) != 0) fail("%s: %s", final, strerror(errno));
}

/* An earlier benchmark's failures go when its results do, which is with the first of the new ones. */
static void save_trial(const Plan *plan, Trial *trial) {
	Solver *solver = trial->solver;
	Streams kept = kept_files(plan, solver, trial->task);
	const char *folder = solver->keeps_all ? whole_path(solver->folder) : NULL;
	trial->result.schedule = folder ? text_of("%s/%s", folder, last_name(kept.output)) : "";
	save_result(&solver->file, trial->result);
	if (solver->file.results.count == 1 && !solver->file.is_displaced) remove_old_failures(plan, solver);
	if (!is_kept(trial)) return;
	if (has_own_input(trial)) keep_file(trial->files.input, kept.input);
	keep_file(trial->files.output, kept.output);
	keep_file(trial->files.errors, kept.errors);
}

static void mention_trial(const Benchmark *benchmark, const Trial *trial) {
	Solver *solver = trial->solver;
	const Result *result = &trial->result;
	const char *run = result->seed == NO_SEED ? result->name : text_of("%s, seed %ld", result->name, result->seed);
	if (benchmark->solver_count > 1) run = text_of("%s, by %s", run, solver->file.results.origin.command);
	if (result->verdict != OK)
		fprintf(stderr, "%s: %s: %s (output kept in %s)\n", run, VERDICT_NAMES[result->verdict], trial->reason.text,
				solver->folder);
	if (!*trial->noise.text) return;
	solver->noisy_runs++;
	if (!solver->noise || result->verdict == OK) // a failure's stderr is kept, so it is the other kind that goes unseen
		solver->noise = text_of("%s: %s", run, trial->noise.text);
}

// ==== Many trials, several at a time

/* A turn is a trial's place in the order of the benchmark. */
typedef struct {
	Benchmark *benchmark;
	Trial *trials; // one for each job
	int jobs, running;
	size_t turns, next, done, resumed; // those resumed were done before it began
	double began;
	bool stopping;
} Workers;

static void start_trial(Workers *workers, Trial *trial, Solver *solver, const Result *task) {
	Streams kept = kept_files(&workers->benchmark->plan, solver, task);
	*trial = (Trial){.solver = solver, .task = task, .result = *task};
	trial->files = (Streams){has_own_input(trial) ? text_of("%s.in.tmp", kept.output) : task->file,
							 text_of("%s.tmp", kept.output), text_of("%s.tmp", kept.errors)};
	fflush(NULL); // or a worker that fails would write the buffers again
	pid_t worker = fork();
	if (worker < 0) fail("cannot start a process: %s", strerror(errno));
	if (worker == 0) run_worker(trial);
	trial->worker = worker;
	workers->running++;
}

static void start_trials(Workers *workers) {
	size_t solvers = (size_t)workers->benchmark->solver_count;
	for (Trial *trial = workers->trials; trial < workers->trials + workers->jobs && !workers->stopping; trial++) {
		for (; !trial->worker && workers->next < workers->turns; workers->next++) {
			size_t place = workers->next / solvers;
			Solver *solver = &workers->benchmark->solvers[(place + workers->next) % solvers];
			const Result *task = &workers->benchmark->plan.tasks[place];
			if (!find_run(&solver->file.results, task->name, task->seed)) start_trial(workers, trial, solver, task);
		}
	}
}

/* Only the first cause is given, because the other workers are likely to meet the same one. */
static void stop_trials(Workers *workers, const char *cause) {
	if (*cause && !workers->stopping) fprintf(stderr, "bench: %s\n", cause);
	workers->stopping = true;
	for (const Trial *trial = workers->trials; trial < workers->trials + workers->jobs; trial++)
		if (trial->worker) dismiss(trial->worker);
}

static void show_progress(const Workers *workers) {
	const Benchmark *benchmark = workers->benchmark;
	fprintf(stderr, "%zu of %zu %s", workers->done, workers->turns,
			benchmark->solver_count > 1 ? "runs" : task_noun(&benchmark->plan, workers->turns));
	if (workers->done == workers->resumed) return;
	double each = (seconds_now() - workers->began) / (double)(workers->done - workers->resumed);
	long left = (long)(each * (double)(workers->turns - workers->done));
	fprintf(stderr, ", about %ld:%02ld left", left / 60, left % 60);
}

static void record_trial(Workers *workers, Trial *trial) {
	const Result *result = &trial->result, *earlier = earlier_result(workers->benchmark, result->name);
	if (earlier && !is_same_instance(earlier->instance, result->instance)) {
		stop_trials(workers, text_of("the instance of '%s' changed during the run%s", result->name,
									 *result->generator ? ": a generator must print the same for the same seed" : ""));
		return;
	}
	save_trial(&workers->benchmark->plan, trial);
	workers->done++;
	if (!earlier && *trial->bounds.text)
		fprintf(stderr, "note: %s is outside the judge's bounds: %s\n", result->name, trial->bounds.text);
	mention_trial(workers->benchmark, trial);
}

static void await_trial(Workers *workers) {
	if (isatty(STDERR_FILENO)) show_progress(workers);
	pid_t worker = wait(NULL);
	if (isatty(STDERR_FILENO)) fputs("\r\033[K", stderr);
	for (Trial *trial = workers->trials; trial < workers->trials + workers->jobs; trial++) {
		if (trial->worker != worker) continue;
		trial->worker = 0;
		workers->running--;
		if (trial->ending == JUDGED)
			record_trial(workers, trial);
		else if (trial->ending == BROKEN)
			stop_trials(workers, trial->reason.text);
		else if (!workers->stopping)
			start_trial(workers, trial, trial->solver, trial->task);
	}
	if (was_interrupted()) stop_trials(workers, "");
}

void run_plan(Benchmark *benchmark, int jobs) {
	Workers workers = {.benchmark = benchmark, .jobs = jobs, .began = seconds_now()};
	workers.trials =
		mmap(NULL, (size_t)jobs * sizeof(Trial), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (workers.trials == MAP_FAILED) fail("out of memory");
	for (int s = 0; s < benchmark->solver_count; s++) workers.resumed += benchmark->solvers[s].file.results.count;
	workers.done = workers.resumed;
	workers.turns = benchmark->plan.count * (size_t)benchmark->solver_count;
	if (workers.resumed) fprintf(stderr, "resuming: %zu of %zu runs are saved\n", workers.resumed, workers.turns);
	become_supervisor();
	for (start_trials(&workers); workers.running; start_trials(&workers)) await_trial(&workers);
	for (int s = 0; s < benchmark->solver_count; s++) confirm_saved(&benchmark->solvers[s].file);
}
