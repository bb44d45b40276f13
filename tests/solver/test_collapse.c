/* Kinds of legal instance on which a search can score nothing, although a good schedule exists. */
#define clock_gettime read_work_clock
#include "solver.h"

/* The solver's clock, here: a second passes with every 100,000 steps of work, however busy the machine is. */
int read_work_clock(clockid_t clock_id, struct timespec *now) {
	(void)clock_id;
	double seconds = 100000 + run.work / 1e5;
	*now = (struct timespec){(time_t)seconds, (long)(1e9 * (seconds - floor(seconds)))};
	return 0;
}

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
	CHECK(loss_after(60000) < 1000000);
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
	CHECK(loss_after(200000) < 1000);
}

/* A box that a buyer gave up could go to nobody else, and forcing it back would wreck the row. */
static void a_sold_out_market_runs_no_debt(int seed) {
	load_written(write_sold_out, seed);
	ready_annealer(&sketch, CYCLE, total_miss(&sketch) / buyers, 1e-9);
	sweep(1, 1, 1);
	CHECK(annealer.kept[0] > 0 && debt_of(&annealer.walk) == 0);
}

/* With four days, a buyer must cancel its price on one of them, and a short visit stops at a near miss. */
static void write_few_days(FILE *out, int seed) {
	(void)seed;
	write_glut(out, 20, 4, 12000, 90);
}

/* The geometric mean of a measure, over several selfish quenches of the shared market. */
static double after_selfish_quenches(double (*measure)(const Market *market)) {
	enum { QUENCHES = 8 };
	double logarithms = 0;
	share_afresh(&sketch);
	for (int count = 0; count < QUENCHES; count++) {
		ready_annealer(&sketch, SELFISH, TOP_SCORE * problem.point / buyers, 0);
		quench(0, 1);
		logarithms += log(measure(&annealer.walk));
	}
	return exp(logarithms / QUENCHES);
}

static void selfish_quenches_escape_near_misses(int seed) {
	load_written(write_few_days, 2 * seed);
	CHECK(after_selfish_quenches(loss_of) < 12000);
}

/* The geometric mean over buyers of how far a price travels, in first prices. */
static double travel_of(const Market *market) {
	double logarithms = 0;
	for (int i = 0; i < buyers; i++) {
		double swings = 0;
		for (int t = 0; t < days; t++) swings += fabs(swing_of(&market->row[i], t));
		logarithms += log(swings / problem.first_price[i]);
	}
	return exp(logarithms / buyers);
}

static void write_seven_days(FILE *out, int seed) {
	(void)seed;
	write_glut(out, 20, 7, 12000, 90);
}

/* A buyer can come home by way of a wild price as well as a calm one, but small buyers could not undo its pushes. */
static void selfish_quenches_keep_prices_calm(int seed) {
	load_written(write_seven_days, seed);
	CHECK(after_selfish_quenches(travel_of) < 10);
}

/* Far beyond the judge's bounds: the back-loaded start overflows. */
static void write_overflow(FILE *out, int seed) {
	(void)seed;
	fputs("2 2 20\n1000 10\n1000 10\n0.1 0.1\n0.1 -2000\n0 0\n0 0\n0.01 0.01\n0 0\n", out);
}

static void an_overflow_is_forgotten(int seed) {
	load_written(write_overflow, seed);
	CHECK(total_miss(&answer) >= VAST);
	CHECK(loss_after(20000) < 1000000);
}

/* The example never reaches the ceiling, so only the time ends its search. */
static void the_time_option_ends_the_search(int seed) {
	char name[] = "solution", option[] = "--time", seconds[16], *words[] = {name, option, seconds, NULL};
	double launch = read_clock();
	snprintf(seconds, sizeof seconds, "%.1f", 0.2 * seed);
	CHECK(freopen("tests/data/example.in", "rb", stdin) && freopen("/dev/null", "w", stdout));
	CHECK(solution_main(3, words) == EXIT_SUCCESS);
	CHECK_NEAR(read_clock() - launch, 0.2 * seed, 0.002);
}

static void late_input_gets_a_short_search(int seed) {
	load_file("tests/data/example.in");
	run.seconds = 16000;
	run.launch = read_clock() - 10000.0 * seed;
	start_search(&answer);
	CHECK_NEAR(run.span, seed == 1 ? 6000 : 480, 1);
}

/* Under this clock a simulation, of which the start is one, takes two steps for each buyer. */
static void time_is_kept_for_finishing(int seed) {
	load_written(write_flat, seed);
	double simulation = 2 * buyers / 1e5;
	run.seconds = 1;
	run.launch = read_clock();
	start_search(&answer);
	CHECK_NEAR(run.start + run.span, run.launch + 1 - 6 * simulation, simulation / 10);
}

/* A later sweep of the cycle could wreck what an earlier one found. */
static void a_cycle_keeps_its_best_sweep(int seed) {
	load_written(write_sold_out, seed);
	double start = loss_of(&answer);
	ready_annealer(&answer, CYCLE, TOP_SCORE * problem.point / buyers, 0);
	run_cycle(&answer, FIRST_SWEEPS, 1);
	CHECK(loss_of(&answer) < start && loss_of(&answer) <= loss_of(&annealer.walk));
}

static void a_spent_budget_gives_a_valid_schedule(int seed) {
	load_written(write_any_family, seed);
	run.steps = 1;
	run.work = 1e300;
	improve(&answer);
	play_market(&answer);
}

static void write_chaos(FILE *out, int seed) { write_instance(out, CHAOS, (uint64_t)seed); }

/* With early dumps and no jitter, a search tunes against its own rounding, and reports a score that no scorer gives. */
static void a_chaotic_market_gets_a_score_that_holds(int seed) {
	load_written(write_chaos, seed);
	long loss = loss_after(150000);
	CHECK(reported_score() <= TOP_SCORE - (double)loss + 2);
	CHECK(loss < 100000);
}

static void write_scarce(FILE *out, int seed) { write_instance(out, SCARCE, (uint64_t)seed + 2); }

static void no_draft_is_lost_for_its_debt(int seed) {
	load_written(write_scarce, seed);
	share_afresh(&sketch);
	pay_debt(&sketch);
	instance.boxes -= instance.boxes / 20;
	problem.boxes = (double)instance.boxes;
	back_load(&answer);
	double loss = loss_of(&sketch);
	CHECK(debt_of(&sketch) > 0);
	run.work = run.steps;
	run_stage("late", &sketch, &answer, 1);
	play_market(&answer);
	CHECK(loss_of(&answer) < 1.2 * loss);
}

/* Every k is -10, half of the limits are tiny, and a hundredth of the room is spare. */
static void write_skewed_glut(FILE *out, int seed) {
	enum { N = 40, T = 12, LIMIT = 20000 };
	(void)seed;
	fprintf(out, "%d %d %d\n", N, T, N / 2 * LIMIT / 100 * 99);
	for (int i = 0; i < N; i++) fprintf(out, "1000000000 %d\n", i % 2 ? 1 + below(3) : LIMIT);
	write_reals(out, N, T, -10, -10);
	write_reals(out, N, T, -0.001, 0.001);
	write_reals(out, N * (N - 1) / 2, T, -0.025, 0.025);
	write_reals(out, 1, T, -0.06, 0.06);
}

/* One box would multiply the price of a tiny buyer many times over, and it has none left to come home with. */
static void tiny_buyers_are_spared_in_a_glut(int seed) {
	enum { RUNS = 7 };
	int good = 0;
	load_written(write_skewed_glut, seed);
	for (int count = 0; count < RUNS; count++) {
		back_load(&answer);
		good += loss_after(30000) < TOP_SCORE / 2;
	}
	CHECK(2 * good > RUNS);
}

int main(void) {
	run_test("a chaotic market gets a score that holds", a_chaotic_market_gets_a_score_that_holds, 3);
	run_test("a draft in debt is made valid and kept, with no time left", no_draft_is_lost_for_its_debt, 2);
	run_test("a dump that explodes on any day is tamed", an_exploding_dump_is_tamed, 1);
	run_test("a sold-out market with exploded prices is mended", exploded_prices_are_mended, 2);
	run_test("a sold-out market runs no debt, however soft the pool", a_sold_out_market_runs_no_debt, 3);
	run_test("selfish quenches get past the near misses of a short dump", selfish_quenches_escape_near_misses, 2);
	run_test("selfish quenches keep the prices calm", selfish_quenches_keep_prices_calm, 3);
	run_test("a price that overflowed once does not spoil later schedules", an_overflow_is_forgotten, 1);
	run_test("--time sets when the search ends", the_time_option_ends_the_search, 3);
	run_test("input gets the rest of the budget, or 3% of it if late", late_input_gets_a_short_search, 3);
	run_test("the search leaves the time of six simulations for finishing", time_is_kept_for_finishing, 1);
	run_test("a cycle keeps the best of its sweeps", a_cycle_keeps_its_best_sweep, 3);
	run_test("a huge progress still gives a valid schedule", a_spent_budget_gives_a_valid_schedule, 3);
	run_test("a nearly sold-out market with skewed limits keeps most of the score", tiny_buyers_are_spared_in_a_glut,
			 2);
	return test_status();
}
