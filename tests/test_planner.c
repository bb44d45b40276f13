/* The planner's model against full simulation, and its derivatives against finite differences. */
#include "solver.h"

enum { N = 12, T = 24, LEVERS = 2 }; // the first buyers

static Plan fitted, nudged;

/* Odd seeds have prices so low that the echo matters. */
static void write_case(FILE *out, int seed) {
	int price = seed % 2 ? 20000 : 500000000;
	fprintf(out, "%d %d 7000\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "%d %d\n", price + below(price), i < LEVERS ? 3000 : 100000);
	write_coefficients(out, N, T);
}

static void start_plan(int seed) {
	load_written(write_case, seed);
	share_afresh(annealed);
	build_model(&search.planner.model, annealed);
	for (int i = 0; i < LEVERS; i++) {
		fitted.uses[i] = true;
		seed_lever(&search.planner.model, &fitted, i);
	}
	fit_plan(&search.planner.fit, &search.planner.model, &fitted, HUGE_VAL);
}

/* Rounds the fitted plan into the annealer's market, in a run of so many steps. */
static const Plan *round_for(double steps) {
	search.planner.rival[0] = fitted;
	run.work = 0;
	run.steps = steps / ROUND_SPAN;
	realise(&search.planner, annealed);
	return search.planner.rival;
}

static void rounding_gives_what_was_planned(int seed) {
	double missed = 0, moved = 0;
	start_plan(seed);
	const Plan *rounded = round_for(50000);
	copy_sales(annealed);
	instance.boxes += (long)debt_of(annealed);
	play_sales();
	for (int t = 0; t <= days; t++) {
		double price = rounded->lever[0].day[t].price;
		CHECK_NEAR(price, outcome.price[t][0], 1e-6 * (fabs(price) + problem.first_price[0]));
	}
	for (int i = LEVERS; i < buyers; i++) {
		double error = (double)outcome.price[days][i] - problem.first_price[i];
		missed += fabs(rounded->prospect[i].idle - error);
		moved += fabs(search.planner.model.prospect[i].idle - error);
	}
	CHECK(missed < 0.1 * moved);
}

/* The budget allows about one step of a fit for each day. The last plan that the race tried may have no lever. */
static void rounding_keeps_to_its_time(int seed) {
	const double steps = 3000;
	start_plan(seed);
	appraise(&search.planner.model, &nudged);
	round_for(steps);
	CHECK(run.work < 3 * steps);
	copy_sales(annealed);
}

static void write_no_drift(FILE *out, int seed) {
	fprintf(out, "%d %d 7000\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "%d 3000\n", 1000000 * seed);
	write_reals(out, N, T, -10, 10);
	write_reals(out, N, T, 0, 0);
	write_reals(out, N * (N - 1) / 2 + 1, T, -0.025, 0.025);
}

/* With no sales every price stays put, so no lever can beat the empty plan. */
static void a_race_with_nothing_to_win_ends(int seed) {
	load_written(write_no_drift, seed);
	share_afresh(annealed);
	run.steps = 1e6;
	race_plans(&search.planner, annealed);
	CHECK(progress() < PLAN_END / 10);
}

/* With some of these budgets, the first fits of the rivals run far past the end of the race. */
static void a_race_survives_an_overrun(int seed) {
	load_written(write_case, seed);
	share_afresh(annealed);
	for (int steps = 50; steps < 200; steps += 5) {
		run.work = 0;
		run.steps = steps;
		race_plans(&search.planner, annealed);
		CHECK(search.planner.rival->cost > 0 && progress() >= PLAN_END);
	}
}

/* Sells a little more on the control's day, with every other portion as it was. Returns the change of the portion. */
static double nudge(const Control *control) {
	const double sliver = 1e-8;
	nudged = fitted;
	Row *row = &nudged.lever[control->buyer];
	row->day[control->day].factor = factor_of(row, control->day, portion_of(&row->day[control->day]) + sliver);
	appraise(&search.planner.model, &nudged);
	return sliver;
}

/* The part by which the first lever's responses miss the true slopes of the errors of the buyers `from` up to `to`. */
static double miss_of_responses(int from, int to) {
	double missed = 0, moved = 0;
	for (const Control *control = search.planner.fit.control;
		 control < search.planner.fit.control + search.planner.fit.controls; control++) {
		if (control->buyer > 0) continue;
		double sliver = nudge(control);
		for (int i = from; i < to; i++) {
			double slope = (nudged.prospect[i].idle - fitted.prospect[i].idle) / sliver;
			missed += fabs(control->response[i] - slope);
			moved += fabs(slope);
		}
	}
	return missed / moved;
}

/* The model leaves out the change of the weights. The second lever's own error comes by its relay alone,
 * and without one the miss would be 1. */
static void responses_are_derivatives(int seed) {
	start_plan(2 * seed);
	appraise(&search.planner.model, &fitted);
	linearise(&search.planner.fit, &search.planner.model, &fitted);
	CHECK_NEAR(miss_of_responses(LEVERS, buyers), 0, 0.15);
	CHECK_NEAR(miss_of_responses(1, LEVERS), 0, 0.5);
}

static double rounding_cost(const Row *row, double noise_cost) {
	double cost = 0;
	for (int t = 0; t < days; t++)
		cost +=
			grain_of(&search.planner.model, row, t).risk + grain_of(&search.planner.model, row, t).noise * noise_cost;
	return cost;
}

/* The gradient counts each sale as many boxes, so it is checked on sales that are. */
static void the_rounding_gradient_is_a_derivative(int seed) {
	double missed = 0, moved = 0;
	start_plan(2 * seed);
	Row *row = &fitted.lever[0];
	for (int t = 0; t < days; t++) row->day[t].factor = factor_of(row, t, 0.02 + 0.02 * uniform());
	appraise(&search.planner.model, &fitted);
	double noise_cost = seed % 2 ? 0 : 1; // so that each part in turn outweighs the other
	search.planner.fit.controls = 0;
	linearise_lever(&search.planner.fit, &search.planner.model, row, 0, noise_cost, 0);
	for (const Control *control = search.planner.fit.control;
		 control < search.planner.fit.control + search.planner.fit.controls; control++) {
		double sliver = nudge(control);
		double slope = (rounding_cost(&nudged.lever[0], noise_cost) - rounding_cost(row, noise_cost)) / sliver;
		missed += fabs(control->response[buyers + EXPENSE] - slope);
		moved += fabs(slope);
	}
	CHECK(missed < 0.03 * moved);
}

/* An early lever helps more buyers, and one whose limit is over c is out of reach. */
static void estimates_rank_sets(int seed) {
	bool none[MAX_BUYERS] = {false}, early[MAX_BUYERS] = {true}, dear[MAX_BUYERS] = {false};
	start_plan(2 * seed);
	dear[N - 2] = true;
	CHECK(estimate_set(&search.planner.model, early, 1) < estimate_set(&search.planner.model, none, 1));
	CHECK(estimate_set(&search.planner.model, early, 1) < estimate_set(&search.planner.model, dear, 1) / 2);
}

/* In fractions of boxes the first buyer would be the ideal lever, but two whole ones cannot follow a plan. */
static void coarse_buyers_are_not_levers(int seed) {
	int sets_with_levers = 0;
	start_plan(2 * seed);
	problem.limit[0] = 2;
	for (int draw = 0; draw < 100; draw++) {
		memset(fitted.uses, 0, sizeof fitted.uses);
		vary_set(&search.planner.model, &fitted);
		CHECK(!fitted.uses[0]);
		sets_with_levers += fitted.uses[1];
	}
	CHECK(sets_with_levers > 0);
}

int main(void) {
	run_test("a rounded plan's forecast agrees with full simulation", rounding_gives_what_was_planned, 8);
	run_test("rounding keeps to its share of the time", rounding_keeps_to_its_time, 4);
	run_test("a race with nothing to win ends early", a_race_with_nothing_to_win_ends, 2);
	run_test("a race survives fits that overrun it", a_race_survives_an_overrun, 1);
	run_test("a portion's response is the derivative of the errors", responses_are_derivatives, 4);
	run_test("the rounding gradient is the derivative of the rounding cost", the_rounding_gradient_is_a_derivative, 6);
	run_test("the estimate prefers an early, cheap lever", estimates_rank_sets, 3);
	run_test("a buyer with a few boxes is never planned as a lever", coarse_buyers_are_not_levers, 2);
	return test_status();
}
