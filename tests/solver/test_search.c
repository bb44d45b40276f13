/* What the whole search finds, on work budgets. */
#include "solver.h"

/* One search is partly luck. This repeats it from the start, until successes or failures are `lead` ahead. */
static bool usually(bool (*succeeds)(void), int lead) {
	int balance = 0;
	while (abs(balance) < lead) {
		back_load(&answer);
		balance += succeeds() ? 1 : -1;
	}
	return balance > 0;
}

static void every_family(int seed) {
	static Outcome narrow;
	load_written(write_any_family, seed);
	play_market(&answer);
	long double start = outcome.error;
	sketch = answer;
	share_afresh(&sketch);
	pay_debt(&sketch);
	double shared = total_miss(&sketch);
	loss_after(100000);
	CHECK(outcome.error <= start && (outcome.error < start / 2 || instance.boxes < 100000));
	CHECK(outcome.error < shared || buyers < 4); // only the smallest can be shared perfectly
	play_in_double(&instance, &played, &narrow);
	CHECK(labs(narrow.score - outcome.score) <= 1);
	CHECK_NEAR(total_miss(&answer), outcome.error, 0.01 * problem.point + 1e-9 * total_miss(&answer));
}

static void write_uniform(FILE *out, int seed) { write_instance(out, UNIFORM, (uint64_t)seed + 5); }

static void stops_at_the_ceiling(int seed) {
	load_written(write_uniform, seed);
	CHECK(loss_after(1e7) == 1);
	CHECK(progress() < 0.1);
}

/* Prices so low that one box moves them by hundreds of points. */
static void write_low_prices(FILE *out, int seed) {
	enum { N = 8, T = 20 };
	(void)seed;
	fprintf(out, "%d %d 4000\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "%d 1000\n", 100 + below(100));
	write_coefficients(out, N, T);
}

static bool ends_within_four_points(void) { return loss_after(400000) <= 4; }

/* Cold quenches lose 5 points or more. */
static void heat_wins_the_last_points(int seed) {
	load_written(write_low_prices, seed);
	CHECK(usually(ends_within_four_points, 2));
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
	write_coefficients(out, n, count);
}

/* A short search comes close. An optimum that differs from its best in every box may take a whole run. */
static void tiny_optimum(int seed) {
	load_written(write_tiny, seed);
	long least = TOP_SCORE - enumerate(0, instance.boxes, 0), loss = loss_after(100000);
	CHECK(loss <= least + least / 10);
	CHECK(loss == least || loss_after(3200000) == least);
}

static void example_optimum(int seed) {
	(void)seed;
	load_file("tests/data/example.in");
	CHECK(enumerate(0, instance.boxes, 0) == 9983787);
	CHECK(TOP_SCORE - loss_after(200000) == 9983787);
}

/* The first buyer is cheap to swing, and the others are dear to correct. */
static void write_lever_case(FILE *out, int seed) {
	enum { N = 10, T = 40 };
	(void)seed;
	fprintf(out, "%d %d 2500\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "%d %d\n", 500000000 + below(500000000), i ? 100000 : 2000);
	write_coefficients(out, N, T);
}

static bool ends_far_below_direct_control(void) {
	static Outcome narrow;
	loss_after(150000);
	play_in_double(&instance, &played, &narrow);
	CHECK(labs(narrow.score - outcome.score) <= 1);
	return answer.row[0].is_lever && outcome.error < total_miss(&sketch) / 100;
}

/* Direct control, in the sketch, gets the same budget all to itself. */
static void levers_beat_direct_control(int seed) {
	load_written(write_lever_case, seed);
	share_afresh(&sketch);
	run.steps = 150000;
	run_stage("direct control", &sketch, &sketch, 1);
	CHECK(usually(ends_far_below_direct_control, 3));
}

/* The last buyer's price drifts up, and every sale would raise it more. */
static void write_pushed(FILE *out, int seed) {
	enum { N = 12, T = 3 };
	(void)seed;
	fprintf(out, "%d %d 200000\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "%d 50000\n", 500000000 + below(500000000));
	for (int i = 1; i < N; i++) {
		double k = -5 - 5 * uniform();
		fprintf(out, "%.5f %.5f %.5f\n", k, 1 + 9 * uniform(), -1 - 9 * uniform());
	}
	write_reals(out, 1, T, 1, 10);
	write_reals(out, N - 1, T, -0.05, 0.05);
	write_reals(out, 1, T, 0.04, 0.05);
	write_reals(out, N * (N - 1) / 2, T, -0.025, 0.025);
	write_reals(out, 1, T, -0.06, 0.06);
}

static bool moves_end_within_ten_points(void) {
	sketch = answer;
	share_afresh(&sketch);
	run.work = 0;
	run.steps = 80000;
	run_stage("direct control", &sketch, &answer, 1);
	return loss_of(&answer) < 10;
}

/* Each earlier buyer must swing far and land exactly, which takes a bold move and several repairs. */
static void moves_alone_cure_a_pushed_buyer(int seed) {
	load_written(write_pushed, seed);
	CHECK(usually(moves_end_within_ten_points, 4));
}

/* Anneals again until that gains little. A last, selfish turn that starts within the grace may take 5.5 graces. */
static void annealing_ends_once_it_stops_paying(int seed) {
	const double grace = 0.02;
	double before = HUGE_VAL;
	load_written(write_lever_case, seed);
	run.steps = 400000;
	while (loss_of(&sketch) < (1 - GAIN_SHARE) * before) {
		before = loss_of(&sketch);
		run.work = 0;
		anneal(&sketch, grace);
	}
	CHECK(progress() >= grace && progress() < 6.7 * grace);
}

/* The first turn from so poor a start must gain. It fills its two graces, which would otherwise end the annealing. */
static void a_gain_extends_annealing(int seed) {
	const double grace = 0.001;
	load_written(write_lever_case, seed);
	clear_sales(&sketch, 0);
	move_boxes(&sketch.row[0], POOL, 0, 2000);
	pay_debt(&sketch);
	problem.point = total_miss(&sketch) / (0.9 * TOP_SCORE); // so that it is a cycle
	run.work = 0;
	run.steps = 600000;
	anneal(&sketch, grace);
	CHECK(progress() > 4 * grace);
}

int main(void) {
	run_test("a gain extends annealing", a_gain_extends_annealing, 3);
	run_test("every family gets a valid schedule that scores as the solver thinks", every_family, 11);
	run_test("the search stops at the ceiling", stops_at_the_ceiling, 3);
	run_test("heat wins the last points at low prices", heat_wins_the_last_points, 2);
	run_test("the worked example reaches its optimum", example_optimum, 1);
	run_test("tiny instances reach the enumerated optimum", tiny_optimum, 24);
	run_test("moves alone cure a pushed buyer", moves_alone_cure_a_pushed_buyer, 4);
	run_test("levers beat direct control", levers_beat_direct_control, 2);
	run_test("annealing ends once it stops paying", annealing_ends_once_it_stops_paying, 3);
	return test_status();
}
