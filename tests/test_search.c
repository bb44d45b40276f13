/* What the whole search finds, on work budgets. */
#include "solver.h"

static void every_family(int seed) {
	static Outcome narrow;
	load_written(write_any_family, seed);
	back_load(&answer);
	play_schedule(&answer);
	long double start = outcome.error;
	solve(30000);
	CHECK(outcome.error <= start && (outcome.error < start / 2 || instance.boxes < 100000));
	play_in_double(&instance, &played, &narrow);
	CHECK(labs(narrow.score - outcome.score) <= 1);
	CHECK_NEAR(answer.error, outcome.error, 0.01 * problem.point + 1e-9 * answer.error);
}

static void write_uniform(FILE *out, int seed) { write_instance(out, UNIFORM, (uint64_t)seed + 5); }

static void stops_at_the_ceiling(int seed) {
	load_written(write_uniform, seed);
	CHECK(solve(1e7) == 1);
	CHECK(progress() < 0.1);
}

/* The best score of all ways to sell `boxes` in this cell and the later ones. */
static long enumerate(int cell, long boxes, long room) { // NOLINT(misc-no-recursion)
	int buyer = cell / days, day = cell % days;
	long best = -1;
	if (buyer == buyers) return boxes ? -1 : score_of(&instance, &played);
	if (day == 0) room = instance.limit[buyer];
	for (long sold = 0; sold <= boxes && sold <= room; sold++) {
		played.boxes[day][buyer] = sold;
		long score = enumerate(cell + 1, boxes - sold, room - sold);
		if (score > best) best = score;
	}
	return best;
}

static void write_tiny(FILE *out, int seed) {
	int n = 1 + seed % 3, count = 2 + below(3), limit = n == 3 ? 3 : 7;
	fprintf(out, "%d %d %d\n", n, count, 1 + below(n * (limit - 1)));
	for (int i = 0; i < n; i++) fprintf(out, "%d %d\n", 1 + below(100), limit - below(2));
	write_reals(out, n, count, -10, 10);
	write_reals(out, n, count, -0.05, 0.05);
	write_reals(out, n * (n - 1) / 2, count, -0.025, 0.025);
	write_reals(out, 1, count, -0.06, 0.06);
}

static void tiny_optimum(int seed) {
	load_written(write_tiny, seed);
	long best = enumerate(0, instance.boxes, 0);
	CHECK(TOP_SCORE - solve(400000) == best);
}

static void example_optimum(int seed) {
	(void)seed;
	load_file("tests/data/example.in");
	CHECK(enumerate(0, instance.boxes, 0) == 9983787);
	CHECK(TOP_SCORE - solve(20000) == 9983787);
}

enum { FEW_BOXES = 30, FEW_DAYS = 3, UNCOUPLED = 6 };

/* Odd seeds have weak k, and every third has prices so low that beta does the work. */
static void write_uncoupled(FILE *out, int seed) {
	fprintf(out, "%d %d %d\n", UNCOUPLED, FEW_DAYS, FEW_BOXES);
	for (int i = 0; i < UNCOUPLED; i++)
		fprintf(out, "%d %d\n", 1 + below(seed % 3 ? 1000000 : 50), 30 + below(seed % 2 ? 300 : 3000));
	write_reals(out, UNCOUPLED, FEW_DAYS, seed % 2 ? -1 : -10, seed % 2 ? 1 : 10);
	write_reals(out, UNCOUPLED, FEW_DAYS, -0.05, 0.05);
	write_reals(out, UNCOUPLED * (UNCOUPLED - 1) / 2, FEW_DAYS, 0, 0);
	write_reals(out, 1, FEW_DAYS, -0.06, 0.06);
}

/* least[q]: a buyer's least error with exactly q boxes. */
static void tabulate_buyer(int buyer, double *least) {
	for (int boxes = 0; boxes <= FEW_BOXES; boxes++) {
		least[boxes] = HUGE_VAL;
		for (int first = 0; first <= boxes; first++)
			for (int second = 0; first + second <= boxes; second++) {
				played.boxes[0][buyer] = first;
				played.boxes[1][buyer] = second;
				played.boxes[2][buyer] = boxes - first - second;
				play_in_double(&instance, &played, &outcome);
				least[boxes] =
					fmin(least[boxes], fabs((double)outcome.price[days][buyer] - problem.first_price[buyer]));
			}
	}
}

static void sharing_matches_dynamic_programming(int seed) {
	double best[FEW_BOXES + 1], least[FEW_BOXES + 1];
	load_written(write_uncoupled, seed);
	tabulate_buyer(0, best);
	for (int i = 1; i < buyers; i++) {
		tabulate_buyer(i, least);
		for (int boxes = FEW_BOXES; boxes >= 0; boxes--) {
			best[boxes] += least[0];
			for (int own = 1; own <= boxes; own++) best[boxes] = fmin(best[boxes], best[boxes - own] + least[own]);
		}
	}
	load_schedule(&answer);
	double idle = total_error();
	share_boxes(planner.best.uses);
	CHECK(idle - total_error() >= 0.9 * (idle - best[FEW_BOXES])); // the auction alone wins nearly all
	solve(200000);
	CHECK_NEAR(outcome.error, best[FEW_BOXES], 1e-3 * best[FEW_BOXES]);
}

/* The first buyer is cheap to swing, and the others are dear to correct. */
static void write_lever_case(FILE *out, int seed) {
	enum { N = 10, T = 40 };
	(void)seed;
	fprintf(out, "%d %d 2500\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "%d %d\n", 500000000 + below(500000000), i ? 100000 : 2000);
	write_reals(out, N, T, -10, 10);
	write_reals(out, N, T, -0.05, 0.05);
	write_reals(out, N * (N - 1) / 2, T, -0.025, 0.025);
	write_reals(out, 1, T, -0.06, 0.06);
}

static void levers_beat_direct_control(int seed) {
	static Outcome narrow;
	load_written(write_lever_case, seed);
	load_schedule(&answer);
	share_boxes(planner.best.uses);
	double direct = total_error();
	solve(300000);
	CHECK(outcome.error < direct / 4);
	load_schedule(&answer);
	CHECK(is_lever(&market.row[0]));
	play_in_double(&instance, &played, &narrow);
	CHECK(labs(narrow.score - outcome.score) <= 1);
}

int main(void) {
	run_test("every family gets a valid schedule that scores as the solver thinks", every_family, 20);
	run_test("the search stops at the ceiling", stops_at_the_ceiling, 3);
	run_test("the worked example reaches its optimum", example_optimum, 1);
	run_test("tiny instances reach the enumerated optimum", tiny_optimum, 24);
	run_test("without alpha, sharing matches dynamic programming", sharing_matches_dynamic_programming, 12);
	run_test("levers beat direct control", levers_beat_direct_control, 3);
	return test_status();
}
