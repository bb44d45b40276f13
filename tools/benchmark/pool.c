#include "pool.h"

#include "../common/tool.h"
#include "lifeline.h"
#include "process.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* One entrant's run of one task. A worker that leaves it RUNNING has failed. */
typedef struct {
	enum { WAITING, RUNNING, FINISHED } state;
	pid_t worker; // until it is collected
	Trial trial;
} Slot;

typedef struct {
	const Agenda *agenda;
	Lineup *lineup;
	Slot *slots; // shared with the workers
	size_t count, running, done;
	double began;
	bool stopping, on_terminal;
} Pool;

static Entrant *entrant_in(const Pool *pool, const Slot *slot) {
	size_t s = (size_t)(slot - pool->slots), entrants = pool->lineup->count, task = s / entrants;
	return &pool->lineup->at[(task + s % entrants) % entrants];
}

static void start_worker(Pool *pool, size_t s) {
	Slot *slot = &pool->slots[s];
	const Task *task = &pool->agenda->tasks[s / pool->lineup->count];
	const Case *chosen = &pool->agenda->cases.at[task->place];
	slot->state = RUNNING;
	pid_t worker = fork();
	if (worker < 0) fail("cannot start a process: %s", strerror(errno));
	if (worker == 0) {
		follow_lifeline();
		catch_pauses();
		bool ran = run_trial(&entrant_in(pool, slot)->rules, chosen, task->seed, &slot->trial);
		if (ran || !was_interrupted()) slot->state = ran ? FINISHED : WAITING;
		_exit(0);
	}
	slot->worker = worker;
	pool->running++;
}

static void start_workers(Pool *pool, size_t jobs) {
	for (size_t s = 0; s < pool->count && !pool->stopping && pool->running < jobs; s++)
		if (!pool->slots[s].worker && pool->slots[s].state == WAITING) start_worker(pool, s);
}

static void stop_workers(Pool *pool) {
	pool->stopping = true;
	for (size_t s = 0; s < pool->count; s++)
		if (pool->slots[s].worker) dismiss(pool->slots[s].worker);
}

static void clear_progress(const Pool *pool) {
	if (pool->on_terminal) fputs("\r\033[K", stderr);
}

static void show_progress(const Pool *pool) {
	if (!pool->on_terminal) return;
	clear_progress(pool);
	fprintf(stderr, "%zu of %zu %s", pool->done, pool->count,
			pool->lineup->count > 1 ? "runs" : task_noun(pool->agenda, pool->count));
	if (!pool->done) return;
	double each = (seconds_now() - pool->began) / (double)pool->done;
	long left = (long)(each * (double)(pool->count - pool->done));
	fprintf(stderr, ", about %ld:%02ld left", left / 60, left % 60);
}

static void note_trial(Pool *pool, Entrant *entrant, const Trial *trial) {
	const Result *result = &trial->result;
	pool->done++;
	clear_progress(pool);
	if (!save_result(&entrant->record, result)) {
		const char *cause = strerror(errno);
		stop_workers(pool);
		fail("cannot save the results: %s", cause);
	}
	if (result->verdict == OK) return;
	fputs(result->name, stderr);
	if (result->seed != NO_SEED) fprintf(stderr, ", seed %ld", result->seed);
	if (pool->lineup->count > 1) fprintf(stderr, ", by %s", entrant->record.command);
	fprintf(stderr, ": %s: %s (output kept in %s)\n", VERDICT_NAMES[result->verdict], trial->reason,
			entrant->rules.folder);
}

static void collect_worker(Pool *pool) {
	pid_t worker = wait(NULL);
	for (Slot *slot = pool->slots; slot < pool->slots + pool->count; slot++) {
		if (slot->worker != worker) continue;
		slot->worker = 0;
		pool->running--;
		if (slot->state == FINISHED) note_trial(pool, entrant_in(pool, slot), &slot->trial);
		if (slot->state == RUNNING) stop_workers(pool);
	}
}

void run_agenda(const Agenda *agenda, Lineup *lineup, int jobs) {
	Pool pool = {.agenda = agenda,
				 .lineup = lineup,
				 .count = agenda->count * lineup->count,
				 .began = seconds_now(),
				 .on_terminal = isatty(STDERR_FILENO) != 0};
	pool.slots = mmap(NULL, pool.count * sizeof(Slot), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (pool.slots == MAP_FAILED) fail("out of memory");
	catch_interrupts();
	hold_lifeline();
	fflush(NULL); // or a worker that fails would write the buffers again
	while (pool.running || (!pool.stopping && pool.done < pool.count)) {
		if (was_interrupted()) stop_workers(&pool);
		start_workers(&pool, (size_t)jobs);
		show_progress(&pool);
		if (pool.running) collect_worker(&pool);
	}
	clear_progress(&pool);
	for (const Slot *slot = pool.slots; slot < pool.slots + pool.count; slot++)
		if (slot->state == FINISHED) add_result(&entrant_in(&pool, slot)->results, slot->trial.result);
	munmap(pool.slots, pool.count * sizeof(Slot));
}
