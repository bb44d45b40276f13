/* The incremental simulator, and the annealer's forecasts, against full simulation. */
#include "solver.h"

static void start_shared(int seed) {
	load_written(write_any_family, seed);
	share_afresh(&sketch);
}

static double peak_of(const Row *row) {
	double peak = 0;
	for (int t = 0; t <= days; t++) peak = fmax(peak, fabs(row->day[t].price));
	return peak;
}

/* The total need not be c: the pool may hold a debt. */
static void check_is_exact(const Market *market) {
	copy_sales(market);
	instance.boxes += (long)debt_of(market);
	play_sales();
	instance.boxes = (long)problem.boxes;
	for (int i = 0; i < buyers; i++)
		for (int t = 0; t <= days; t++)
			CHECK_NEAR(market->row[i].day[t].price, outcome.price[t][i], 1e-8 * peak_of(&market->row[i]));
}

static void every_kind_of_move(int seed) {
	start_shared(seed);
	Row *row = &sketch.row[below(buyers)];
	int made[MOVE_KINDS] = {0};
	for (int move = 0; move < 300; move++) {
		int kind = below(MOVE_KINDS);
		Row trial = *row;
		if (!MOVES[kind].make(&trial, below(3) * 50)) continue;
		made[kind] += memcmp(trial.day, row->day, sizeof trial.day) != 0; // NOLINT(bugprone-*): no padding
		if (peak_of(&trial) <= 8 * peak_of(&answer.row[row->buyer])) *row = trial;
	}
	for (int kind = 0; kind < MOVE_KINDS; kind++) CHECK(made[kind] > 0);
	settle_all(&sketch);
	check_is_exact(&sketch);
}

static void sweeps_stay_exact(int seed) {
	start_shared(seed);
	pay_debt(&sketch);
	ready_annealer(&sketch, CYCLE, total_miss(&sketch) / buyers, total_miss(&sketch) / buyers / problem.boxes);
	for (int count = 0; count < 2; count++) {
		sweep(HEAT, 1, 1);
		check_is_exact(&annealer.walk);
		CHECK(annealer.forecast.debt == debt_of(&annealer.walk));
	}
	run.steps = run.work + 4000; // so that some sweeps are cut short
	run_cycle(&sketch, 4, 1);
	check_is_exact(&annealer.walk);
	CHECK(debt_of(&annealer.walk) == 0);
}

/* The incremental echo drifts as moves add up their rounding. */
static void settling_recomputes_the_echo(int seed) {
	start_shared(seed);
	Row *row = &sketch.row[0], before = *row;
	row->day[days - 1].echo += 1;
	settle(&sketch, row);
	CHECK(row->error == before.error);
}

static void effects_are_derivatives(int seed) {
	double effect[MAX_DAYS];
	start_shared(seed);
	const Row *row = &sketch.row[below(buyers)];
	find_effects(row, effect);
	for (int t = 0; t < days; t++) {
		const double sliver = 1e-5;
		Row moved = *row;
		move_boxes(&moved, POOL, t, sliver);
		double slope = (moved.error - row->error) / sliver;
		CHECK_NEAR(effect[t], slope, 2e-3 * fabs(slope) + 1e-8 * peak_of(row));
	}
}

static void write_scarce(FILE *out, int seed) { write_instance(out, SCARCE, (uint64_t)seed); }

/* One more box for the first buyer shifts the later ones as forecast, but for second-order effects. */
static void shifts_are_forecast(int seed) {
	double missed = 0, moved = 0;
	load_written(write_scarce, seed);
	clear_sales(&sketch, 0);
	answer = sketch;
	ready_annealer(&sketch, CYCLE, 1, 1);
	begin_sweep();
	for (int t = 0; t < days; t++) find_shifts(annealer.unit_shift[t], &sketch, 0, t);
	Forecast forecast = annealer.forecast;
	Row trial = sketch.row[0];
	move_boxes(&trial, POOL, days - 1, 1);
	foresee(&sketch.row[0], &trial, &forecast);
	sketch.row[0] = trial;
	settle_all(&sketch);
	for (int i = 2; i < buyers; i++) {
		double shift = sketch.row[i].error - answer.row[i].error;
		missed += fabs(shift - forecast.shift[i]);
		moved += fabs(shift);
	}
	CHECK_NEAR(missed / moved, 0, 0.02);
}

/* Two days that throw the price ten-million-fold, after a day that all but cancels it. */
static void write_brittle(FILE *out, int seed) {
	(void)seed;
	fputs("1 4 999999\n1000000000 999999\n0 -10 -10 -10\n-0.9999999999999 0 0 0\n0 0 0 0\n", out);
}

static void play_brittle(Outcome *narrow) {
	for (long t = 1, left = instance.boxes; t < days; t++) left -= played.boxes[t][0] = t < 3 ? left * 99 / 100 : left;
	load_sales(&answer);
	play_sales();
	play_in_double(&instance, &played, narrow);
}

/* The scorer may round 1 + eps otherwise, and the throws would magnify that. */
static void doubt_covers_rounding(int seed) {
	static Outcome narrow;
	load_written(write_brittle, seed);
	play_brittle(&narrow);
	CHECK(fabsl(narrow.error - outcome.error) > problem.point);
	CHECK(total_miss(&answer) - fabs(answer.row[0].error) >= fabsl(narrow.error - outcome.error));
}

static void write_brittle_pusher(FILE *out, int seed) {
	(void)seed;
	fputs("2 4 999999\n1000000000 999999\n1000000000 1\n0 -10 -10 -10\n0 0 0 0\n-0.9999999999999 0 0 0\n0 0 0 0\n",
		  out);
	fputs("0.025 0.025 0.025 0.025\n0 0 0 0\n", out);
}

/* The second buyer's own arithmetic is tame, but the first pushes its rounding errors on. */
static void doubt_covers_pushed_rounding(int seed) {
	static Outcome narrow;
	load_written(write_brittle_pusher, seed);
	play_brittle(&narrow);
	long double gap = fabsl(narrow.price[days][1] - outcome.price[days][1]);
	CHECK(gap > 1 && answer.row[1].doubt >= gap);
}

static void write_wild_swings(FILE *out, int seed) {
	(void)seed;
	fputs("6 4 3000\n", out);
	for (int i = 0; i < 6; i++) fprintf(out, "%d 1000\n", 1000000 + below(1000000));
	write_coefficients(out, 6, 4);
}

/* Jitter is what DOUBT more of every factor would do. One swing is so large that the weights' change counts. */
static void jitter_is_a_derivative(int seed) {
	const double sliver = 1e-9;
	load_written(write_wild_swings, seed);
	problem.k[0][1] = -10;
	clear_sales(&sketch, 0);
	move_boxes(&sketch.row[0], POOL, 1, 1000);
	settle_all(&sketch);
	answer = sketch;
	for (int cell = 0; cell < buyers * days; cell++) answer.row[cell / days].day[cell % days].factor += sliver;
	settle_all(&answer);
	for (int i = 0; i < buyers; i++) {
		double slope = (answer.row[i].error - sketch.row[i].error) / sliver;
		CHECK_NEAR(sketch.row[i].day[days].jitter / DOUBT, slope, 1e-3 * fabs(slope));
	}
}

/* Once the budget is spent, a sweep makes no more moves, and still leaves every row exact. */
static void a_sweep_stops_with_the_budget(int seed) {
	load_written(write_scarce, seed);
	ready_annealer(&sketch, CYCLE, 1, 1);
	run.work = 0;
	run.steps = 40;
	sweep(0, 1, 1);
	CHECK(annealer.tried[0] > 0 && annealer.tried[0] < 40);
	check_is_exact(&annealer.walk);
}

/* Sold out, and only a sale on the last day moves a price: it explodes it. */
static void write_bad_last_day(FILE *out, int seed) {
	enum { N = 10 };
	fprintf(out, "%d 3 %d\n", N, N * 1000);
	for (int i = 0; i < N; i++) fprintf(out, "%d 1000\n", 1000000 * seed);
	for (int i = 0; i < N; i++) fputs("0 0 -10\n", out);
	write_reals(out, N, 3, 0.01, 0.05);
	write_reals(out, N * (N - 1) / 2 + 1, 3, 0, 0);
}

/* Every miss is far above the usual one, so each visit would like thousands of moves, and there is time for about 500.
 * Any move of a back-loaded row is a gain. */
static void a_sweep_shares_its_time(int seed) {
	const double deadline = 0.01;
	load_written(write_bad_last_day, seed);
	ready_annealer(&sketch, SELFISH, 1e-9, 0);
	run.work = 0;
	run.steps = 500 * buyers / deadline;
	sweep(0, 1, deadline);
	CHECK_NEAR(progress(), deadline, 0.1 * deadline);
	for (int i = 0; i < buyers; i++) CHECK(annealer.walk.row[i].day[days - 1].boxes < problem.limit[i]);
}

/* With the pool shut, later buyers could not make up for a lever's changed swings. */
static void only_cycles_move_levers(int seed) {
	load_written(write_scarce, 1);
	for (int i = 0; i < buyers; i++) sketch.row[i].is_lever = true;
	run.steps = run.work + 2000;
	take_turn(&sketch, seed % TURN_KINDS, 0, 1);
	CHECK((annealer.tried[0] > 0) == (annealer.kind == CYCLE));
}

/* One box is so small a part of the room that its effect is all but exact. */
static void a_fine_move_takes_the_best_day(int seed) {
	load_written(write_scarce, seed);
	Row *row = &sketch.row[0];
	problem.limit[0] = 1e7;
	empty_row(row);
	move_boxes(row, POOL, 0, 1);
	double least = HUGE_VAL;
	for (int t = 0; t < days; t++) {
		Row moved = *row;
		move_boxes(&moved, 0, t, 1);
		least = fmin(least, fabs(moved.error));
	}
	fine_move(row);
	CHECK(sold_by(row) == 1);
	CHECK_NEAR(fabs(row->error), least, 1e-9 * least);
}

int main(void) {
	run_test("a fine move takes a box to the day that cancels most", a_fine_move_takes_the_best_day, 4);
	run_test("quenches of both kinds leave levers alone, and cycles do not", only_cycles_move_levers, TURN_KINDS);
	run_test("a sweep stops moving with the budget, and leaves nothing half done", a_sweep_stops_with_the_budget, 2);
	run_test("a sweep ends near its deadline, and visits every buyer", a_sweep_shares_its_time, 3);
	run_test("every kind of move agrees with full simulation", every_kind_of_move, 11);
	run_test("sweeps agree with full simulation, and count the pool's debt", sweeps_stay_exact, 11);
	run_test("a box's effect is the derivative of the error", effects_are_derivatives, 11);
	run_test("the annealer forecasts later buyers' shifts", shifts_are_forecast, 4);
	run_test("the error of a brittle schedule allows for the scorer's rounding", doubt_covers_rounding, 1);
	run_test("the error of a pushed buyer allows for the pusher's rounding", doubt_covers_pushed_rounding, 1);
	run_test("jitter is the derivative of the prices, through the weights too", jitter_is_a_derivative, 6);
	run_test("settling a row recomputes its echo", settling_recomputes_the_echo, 1);
	return test_status();
}
