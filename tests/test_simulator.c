/* The incremental simulator, and the forecasts built on it, against full simulation. */
#include "solver.h"

static void start_shared(int seed) {
	load_written(write_any_family, seed);
	back_load(&answer);
	load_schedule(&answer);
	share_boxes(planner.best.uses);
	keep_if_better(&answer);
}

static void check_market_is_exact(void) {
	static Schedule now;
	now.error = HUGE_VAL;
	keep_if_better(&now);
	play_schedule(&now);
	for (int i = 0; i < buyers; i++)
		for (int t = 0; t <= days; t++)
			CHECK_NEAR(market.row[i].day[t].price, outcome.price[t][i], 1e-8 * market.row[i].peak);
}

static void check_same_row(const Row *row, const Row *wanted, double tolerance) {
	for (int t = 0; t <= days; t++) {
		CHECK(row->day[t].boxes == wanted->day[t].boxes && row->day[t].left == wanted->day[t].left);
		CHECK_NEAR(row->day[t].price, wanted->day[t].price, tolerance);
	}
}

static void moves_and_undos(int seed) {
	start_shared(seed);
	Row *row = &market.row[below(buyers)];
	for (int move = 0; move < 200; move++) {
		const Row before = *row;
		int from = pick_day(row, true), to = (from + 1 + below(days - 1)) % days;
		double amount = ceil(row->day[from].boxes * uniform() / 8), foreseen = error_after(row, from, to, amount);
		move_boxes(row, from, to, amount);
		double tolerance = 1e-9 * (row->peak + before.peak);
		CHECK_NEAR(row->error, foreseen, tolerance);
		if (!is_lever(row) && below(2)) continue;
		move_boxes(row, from, to, -amount);
		check_same_row(row, &before, tolerance);
	}
	for (int i = 0; i < buyers; i++) settle(&market.row[i]);
	check_market_is_exact();
}

static void sweeps_and_restoring(int seed) {
	start_shared(seed);
	for (int count = 0; count < 2; count++) {
		annealer.mean_error = answer.error / buyers;
		run.steps = run.work + 4000; // so that some sweeps are cut short
		sweep();
		check_market_is_exact();
		keep_if_better(&answer);
	}
	load_schedule(&answer);
	check_market_is_exact();
	CHECK_NEAR(answer.error, outcome.error, 1e-3 * problem.point + 1e-9 * answer.error);
}

static void effects_are_derivatives(int seed) {
	Vector effect;
	start_shared(seed);
	const Row *row = &market.row[below(buyers)];
	find_effects(row, effect);
	for (int t = 0; t < days; t++) {
		const double sliver = 1e-5;
		double slope = (error_after(row, days, t, sliver) - row->error) / sliver;
		CHECK_NEAR(effect[t], slope, 2e-3 * fabs(slope) + 1e-8 * row->peak);
	}
}

static void write_scarce(FILE *out, int seed) { write_instance(out, SCARCE, (uint64_t)seed); }

/* One more box for the first buyer shifts the later ones as the table says, but for second-order effects. */
static void the_table_forecasts_shifts(int seed) {
	double before[MAX_BUYERS], missed = 0, moved = 0;
	load_written(write_scarce, seed);
	load_schedule(&answer);
	assess_market(false);
	build_table(&market.row[0]);
	state.own = draft.own = market.row[0];
	move_boxes(&draft.own, days, days - 1, 1);
	CHECK(draft_passes(HUGE_VAL));
	market.row[0] = draft.own;
	for (int i = 0; i < buyers; i++) {
		before[i] = market.row[i].error;
		settle(&market.row[i]);
		missed += i ? fabs(market.row[i].error - before[i] - draft.shift[i]) : 0;
		moved += i ? fabs(market.row[i].error - before[i]) : 0;
	}
	CHECK(moved > 0 && missed < 0.02 * moved);
}

int main(void) {
	run_test("moves and undos agree with full simulation", moves_and_undos, 20);
	run_test("sweeps, and restoring the best, agree with full simulation", sweeps_and_restoring, 10);
	run_test("a box's effect is the derivative of the error", effects_are_derivatives, 10);
	run_test("the table forecasts later buyers' shifts", the_table_forecasts_shifts, 4);
	return test_status();
}
