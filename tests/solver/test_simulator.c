/* The incremental simulator, and the annealer's forecasts, against full simulation. */
#include "solver.h"

static void start_shared(int seed) {
	load_written(write_any_family, seed);
	share_afresh(annealed);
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
	Row *row = &annealed->row[below(buyers)];
	int made = 0;
	for (int move = 0; move < 300; move++) {
		Row draft = *row;
		if (!MOVES[move % MOVE_KINDS].make(&draft, below(3) * 50) ||
			peak_of(&draft) > 8 * peak_of(&answer->row[row->buyer]))
			continue;
		*row = draft;
		made++;
	}
	CHECK(made > 0);
	settle_all(annealed);
	check_is_exact(annealed);
}

static void sweeps_stay_exact(int seed) {
	start_shared(seed);
	*answer = *annealed;
	for (int count = 0; count < 2; count++) {
		search.annealer.usual_error = total_error(answer) / buyers;
		search.annealer.stiffness = search.annealer.usual_error / problem.boxes;
		sweep(&search.annealer, answer, RETUNE, HEAT, 1);
		check_is_exact(annealed);
		CHECK(search.annealer.forecast.debt == debt_of(annealed));
	}
	run.steps = run.work + 4000; // so that some sweeps are cut short
	run_cycle(&search.annealer, answer, 4, 1);
	check_is_exact(answer);
}

static void effects_are_derivatives(int seed) {
	double effect[MAX_DAYS];
	start_shared(seed);
	const Row *row = &annealed->row[below(buyers)];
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

/* Throws the second buyer's price far out, and leaves it there. */
static void throw_second_buyer(void) {
	Row *row = &annealed->row[1];
	for (int throws = 0, day = 0; throws < 2; throws++, day++) {
		day = strongest_day(1, day, days / 2 + throws);
		sell_for_factor(row, day, -100);
	}
	settle_all(annealed);
	row->is_lever = true;
}

/* One more box for the first buyer shifts the later ones as forecast, but for second-order effects.
 * In even cases, most of each shift comes by way of a lever. */
static void the_table_forecasts_shifts(int seed) {
	double missed = 0, moved = 0;
	load_written(write_scarce, seed);
	empty_market(annealed);
	if (seed % 2 == 0) throw_second_buyer();
	*answer = *annealed;
	search.annealer.usual_error = 1;
	begin_sweep(&search.annealer, RETUNE);
	run.steps = run.work; // a visit with no moves
	visit(&search.annealer, &annealed->row[0], 0);
	Forecast forecast = search.annealer.forecast;
	Row draft = annealed->row[0];
	move_boxes(&draft, POOL, seed % 2 ? days - 1 : strongest_day(0, 0, days / 2), 1);
	foresee(&search.annealer, &draft, &forecast);
	annealed->row[0] = draft;
	settle_all(annealed);
	for (int i = 2; i < buyers; i++) {
		double shift = annealed->row[i].error - answer->row[i].error;
		missed += fabs(shift - forecast.shift[i]);
		moved += fabs(shift);
	}
	CHECK_NEAR(missed / moved, 0, seed % 2 ? 0.02 : 0.3);
}

/* Two days that throw the price ten-million-fold, after a day that all but cancels it. */
static void write_brittle(FILE *out, int seed) {
	(void)seed;
	fputs("1 4 999999\n1000000000 999999\n0 -10 -10 -10\n-0.9999999999999 0 0 0\n0 0 0 0\n", out);
}

/* The scorer may round 1 + eps otherwise, and the throws would magnify that. */
static void doubt_covers_rounding(int seed) {
	static Outcome narrow;
	load_written(write_brittle, seed);
	for (long t = 1, left = instance.boxes; t < days; t++) left -= played.boxes[t][0] = t < 3 ? left * 99 / 100 : left;
	load_sales(answer);
	play_sales();
	play_in_double(&instance, &played, &narrow);
	CHECK(fabsl(narrow.error - outcome.error) > problem.point);
	CHECK(total_error(answer) - fabs(answer->row[0].error) >= fabsl(narrow.error - outcome.error));
}

/* Once the budget is spent, a sweep settles no further buyer: under an emulator, that took a second. */
static void a_sweep_stops_at_the_deadline(int seed) {
	load_written(write_scarce, seed);
	Row *last = &annealed->row[buyers - 1];
	last->error = -1; // which settling would mend
	search.annealer.usual_error = search.annealer.stiffness = 1;
	run.steps = run.work + 1;
	sweep(&search.annealer, answer, RETUNE, 0, 1);
	CHECK(last->error == -1);
	check_is_exact(answer);
}

/* A cured buyer has nothing of its own to win, but others may need its boxes. */
static void a_debt_brings_moves_to_a_cured_buyer(int seed) {
	Annealer *annealer = &search.annealer;
	load_written(write_scarce, seed);
	Row cured = annealed->row[0];
	cured.error = 0;
	annealer->usual_error = annealer->stiffness = 1;
	CHECK(moves_for(annealer, &cured) == SHORTEST);
	annealer->forecast.debt = 10;
	CHECK(moves_for(annealer, &cured) > 10 * SHORTEST);
	empty_row(&cured);
	cured.error = 0;
	CHECK(moves_for(annealer, &cured) == SHORTEST);
}

int main(void) {
	run_test("a sweep stops at the deadline, and keeps nothing half done", a_sweep_stops_at_the_deadline, 2);
	run_test("every kind of move agrees with full simulation", every_kind_of_move, 22);
	run_test("sweeps agree with full simulation, and count the pool's debt", sweeps_stay_exact, 11);
	run_test("a box's effect is the derivative of the error", effects_are_derivatives, 11);
	run_test("the table forecasts later buyers' shifts, through levers too", the_table_forecasts_shifts, 6);
	run_test("the error of a brittle schedule allows for the scorer's rounding", doubt_covers_rounding, 1);
	run_test("a debt brings moves to a cured buyer that holds boxes", a_debt_brings_moves_to_a_cured_buyer, 1);
	return test_status();
}
