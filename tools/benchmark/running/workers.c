#include "workers.h"

#include "../../common/tool.h"
#include "../system/process.h"
#include "../system/watchdog.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* One solver's run of one task. A worker that leaves it RUNNING has failed. */
typedef struct {
	enum { WAITING, RUNNING, FINISHED } state;
	pid_t worker; // until it is collected
	Trial trial;
} Slot;

typedef struct {
	const Tasks *tasks;
	Solvers *solvers;
	Slot *slots; // shared with the workers
	size_t count, running, done, resumed; // those resumed were done before it began
	double began;
	bool stopping, on_terminal;
} Workers;

static Solver *solver_in(const Workers *workers, const Slot *slot) {
	size_t s = (size_t)(slot - workers->slots), solvers = workers->solvers->count, task = s / solvers;
	return &workers->solvers->at[(task + s % solvers) % solvers];
}

static const Task *task_in(const Workers *workers, const Slot *slot) {
	return &workers->tasks->at[(size_t)(slot - workers->slots) / workers->solvers->count];
}

/* NULL if the slot's run has not been saved. */
static const Result *saved_in(const Workers *workers, const Slot *slot) {
	const Task *task = task_in(workers, slot);
	return find_run(&solver_in(workers, slot)->file.rows, workers->tasks->cases.at[task->place].name, task->seed);
}

static void start_worker(Workers *workers, size_t s) {
	Slot *slot = &workers->slots[s];
	const Task *task = task_in(workers, slot);
	const Case *chosen = &workers->tasks->cases.at[task->place];
	slot->state = RUNNING;
	pid_t worker = fork();
	if (worker < 0) fail("cannot start a process: %s", strerror(errno));
	if (worker == 0) {
		join_watch_pipe();
		catch_pauses();
		bool ran = run_trial(&solver_in(workers, slot)->rules, chosen, task, &slot->trial);
		if (ran || !was_interrupted()) slot->state = ran ? FINISHED : WAITING;
		_exit(0);
	}
	slot->worker = worker;
	workers->running++;
}

static void start_workers(Workers *workers, size_t jobs) {
	for (size_t s = 0; s < workers->count && !workers->stopping && workers->running < jobs; s++)
		if (!workers->slots[s].worker && workers->slots[s].state == WAITING) start_worker(workers, s);
}

static void stop_workers(Workers *workers) {
	workers->stopping = true;
	for (size_t s = 0; s < workers->count; s++)
		if (workers->slots[s].worker) dismiss(workers->slots[s].worker);
}

static void clear_progress(const Workers *workers) {
	if (workers->on_terminal) fputs("\r\033[K", stderr);
}

static void show_progress(const Workers *workers) {
	if (!workers->on_terminal) return;
	clear_progress(workers);
	fprintf(stderr, "%zu of %zu %s", workers->done, workers->count,
			workers->solvers->count > 1 ? "runs" : task_noun(workers->tasks, workers->count));
	if (workers->done == workers->resumed) return;
	double each = (seconds_now() - workers->began) / (double)(workers->done - workers->resumed);
	long left = (long)(each * (double)(workers->count - workers->done));
	fprintf(stderr, ", about %ld:%02ld left", left / 60, left % 60);
}

static void note_trial(Workers *workers, Solver *solver, const Trial *trial) {
	const Result *result = &trial->result;
	const Result *earlier = find_case(&solver->file.rows, result->name);
	workers->done++;
	clear_progress(workers);
	if (earlier && !is_same_instance(earlier, result)) {
		stop_workers(workers);
		fail("the instance of '%s' changed during the run", result->name);
	}
	if (!save_result(&solver->file, result)) {
		const char *cause = strerror(errno);
		stop_workers(workers);
		fail("cannot save the results: %s", cause);
	}
	if (result->verdict == OK) return;
	fputs(result->name, stderr);
	if (result->seed != NO_SEED) fprintf(stderr, ", seed %ld", result->seed);
	if (workers->solvers->count > 1) fprintf(stderr, ", by %s", solver->file.rows.origin.command);
	fprintf(stderr, ": %s: %s (output kept in %s)\n", VERDICT_NAMES[result->verdict], trial->reason,
			solver->rules.folder);
}

static void collect_worker(Workers *workers) {
	pid_t worker = wait(NULL);
	for (Slot *slot = workers->slots; slot < workers->slots + workers->count; slot++) {
		if (slot->worker != worker) continue;
		slot->worker = 0;
		workers->running--;
		if (slot->state == FINISHED) note_trial(workers, solver_in(workers, slot), &slot->trial);
		if (slot->state == RUNNING) stop_workers(workers);
	}
}

static void skip_saved(Workers *workers) {
	for (Slot *slot = workers->slots; slot < workers->slots + workers->count; slot++) {
		if (!saved_in(workers, slot)) continue;
		slot->state = FINISHED;
		workers->resumed++;
	}
	workers->done = workers->resumed;
	if (workers->resumed) fprintf(stderr, "resuming: %zu of %zu runs are saved\n", workers->resumed, workers->count);
}

static void hand_in_results(const Workers *workers) {
	for (Solver *solver = workers->solvers->at; solver < workers->solvers->at + workers->solvers->count; solver++) {
		if (!confirm_saved(&solver->file)) fail("cannot save the results: %s", strerror(errno));
		set_origin(&solver->results, solver->file.rows.origin);
	}
	for (const Slot *slot = workers->slots; slot < workers->slots + workers->count; slot++)
		if (slot->state == FINISHED) add_result(&solver_in(workers, slot)->results, *saved_in(workers, slot));
}

void run_tasks(const Tasks *tasks, Solvers *solvers, int jobs) {
	Workers workers = {.tasks = tasks,
					   .solvers = solvers,
					   .count = tasks->count * solvers->count,
					   .began = seconds_now(),
					   .on_terminal = isatty(STDERR_FILENO) != 0};
	workers.slots = mmap(NULL, workers.count * sizeof(Slot), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (workers.slots == MAP_FAILED) fail("out of memory");
	skip_saved(&workers);
	catch_interrupts();
	open_watch_pipe();
	fflush(NULL); // or a worker that fails would write the buffers again
	while (workers.running || (!workers.stopping && workers.done < workers.count)) {
		if (was_interrupted()) stop_workers(&workers);
		start_workers(&workers, (size_t)jobs);
		show_progress(&workers);
		if (workers.running) collect_worker(&workers);
	}
	clear_progress(&workers);
	hand_in_results(&workers);
	munmap(workers.slots, workers.count * sizeof(Slot));
}
