/* Runs many trials, several at a time, and records each as it ends. */
#include "bench.h"

#include <errno.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* A turn is one solver's run of one task. */
typedef struct {
	pid_t worker; // 0 if the job is idle
	size_t turn;
	Trial trial;
} Job;

typedef struct {
	Benchmark *benchmark;
	Job *jobs; // in memory that the workers share
	int job_count, running;
	size_t turns, next, done, resumed; // those resumed were done before it began
	double began;
	bool stopping;
} Workers;

static const Task *task_in(const Workers *workers, size_t turn) {
	return &workers->benchmark->plan.tasks[turn / (size_t)workers->benchmark->solver_count];
}

static Solver *solver_in(const Workers *workers, size_t turn) {
	size_t solvers = (size_t)workers->benchmark->solver_count;
	return &workers->benchmark->solvers[(turn / solvers + turn) % solvers];
}

static bool is_saved(const Workers *workers, size_t turn) {
	const Task *task = task_in(workers, turn);
	return find_run(&solver_in(workers, turn)->file.results, task->chosen->name, task->seed) != NULL;
}

static void start_job(Workers *workers, Job *job, size_t turn) {
	*job = (Job){.turn = turn};
	fflush(NULL); // or a worker that fails would write the buffers again
	pid_t worker = fork();
	if (worker < 0) fail("cannot start a process: %s", strerror(errno));
	if (worker == 0) {
		become_worker();
		run_trial(&workers->benchmark->plan, solver_in(workers, turn), task_in(workers, turn), &job->trial);
		if (job->trial.ending == DISTURBED && was_interrupted()) job->trial.ending = BROKEN;
		_exit(0);
	}
	job->worker = worker;
	workers->running++;
}

static void start_jobs(Workers *workers) {
	for (Job *job = workers->jobs; job < workers->jobs + workers->job_count && !workers->stopping; job++) {
		while (workers->next < workers->turns && is_saved(workers, workers->next)) workers->next++;
		if (!job->worker && workers->next < workers->turns) start_job(workers, job, workers->next++);
	}
}

/* Only the first cause is given, because the other workers are likely to meet the same one. */
static void stop_jobs(Workers *workers, const char *cause) {
	if (*cause && !workers->stopping) fprintf(stderr, "bench: %s\n", cause);
	workers->stopping = true;
	for (const Job *job = workers->jobs; job < workers->jobs + workers->job_count; job++)
		if (job->worker) dismiss(job->worker);
}

static void clear_progress(void) {
	if (isatty(STDERR_FILENO)) fputs("\r\033[K", stderr);
}

static void show_progress(const Workers *workers) {
	const Benchmark *benchmark = workers->benchmark;
	if (!isatty(STDERR_FILENO)) return;
	fprintf(stderr, "%zu of %zu %s", workers->done, workers->turns,
			benchmark->solver_count > 1 ? "runs" : task_noun(&benchmark->plan, workers->turns));
	if (workers->done == workers->resumed) return;
	double each = (seconds_now() - workers->began) / (double)(workers->done - workers->resumed);
	long left = (long)(each * (double)(workers->turns - workers->done));
	fprintf(stderr, ", about %ld:%02ld left", left / 60, left % 60);
}

/* Any solver's result on this case, or NULL. */
static const Result *earlier_result(const Benchmark *benchmark, const char *name) {
	for (int s = 0; s < benchmark->solver_count; s++) {
		const Record *record = find_case(&benchmark->solvers[s].file.results, name);
		if (record) return record->worst;
	}
	return NULL;
}

static void mention_trial(const Benchmark *benchmark, Solver *solver, const Trial *trial) {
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

static void record_trial(Workers *workers, Solver *solver, const Trial *trial) {
	const Benchmark *benchmark = workers->benchmark;
	Result result = trial->result;
	const Result *earlier = earlier_result(benchmark, result.name);
	if (earlier && !is_same_instance(earlier->instance, result.instance)) {
		stop_jobs(workers, text_of("the instance of '%s' changed during the run%s", result.name,
								   *result.generator ? ": a generator must print the same for the same seed" : ""));
		return;
	}
	const char *kept =
		solver->keeps_all ? whole_path(run_path(&benchmark->plan, solver, result.name, result.seed, "out")) : NULL;
	result.schedule = kept ? kept : "";
	save_result(&solver->file, result);
	workers->done++;
	if (!earlier && *trial->bounds.text)
		fprintf(stderr, "note: %s is outside the judge's bounds: %s\n", result.name, trial->bounds.text);
	mention_trial(benchmark, solver, trial);
}

static void collect_job(Workers *workers) {
	pid_t worker = wait(NULL);
	clear_progress();
	for (Job *job = workers->jobs; job < workers->jobs + workers->job_count; job++) {
		if (job->worker != worker) continue;
		job->worker = 0;
		workers->running--;
		if (job->trial.ending == JUDGED)
			record_trial(workers, solver_in(workers, job->turn), &job->trial);
		else if (job->trial.ending == BROKEN)
			stop_jobs(workers, job->trial.reason.text);
		else if (!workers->stopping)
			start_job(workers, job, job->turn);
	}
}

void run_plan(Benchmark *benchmark, int jobs) {
	Workers workers = {.benchmark = benchmark,
					   .job_count = jobs,
					   .turns = benchmark->plan.count * (size_t)benchmark->solver_count,
					   .began = seconds_now()};
	workers.jobs = mmap(NULL, (size_t)jobs * sizeof(Job), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (workers.jobs == MAP_FAILED) fail("out of memory");
	for (int s = 0; s < benchmark->solver_count; s++) workers.resumed += benchmark->solvers[s].file.results.count;
	workers.done = workers.resumed;
	if (workers.resumed) fprintf(stderr, "resuming: %zu of %zu runs are saved\n", workers.resumed, workers.turns);
	become_supervisor();
	for (start_jobs(&workers); workers.running; start_jobs(&workers)) {
		show_progress(&workers);
		collect_job(&workers);
		if (was_interrupted()) stop_jobs(&workers, "");
	}
}
