/* Kinds of legal instance on which a search can score nothing, although a good schedule exists. */
#include "solver.h"

/* Every coefficient is at the bound that makes a sale explode, and all but 20 boxes must be sold. */
static void write_flat(FILE *out, int seed) {
	enum { N = 30, T = 100 };
	(void)seed;
	fprintf(out, "%d %d 1000000\n", N, T);
	for (int i = 0; i < N; i++) fputs("1000000000 33334\n", out);
	write_reals(out, N, T, -10, -10);
	write_reals(out, N, T, 0.05, 0.05);
	write_reals(out, N * (N - 1) / 2, T, 0.025, 0.025);
	write_reals(out, 1, T, 0.06, 0.06);
}

/* A plain schedule with equal portions loses 1,030,000. */
static void an_exploding_dump_is_tamed(int seed) {
	load_written(write_flat, seed);
	CHECK(solve(60000) < 1000000);
}

/* Every k is at its bound, so a buyer must wipe out its price before it dumps. */
static void write_glut(FILE *out, int n, int count, int limit, int percent_sold) {
	fprintf(out, "%d %d %d\n", n, count, n * limit / 100 * percent_sold);
	for (int i = 0; i < n; i++) fprintf(out, "1000000000 %d\n", limit);
	write_reals(out, n, count, -10, -10);
	write_reals(out, n, count, -0.05, 0.05);
	write_reals(out, n * (n - 1) / 2, count, 0.02, 0.02);
	write_reals(out, 1, count, 0.03, 0.03);
}

static void write_sold_out(FILE *out, int seed) {
	(void)seed;
	write_glut(out, 12, 40, 20000, 100);
}

static void exploded_prices_are_mended(int seed) {
	load_written(write_sold_out, seed);
	CHECK(solve(200000) < 1000);
}

/* A box that a buyer gave up could go to nobody else, and forcing it back would wreck the row. */
static void a_sold_out_market_runs_no_debt(int seed) {
	load_written(write_sold_out, seed);
	ready_annealer(total_miss(&walk) / buyers, 1e-9);
	sweep(CAREFUL, 0, 1, 1);
	CHECK(annealer.accepted[0] > 0 && debt_of(&walk) == 0);
}

/* With four days, a buyer must cancel its price on one of them, and greedy moves stop at the first near miss. */
static void write_few_days(FILE *out, int seed) {
	(void)seed;
	write_glut(out, 20, 4, 12000, 90);
}

static void selfish_dashes_escape_near_misses(int seed) {
	enum { DASHES = 8 };
	double logarithms = 0;
	load_written(write_few_days, 2 * seed);
	for (int count = 0; count < DASHES; count++) {
		share_afresh(&walk);
		ready_annealer(min(total_miss(&draft), TOP_SCORE * problem.point) / buyers, 0);
		dash(SELFISH, 0);
		logarithms += log(loss_of(&walk));
	}
	CHECK(exp(logarithms / DASHES) < 30000);
}

static double mean_swing_digits(void) {
	double digits = 0;
	for (int i = 0; i < buyers; i++) {
		double swings = 0;
		for (int t = 0; t < days; t++) swings += fabs(swing_of(&walk.row[i], t));
		digits += log10(swings / problem.first_price[i]);
	}
	return digits / buyers;
}

static void write_seven_days(FILE *out, int seed) {
	(void)seed;
	write_glut(out, 20, 7, 12000, 90);
}

/* A buyer can come home by way of a wild price as well as a calm one, but small buyers could not undo its pushes. */
static void selfish_dashes_keep_prices_calm(int seed) {
	load_written(write_seven_days, seed);
	share_afresh(&walk);
	ready_annealer(TOP_SCORE * problem.point / buyers, 0);
	dash(SELFISH, 0);
	CHECK(mean_swing_digits() < 1.5);
}

/* Far beyond the judge's bounds: the back-loaded start overflows. */
static void write_overflow(FILE *out, int seed) {
	(void)seed;
	fputs("2 2 20\n1000 10\n1000 10\n0.1 0.1\n0.1 -2000\n0 0\n0 0\n0.01 0.01\n0 0\n", out);
}

static void an_overflow_is_forgotten(int seed) {
	load_written(write_overflow, seed);
	CHECK(total_miss(&result) >= VAST);
	CHECK(solve(20000) < 1000000);
}

/* Time that the clock takes back is neither spent nor given. */
static void the_clock_may_step_back(int seed) {
	run.span = 1000;
	run.elapsed = 500;
	run.last_reading = read_clock() + 2000.0 * seed;
	CHECK_NEAR(progress(), 0.5, 0.1);
	CHECK_NEAR(progress(), 0.5, 0.1);
}

/* The times are hours, so that a busy machine changes nothing. */
static void late_input_gets_a_short_search(int seed) {
	load_file("tests/data/example.in");
	run.seconds = 16000;
	run.elapsed = 10000.0 * seed;
	run.last_reading = read_clock();
	start_search();
	CHECK_NEAR(run.span, seed == 1 ? 6000 : 480, 50);
}

static void a_spent_budget_gives_a_valid_schedule(int seed) {
	load_written(write_any_family, seed);
	run.steps = 1;
	run.work = 1e300;
	improve();
	play_market(&result);
}

static void write_chaos(FILE *out, int seed) { write_instance(out, CHAOS, (uint64_t)seed); }

/* With early dumps and no jitter, a search tunes against its own rounding, and reports a score that no scorer gives. */
static void a_chaotic_market_gets_a_score_that_holds(int seed) {
	load_written(write_chaos, seed);
	long loss = solve(150000);
	CHECK(reported_score() <= TOP_SCORE - (double)loss + 2);
	CHECK(loss < 100000);
}

static void write_scarce(FILE *out, int seed) { write_instance(out, SCARCE, (uint64_t)seed + 2); }

static void no_draft_is_lost_for_its_debt(int seed) {
	load_written(write_scarce, seed);
	share_boxes(&draft, 1.05 * problem.boxes);
	double loss = loss_of(&draft);
	CHECK(debt_of(&draft) > 0);
	run.work = run.steps;
	run_stage("late", 0, 1);
	play_market(&result);
	CHECK(loss_of(&result) < 1.2 * loss);
}

int main(void) {
	run_test("a chaotic market gets a score that holds", a_chaotic_market_gets_a_score_that_holds, 3);
	run_test("a draft in debt is made valid and kept, with no time left", no_draft_is_lost_for_its_debt, 2);
	run_test("a dump that explodes on any day is tamed", an_exploding_dump_is_tamed, 1);
	run_test("a sold-out market with exploded prices is mended", exploded_prices_are_mended, 3);
	run_test("a sold-out market runs no debt, however soft the pool", a_sold_out_market_runs_no_debt, 3);
	run_test("selfish dashes get past the near misses of a short dump", selfish_dashes_escape_near_misses, 2);
	run_test("and keep the prices calm", selfish_dashes_keep_prices_calm, 3);
	run_test("a price that overflowed once does not spoil later schedules", an_overflow_is_forgotten, 1);
	run_test("the clock may step back", the_clock_may_step_back, 1);
	run_test("input gets the rest of the budget, or 3% of it if late", late_input_gets_a_short_search, 3);
	run_test("a huge progress still gives a valid schedule", a_spent_budget_gives_a_valid_schedule, 3);
	return test_status();
}
