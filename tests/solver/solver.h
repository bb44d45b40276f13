/* Opens solution.c to a test, and loads each instance into it and into the independent scorer. */
#ifndef SOLVER_H
#define SOLVER_H

int solution_main(int argc, char **argv);
#define main solution_main
#include "../../solution.c" // NOLINT(bugprone-suspicious-include): it has no header
#undef main

#include "../../tools/rules/rules.h"
#include "../support/harness.h"

#include <unistd.h>

static Instance instance;
static Sales played;
static Outcome outcome;
static Market answer, sketch; // for a whole search, and for its parts

/* SOLVER_SEED=N in the environment gives the same instances other random numbers, to show a test that needs luck. */
static inline void load_file(const char *path) {
	const char *solver_seed = getenv("SOLVER_SEED");
	Reason reason;
	CHECK(freopen(path, "rb", stdin) != NULL);
	read_problem();
	CHECK(read_instance(path, &instance, &reason));
	back_load(&answer);
	sketch = annealer.walk = answer;
	if (solver_seed) run.random += strtoull(solver_seed, NULL, 10) * 0xD1B54A32D192ED03U;
	run.steps = 1e15; // no deadline, until loss_after sets one
}

/* Loads what `writer` prints. The seed also starts the solver's random numbers. */
static inline void load_written(void (*writer)(FILE *out, int seed), int seed) {
	char path[] = "/tmp/market-test-XXXXXX";
	FILE *file = fdopen(mkstemp(path), "w");
	CHECK(file != NULL);
	run.random = (uint64_t)seed * 0x9E3779B97F4A7C15U;
	writer(file, seed);
	fclose(file);
	load_file(path);
	unlink(path);
}

/* Seeds run through the families in turn. */
static inline void write_any_family(FILE *out, int seed) {
	write_instance(out, (Family)(seed % CORNER), (uint64_t)seed);
}

static inline void write_reals(FILE *out, int lines, int count, double low, double high) {
	for (int value = 1; value <= lines * count; value++)
		fprintf(out, "%.5f%c", low + (high - low) * uniform(), value % count != 0 ? ' ' : '\n');
}

/* k, eps, alpha and beta, each uniform within the judge's bounds. */
static inline void write_coefficients(FILE *out, int n, int count) {
	write_reals(out, n, count, -10, 10);
	write_reals(out, n, count, -0.05, 0.05);
	write_reals(out, n * (n - 1) / 2, count, -0.025, 0.025);
	write_reals(out, 1, count, -0.06, 0.06);
}

/* Plays `played` in the scorer, after checking them against the rules. */
static inline void play_sales(void) {
	long total = 0;
	for (int i = 0; i < buyers; i++) {
		long sold = 0;
		for (int t = 0; t < days; t++) {
			CHECK(played.boxes[t][i] >= 0);
			sold += played.boxes[t][i];
		}
		CHECK(sold <= instance.limit[i]);
		total += sold;
	}
	CHECK(total == instance.boxes);
	play_in_long_double(&instance, &played, &outcome);
}

static inline void copy_sales(const Market *market) {
	for (int t = 0; t < days; t++)
		for (int i = 0; i < buyers; i++) {
			played.boxes[t][i] = (long)market->row[i].day[t].boxes;
			CHECK((double)played.boxes[t][i] == market->row[i].day[t].boxes);
		}
}

static inline void play_market(const Market *market) {
	copy_sales(market);
	play_sales();
}

/* The reverse of copy_sales: gives the market the sales in `played`. */
static inline void load_sales(Market *market) {
	for (int i = 0; i < buyers; i++) {
		empty_row(&market->row[i]);
		for (int t = 0; t < days; t++) move_boxes(&market->row[i], POOL, t, (double)played.boxes[t][i]);
	}
	settle_all(market);
}

static inline void share_afresh(Market *market) {
	clear_sales(market, 0);
	share_boxes(market);
}

/* Readies the annealer for sweeps of a market, as a turn would. */
static inline void ready_annealer(const Market *market, int kind, double usual_miss, double penalty) {
	annealer.walk = *market;
	annealer.kind = kind;
	annealer.retune = 2;
	annealer.usual_miss = usual_miss;
	annealer.penalty = penalty;
}

static inline double total_miss(const Market *market) { return loss_of(market) * problem.point; }

static inline double reported_score(void) { return max(floor(FULL_SCORE - loss_of(&answer)), 0); }

/* Solves the loaded instance on a work budget, and returns the scorer's loss for the answer. */
static inline long loss_after(double steps) {
	run.steps = steps;
	run.work = 0;
	improve(&answer);
	play_market(&answer);
	return TOP_SCORE - score_of(&instance, &played);
}

#endif
