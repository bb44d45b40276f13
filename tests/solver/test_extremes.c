/* Instances that mix the corners of the constraints. */
#include "solver.h"

static int one_of(int a, int b, int c) { return below(3) ? (below(2) ? a : b) : c; }

/* A block of coefficients: all zero, of one sign, at one bound, at both bounds, or anywhere. */
static void write_block(FILE *out, int lines, int count, double bound) {
	int kind = below(7);
	double side = below(2) ? bound : -bound;
	for (int value = 0; value < lines * count; value++) {
		double part = kind == 0   ? 0
					  : kind == 1 ? uniform()
					  : kind == 2 ? 1
					  : kind == 3 ? 2 * below(2) - 1
								  : 2 * uniform() - 1;
		write_reals(out, 1, 1, part * side, part * side);
	}
}

static void write_extreme(FILE *out, int seed) {
	int n = one_of(1, 2 + below(12), seed % 10 ? 2 + below(30) : 100), count = one_of(2, 2 + below(20), 100);
	int price = one_of(1, 1000000000, 0), limit = one_of(1, 100000, 0), limits[MAX_BUYERS], room = 0;
	for (int i = 0; i < n; i++) {
		limits[i] = limit ? limit : (int)pow(100000, uniform());
		room += limits[i];
	}
	if (room > 1000000) room = 1000000;
	fprintf(out, "%d %d %d\n", n, count, one_of(1, room, 1 + below(room)));
	for (int i = 0; i < n; i++) fprintf(out, "%d %d\n", price ? price : (int)pow(1e9, uniform()), limits[i]);
	write_block(out, n, count, 10);
	write_block(out, n, count, 0.05);
	write_block(out, n * (n - 1) / 2, count, 0.025);
	write_block(out, 1, count, 0.06);
}

static void check_no_worse_than_the_start(double steps) {
	play_market(&answer);
	long start = score_of(&instance, &played), score = TOP_SCORE - loss_after(steps);
	CHECK(score >= start - 1);
	CHECK_NEAR(score, reported_score(), 2);
}

static void mixed_extremes(int seed) {
	load_written(write_extreme, seed);
	check_no_worse_than_the_start(20000);
}

static void write_out_of_bounds(FILE *out, int seed) {
	double beyond = pow(10, seed % 2 ? 2 : 150);
	fputs("3 5 40\n10 20\n1000 20\n1000000 20\n", out);
	for (int block = 0; block < 4; block++) write_block(out, block < 3 ? 3 : 1, 5, below(2) ? beyond : 0.01);
}

static void beyond_the_bounds(int seed) {
	load_written(write_out_of_bounds, seed);
	check_no_worse_than_the_start(5000);
}

static void write_still(FILE *out, int seed) {
	fprintf(out, "2 3 %d\n5 4\n5 4\n", seed);
	write_reals(out, 6, 3, 0, 0);
}

/* The start is already perfect, so the search is made to run on it: every effect and every error is zero. */
static void nothing_moves(int seed) {
	load_written(write_still, seed);
	for (int turn = 0; turn < TURN_KINDS; turn++) {
		sketch.row[0].error = 1; // which settling mends
		take_turn(&sketch, turn, turn, 1);
		play_market(&sketch);
		CHECK(outcome.error == 0 && sketch.row[0].error == 0);
	}
	CHECK(annealer.tried[0] > 0);
	CHECK(loss_after(1000) == 0);
}

int main(void) {
	run_test("mixed extremes get valid schedules, scored as the solver thinks", mixed_extremes, 80);
	run_test("coefficients beyond the bounds, and overflow, still give valid schedules", beyond_the_bounds, 40);
	run_test("when nothing moves, the score is perfect", nothing_moves, 8);
	return test_status();
}
