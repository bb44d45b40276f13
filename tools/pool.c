#include "pool.h"

#include "common.h"
#include "process.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
	Trial trial;
	bool finished;
} Slot;

typedef struct {
	const Rules *rules;
	const Cases *cases;
	Slot *slots; // one for each case, shared with the workers
	pid_t *workers; // one for each case: 0 unless it is running
	size_t started, running, done;
	double began;
	bool stopping, on_terminal;
} Pool;

static void start_worker(Pool *pool) {
	size_t c = pool->started++;
	pid_t worker = fork();
	if (worker < 0) fail("cannot start a process: %s", strerror(errno));
	if (worker == 0) {
		pool->slots[c].finished = run_trial(pool->rules, &pool->cases->at[c], &pool->slots[c].trial);
		_exit(0);
	}
	pool->workers[c] = worker;
	pool->running++;
}

static void stop_workers(Pool *pool) {
	pool->stopping = true;
	for (size_t c = 0; c < pool->started; c++)
		if (pool->workers[c]) kill(pool->workers[c], SIGTERM);
}

static void clear_progress(const Pool *pool) {
	if (pool->on_terminal) fputs("\r\033[K", stderr);
}

static void show_progress(const Pool *pool) {
	if (!pool->on_terminal) return;
	clear_progress(pool);
	fprintf(stderr, "%zu of %zu cases", pool->done, pool->cases->count);
	if (!pool->done) return;
	double each = (seconds_now() - pool->began) / (double)pool->done;
	long left = (long)(each * (double)(pool->cases->count - pool->done));
	fprintf(stderr, ", about %ld:%02ld left", left / 60, left % 60);
}

static void record(Pool *pool, const Trial *trial, FILE *csv) {
	const Result *result = &trial->result;
	pool->done++;
	clear_progress(pool);
	write_result(csv, result);
	if (fflush(csv) != 0) {
		stop_workers(pool);
		fail("cannot save the results: %s", strerror(errno));
	}
	if (result->verdict != OK)
		fprintf(stderr, "%s: %s: %s (output kept in %s)\n", result->name, VERDICT_NAMES[result->verdict], trial->reason,
				pool->rules->folder);
}

static void collect_worker(Pool *pool, FILE *csv) {
	pid_t worker = wait(NULL);
	for (size_t c = 0; c < pool->started; c++) {
		if (pool->workers[c] != worker) continue;
		pool->workers[c] = 0;
		pool->running--;
		if (pool->slots[c].finished)
			record(pool, &pool->slots[c].trial, csv);
		else
			stop_workers(pool);
	}
}

void run_cases(const Rules *rules, const Cases *cases, int jobs, FILE *csv, Results *results) {
	size_t size = cases->count * sizeof(Slot);
	Pool pool = {.rules = rules, .cases = cases, .began = seconds_now(), .on_terminal = isatty(STDERR_FILENO) != 0};
	pool.slots = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (pool.slots == MAP_FAILED) fail("out of memory");
	pool.workers = resize(NULL, cases->count * sizeof *pool.workers);
	catch_interrupts();
	fflush(NULL); // or a worker that fails would write the buffers again
	do {
		if (was_interrupted()) stop_workers(&pool);
		while (!pool.stopping && pool.running < (size_t)jobs && pool.started < cases->count) start_worker(&pool);
		show_progress(&pool);
		collect_worker(&pool, csv);
	} while (pool.running || (!pool.stopping && pool.started < cases->count));
	clear_progress(&pool);
	for (size_t c = 0; c < cases->count; c++)
		if (pool.slots[c].finished) add_result(results, pool.slots[c].trial.result);
	free(pool.workers);
	munmap(pool.slots, size);
}
