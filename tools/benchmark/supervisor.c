/* Runs the plan, with a worker for each trial and several at a time. */
#include "bench.h"

#include <errno.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* A turn is a trial's place in the order of the benchmark. */
typedef struct {
	Benchmark *benchmark;
	Trial *trials; // one for each job
	int jobs, running;
	size_t turns, next, done, resumed; // those resumed were done before it began
	double began;
	bool stopping;
} Workers;

/* Each job has files of its own in the workspace. An instance's file is copied only to be kept. */
static void start_trial(Workers *workers, Trial *trial, Solver *solver, Result task) {
	const char *stem = text_of("%s/%td", solver->workspace, trial - workers->trials);
	*trial = (Trial){.solver = solver, .result = task};
	trial->files = (Streams){*task.file && !solver->keeps_all ? task.file : text_of("%s.in", stem),
							 text_of("%s.out", stem), text_of("%s.err", stem)};
	fflush(NULL); // or a worker that fails would write the buffers again
	pid_t worker = fork();
	if (worker < 0) fail("cannot start a process: %s", strerror(errno));
	if (worker == 0) run_worker(workers->benchmark, trial);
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
			if (!find_run(&solver->file.results, task->name, task->seed)) start_trial(workers, trial, solver, *task);
		}
	}
}

/* Only the first cause is given, because the other workers are likely to meet the same one. */
static void stop_trials(Workers *workers, const char *cause) {
	if (*cause && !workers->stopping) tell("bench: %s", cause);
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

static void await_worker(Workers *workers) {
	int status = 0;
	if (isatty(STDERR_FILENO)) show_progress(workers);
	pid_t worker = wait(&status);
	if (isatty(STDERR_FILENO)) fputs("\r\033[K", stderr);
	for (Trial *trial = workers->trials; trial < workers->trials + workers->jobs; trial++) {
		if (trial->worker != worker) continue;
		trial->worker = 0;
		trial->status = status;
		workers->running--;
	}
	if (was_interrupted()) stop_trials(workers, "");
}

static const char *why_lost(const Trial *trial) {
	const char *how = WIFSIGNALED(trial->status) ? text_of("was killed by signal %d", WTERMSIG(trial->status))
					  : trial->status            ? text_of("ended with status %d", WEXITSTATUS(trial->status))
												 : "was told to stop";
	return text_of("the process that ran %s %s", trial->result.name, how);
}

static void stop_for_broken(Workers *workers, const Trial *trial) {
	Words said = trial->is_generators_fault && !workers->stopping ? last_lines_of(trial->files.errors) : NO_WORDS;
	stop_trials(workers, text_of("%s%s", trial->reason.text, *said ? ", after saying:" : ""));
	for (; *said; said++) tell("  %s", *said);
}

static void settle_trial(Workers *workers, Trial *trial) {
	const char *edited = edited_file(&workers->benchmark->watch), *cause = NULL;
	if (trial->ending == JUDGED) {
		cause = record_trial(workers->benchmark, trial);
		workers->done += !cause;
	} else if (trial->ending == BROKEN) {
		stop_for_broken(workers, trial);
	} else if (trial->ending == LOST) {
		cause = why_lost(trial);
	} else if (edited) {
		cause = text_of("%s changed during the run, which stops so as not to mix two versions of it", edited);
	} else if (!workers->stopping) {
		start_trial(workers, trial, trial->solver, trial->result);
		return;
	}
	if (cause) stop_trials(workers, cause);
	trial->solver = NULL;
}

/* A file that one trial takes for edited may be the output of another, so they all have their say first. */
static void await_trials(Workers *workers) {
	do await_worker(workers);
	while (workers->running && edited_file(&workers->benchmark->watch));
	for (Trial *trial = workers->trials; trial < workers->trials + workers->jobs; trial++)
		if (trial->solver && !trial->worker) settle_trial(workers, trial);
}

void run_plan(Benchmark *benchmark) {
	Workers workers = {.benchmark = benchmark, .jobs = benchmark->options->jobs, .began = seconds_now()};
	workers.trials = shared_memory((size_t)workers.jobs * sizeof(Trial));
	for (int s = 0; s < benchmark->solver_count; s++) workers.resumed += benchmark->solvers[s].file.results.count;
	workers.done = workers.resumed;
	workers.turns = benchmark->plan.count * (size_t)benchmark->solver_count;
	if (workers.resumed) tell("resuming: %zu of %zu runs are saved", workers.resumed, workers.turns);
	become_supervisor();
	for (start_trials(&workers); workers.running; start_trials(&workers)) await_trials(&workers);
	for (int s = 0; s < benchmark->solver_count; s++) save_results(&benchmark->solvers[s].file);
}
