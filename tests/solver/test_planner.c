/* The planner's model against full simulation, and its derivatives against finite differences. */
#include "solver.h"

enum { N = 12, T = 24, LEVERS = 2 }; // the first buyers

static Planner *const planner = &search.planner;
static Model *const planning = &search.planner.model;
static Fit *const fit = &search.planner.fit;
static Plan fitted, nudged;

/* Odd seeds have prices so low that the echo matters. */
static void write_case(FILE *out, int seed) {
	int price = seed % 2 ? 20000 : 500000000;
	fprintf(out, "%d %d 7000\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "%d %d\n", price + below(price), i < LEVERS ? 3000 : 100000);
	write_coefficients(out, N, T);
}

static void start_model(int seed) {
	load_written(write_case, seed);
	share_afresh(annealed);
	build_model(planning, annealed, true);
}

static void draw_plan(void) {
	run.steps = 1e15;
	fitted.levers = LEVERS;
	for (int i = 0; i < LEVERS; i++) {
		fitted.lever[i] = planning->base.row[i];
		draw_route(planning, &fitted.lever[i]);
	}
	fit_plan(fit, planning, &fitted, HUGE_VAL);
}

static void start_plan(int seed) {
	start_model(seed);
	draw_plan();
}

static const Plan *round_for(double steps) {
	planner->best = fitted;
	run.work = 0;
	run.steps = 100 * steps; // so that the fits go on past the rounding's deadline
	round_plan(planner, 0.01);
	return &planner->best;
}

/* Gives the scorer the rounded levers, on top of the base. */
static const Plan *round_and_play(void) {
	round_for(50000);
	*annealed = planning->base;
	for (int i = 0; i < LEVERS; i++) annealed->row[i] = planner->best.lever[i];
	copy_sales(annealed);
	instance.boxes += (long)debt_of(annealed);
	play_sales();
	return &planner->best;
}

static void rounding_gives_what_was_planned(int seed) {
	double missed = 0, moved = 0;
	start_plan(seed);
	const Plan *rounded = round_and_play();
	for (int t = 0; t <= days; t++) {
		double price = rounded->lever[0].day[t].price;
		CHECK_NEAR(price, outcome.price[t][0], 1e-6 * (fabs(price) + problem.first_price[0]));
	}
	for (int i = LEVERS; i < buyers; i++) {
		double error = (double)outcome.price[days][i] - problem.first_price[i];
		missed += fabs(rounded->prospect[i].idle - error);
		moved += fabs(planning->prospect[i].idle - error);
	}
	CHECK_NEAR(missed / moved, 0, seed % 2 ? 0.25 : 0.1); // low prices are forecast less well
}

/* The budget allows less than one step of a fit for each sale. */
static void rounding_keeps_to_its_time(int seed) {
	const double steps = 3000;
	start_plan(seed);
	round_for(steps);
	CHECK(run.work < 4 * steps);
}

/* Both budgets round the same plans, and the short one can only take the nearest whole sales. */
static void a_wide_beam_rounds_better(int seed) {
	double narrow = 0, wide = 0;
	start_model(2 * seed);
	for (int plans = 0; plans < 6; plans++) {
		draw_plan();
		narrow += log(round_for(100)->cost);
		wide += log(round_for(150000)->cost);
	}
	CHECK(wide < narrow + 6 * log(0.9));
}

/* Of two parents that differ in their final room, each must have a child on either side of its planned sale. */
static void each_parent_is_rounded_both_ways(int seed) {
	Beam *parents = &planner->beam[0], *children = &planner->beam[1];
	start_plan(2 * seed);
	for (int t = 0; t < days; t++) set_portion(&fitted.lever[0], t, 0.1);
	appraise(planning, &fitted);
	for (parents->count = 0; parents->count < 2; parents->count++) {
		Plan *parent = &parents->plan[parents->count];
		*parent = fitted;
		parent->cost += parents->count;
		parent->lever[0].whole_from = days;
		parent->lever[0].day[days].left = 200 + 100 * parents->count;
	}
	planner->best = parents->plan[0];
	branch(planner, parents, children, 0, days - 1, HUGE_VAL);
	const double sales[] = {22, 23, 33, 34}; // a ninth of 201 is 22.3, and of 301, 33.4
	for (int at = 0; at < 4; at++) CHECK(children->plan[at].lever[0].day[days - 1].boxes == sales[at]);
	for (int at = 0; at < children->count; at++) CHECK(planner->best.cost <= children->plan[at].cost);
}

/* From the most that a box can lower the final price to the most that it can raise it. */
static double range_of(const Prospect *prospect) { return 1 / prospect->rate[LOWER] + 1 / prospect->rate[RAISE]; }

/* A box sold where the levers have raised a price does more than the base says. */
static void boxes_are_priced_under_the_levers(int seed) {
	double missed = 0, moved = 0;
	start_plan(2 * seed);
	const Plan *rounded = round_and_play();
	settle_all(annealed);
	for (int i = LEVERS; i < buyers; i++) {
		Prospect truth = prospect_of(&annealed->row[i], false);
		missed += fabs((1 - 2 * DISTRUST) * range_of(&truth) / range_of(&rounded->prospect[i]) - 1);
		moved += fabs(range_of(&truth) / range_of(&planning->prospect[i]) - 1);
	}
	CHECK(missed < 0.1 * moved);
}

/* What is left of two effects that nearly cancel does not last for many boxes. */
static void a_plan_does_not_count_on_a_feeble_effect(int seed) {
	start_model(2 * seed);
	for (int t = 0; t < days; t++) planning->effect[t][N - 1] = t ? -100 : 2;
	appraise(planning, &fitted);
	CHECK(fitted.prospect[N - 1].rate[RAISE] == NEVER);
	CHECK_NEAR(fitted.prospect[N - 1].rate[LOWER], 0.01, 0.001);
}

/* Nobody could take the boxes that a lever left unsold. */
static void levers_fill_up_in_a_sold_out_market(int seed) {
	start_model(2 * seed);
	problem.slack = 0;
	draw_plan();
	for (int at = 0; at < LEVERS; at++) CHECK(room_of(&fitted.lever[at]) < 0.5);
	for (int at = 0; at < LEVERS; at++) CHECK(room_of(&round_for(5000)->lever[at]) == 0);
}

/* In floating point, the last of the room less itself can be negative. */
static void a_planned_room_is_never_negative(int seed) {
	start_plan(2 * seed);
	for (int draw = 0; draw < 100; draw++) {
		for (int t = 0; t < days; t++) set_portion(&fitted.lever[0], t, MAX_PORTION * uniform());
		appraise(planning, &fitted);
		for (int t = 0; t <= days; t++) CHECK(fitted.lever[0].day[t].left >= 0);
	}
}

static void write_no_pushes(FILE *out, int seed) {
	fprintf(out, "%d %d 70\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "%d 3000\n", 1000000 * seed);
	write_reals(out, N, T, -10, 10);
	write_reals(out, N, T, -0.05, 0.05);
	write_reals(out, N * (N - 1) / 2 + 1, T, 0, 0);
}

static void planning_ends_where_no_lever_can_form(int seed) {
	load_written(write_no_pushes, seed);
	share_afresh(annealed);
	run.steps = 1e5;
	CHECK(!add_levers(planner, annealed, true));
	CHECK(progress() < GIVE_UP + 0.05);
}

/* Waiting for a first lever may take only a part of the time that is left. */
static void a_late_plan_ends_in_time(int seed) {
	load_written(write_no_pushes, seed);
	share_afresh(annealed);
	run.steps = 1e6;
	run.work = LAST_PLAN * run.steps;
	CHECK(!add_levers(planner, annealed, false));
	CHECK(progress() < MOVES_END);
}

/* A later pass plans around the levers that are there, and takes no box from anyone else. */
static void a_later_pass_keeps_what_is_there(int seed) {
	start_plan(2 * seed);
	round_and_play();
	settle_all(annealed);
	annealed->row[0].is_lever = true;
	move_boxes(&annealed->row[N - 1], POOL, 3, 100);
	build_model(planning, annealed, false);
	CHECK(planning->stuck[0] && sold_by(&planning->base.row[0]) == sold_by(&annealed->row[0]));
	CHECK(!planning->stuck[N - 1] && planning->base.row[N - 1].day[3].boxes == 100);
	build_model(planning, annealed, true);
	CHECK(sold_by(&planning->base.row[N - 1]) == 0);
}

/* Models a market that already has rounded levers. */
static void start_later_pass(int seed) {
	start_plan(seed);
	round_and_play();
	settle_all(annealed);
	build_model(planning, annealed, false);
}

static void a_later_pass_frees_the_old_levers(int seed) {
	start_later_pass(2 * seed);
	run.steps = 200; // the first fit overruns the search, so there is no variation
	run.work = 0;
	search_plans(planner, SPARE_PLAN);
	CHECK(planner->variations == 0 && planner->best.levers == LEVERS);
	for (int at = 0; at < LEVERS; at++) CHECK(planner->best.lever[at].whole_from > days);
}

/* No buyer may become a lever and the old ones pay, so only a restart can leave the search without any. */
static int levers_after_search(double point) {
	problem.point = point;
	for (int i = 0; i < buyers; i++) problem.limit[i] = smaller(problem.limit[i], COARSE_LIMIT);
	run.work = 0;
	run.steps = 1e6;
	search_plans(planner, SPARE_PLAN);
	return planner->current.levers;
}

static void a_plan_that_scores_nothing_is_thrown_away(int seed) {
	start_later_pass(2 * seed);
	CHECK(levers_after_search(problem.point) > 0);
	CHECK(levers_after_search(problem.point * 1e-9) == 0);
	CHECK(planner->best.levers > 0);
}

/* With some of these budgets, one fit runs far past the end of the search. */
static void planning_survives_an_overrun(int seed) {
	start_model(seed);
	for (int steps = 50; steps < 2000; steps += 50) {
		run.work = 0;
		run.steps = steps;
		search_plans(planner, SCARCE_PLAN);
		CHECK(planner->best.cost > 0 && planner->best.cost < HUGE_VAL);
	}
}

static void linearise_fitted(void) {
	appraise(planning, &fitted);
	linearise(fit, planning, &fitted);
	fit->next = fitted;
}

/* Sells a little more on a day, with every other portion as it was. Returns the change of the portion. */
static double nudge(int lever, int day, double sliver) {
	nudged = fitted;
	set_portion(&nudged.lever[lever], day, nudged.lever[lever].day[day].portion + sliver);
	appraise(planning, &nudged);
	return sliver;
}

/* The part of the first lever's responses that are within a tenth of the true slopes, for the buyers `from` up to `to`.
 */
static double true_responses(int from, int to) {
	double close = 0;
	for (const Variable *variable = fit->variable; variable < fit->variable + fit->variables; variable++) {
		if (variable->row->buyer > 0) continue;
		double sliver = nudge(0, variable->day, 1e-4), missed = 0, moved = 0;
		for (int i = from; i < to; i++) {
			double slope = (nudged.prospect[i].idle - fitted.prospect[i].idle) / sliver;
			missed += fabs(variable->response[i] - slope);
			moved += fabs(slope);
		}
		close += missed < 0.1 * moved;
	}
	return close / days;
}

/* The model leaves out the change of the weights, which is large on a day when two prices nearly meet.
 * The second lever's own error comes by its relay alone. */
static void responses_are_derivatives(int seed) {
	start_plan(2 * seed);
	linearise_fitted();
	CHECK_NEAR(true_responses(LEVERS, buyers), 1, 0.25);
	CHECK_NEAR(true_responses(1, LEVERS), 1, 0.25);
}

/* The README's system: softness * (multiplier - slope) is what the step does to each output. */
static void multipliers_solve_their_system(int seed) {
	start_plan(2 * seed);
	linearise_fitted();
	take_step(fit, DAMPING * planning->mean_error);
	for (int a = 0; a < buyers; a++) {
		double change = 0;
		for (const Variable *variable = fit->variable; variable < fit->variable + fit->variables; variable++)
			change -= variable->give * gradient_of(fit, variable) * variable->response[a];
		CHECK_NEAR(change / fit->softness[a], fit->next.multiplier[a] - fit->slope[a], 0.01);
	}
}

static double rounding_cost(const Row *row, double noise_cost) {
	double cost = 0;
	for (int t = 0; t < days; t++)
		cost += rounding_of(planning, row, t).risk + rounding_of(planning, row, t).noise * noise_cost;
	return cost;
}

/* The gradient counts each sale as many boxes, so it is checked on sales that are. */
static void the_rounding_gradient_is_a_derivative(int seed) {
	double missed = 0, moved = 0;
	start_plan(2 * seed);
	for (int t = 0; t < days; t++) set_portion(&fitted.lever[0], t, 0.02 + 0.02 * uniform());
	linearise_fitted();
	double noise_cost = seed % 2 ? 0 : 1; // so that each part in turn outweighs the other
	fitted.worth = fit->variables = 0;
	linearise_lever(fit, planning, &fitted, 0, noise_cost);
	for (const Variable *variable = fit->variable; variable < fit->variable + fit->variables; variable++) {
		double sliver = nudge(0, variable->day, 1e-8);
		double slope = (rounding_cost(nudged.lever, noise_cost) - rounding_cost(fitted.lever, noise_cost)) / sliver;
		missed += fabs(variable->response[fit->outputs] - slope);
		moved += fabs(slope);
	}
	CHECK(missed < 0.03 * moved);
}

/* On an empty row with every k strong, each window that flips the price can be closed. */
static void a_window_keeps_the_rest_of_the_route(int seed) {
	int flipped = 0;
	start_model(2 * seed);
	for (int t = 0; t < days; t++) problem.k[0][t] = -5 - 5 * uniform();
	for (int draw = 0; draw < 50; draw++) {
		Row row = planning->base.row[0];
		flip_window(&row);
		bool flips = false;
		for (int t = 0; t < days; t++) flips |= row.day[t].price < 0;
		if (flips) CHECK_NEAR(row.error, planning->base.row[0].error, 1e-9 * problem.first_price[0]);
		flipped += flips;
	}
	CHECK(flipped > 25);
}

/* An early lever helps more buyers, and one with a large limit costs more. */
static void an_early_cheap_lever_is_promising(int seed) {
	start_plan(2 * seed);
	CHECK(promise_of(planning, &fitted, 1) > 2 * promise_of(planning, &fitted, 2));
	problem.limit[N - 3] = problem.limit[1];
	CHECK(promise_of(planning, &fitted, 1) > 2 * promise_of(planning, &fitted, N - 3));
}

/* All buyers promise alike, and only the first three could push an early one that cannot cure itself. */
static void write_many_buyers(FILE *out, int seed) {
	fputs("100 2 1000\n", out);
	for (int i = 0; i < 100; i++) fprintf(out, "%d 1000\n", 1000000 * seed);
	write_reals(out, 100, 2, -10, -10);
	write_reals(out, 100 + 100 * 99 / 2 + 1, 2, 0.01, 0.01);
}

static void the_first_buyers_are_often_tried(int seed) {
	int early = 0;
	load_written(write_many_buyers, seed);
	build_model(planning, annealed, true);
	for (int draw = 0; draw < 1000; draw++) {
		fitted.levers = 0;
		change_levers(planning, &fitted);
		early += fitted.lever[0].buyer < 3;
	}
	CHECK(early > 100); // even draws would give 30
}

/* In fractions of boxes the first buyer would be the ideal lever, but two whole ones cannot follow a plan. */
static void coarse_buyers_are_not_levers(int seed) {
	int most = 0;
	start_model(2 * seed);
	problem.limit[0] = 2;
	for (int draw = 0; draw < 100; draw++) {
		change_levers(planning, &fitted);
		for (int at = 0; at < fitted.levers; at++)
			CHECK(fitted.lever[at].buyer > (at ? fitted.lever[at - 1].buyer : 0));
		if (fitted.levers > most) most = fitted.levers;
	}
	CHECK(most > 1);
}

int main(void) {
	run_test("a rounded plan's forecast agrees with full simulation", rounding_gives_what_was_planned, 8);
	run_test("rounding keeps to its share of the time", rounding_keeps_to_its_time, 4);
	run_test("a wide beam rounds better than nearest sales", a_wide_beam_rounds_better, 2);
	run_test("each parent in the beam is rounded both ways", each_parent_is_rounded_both_ways, 2);
	run_test("a box is priced at the prices that the levers make", boxes_are_priced_under_the_levers, 4);
	run_test("a plan does not count on a feeble effect", a_plan_does_not_count_on_a_feeble_effect, 1);
	run_test("levers fill up in a sold-out market", levers_fill_up_in_a_sold_out_market, 3);
	run_test("a plan that sells out never has a negative room", a_planned_room_is_never_negative, 1);
	run_test("planning ends early where no lever can form", planning_ends_where_no_lever_can_form, 2);
	run_test("planning that starts late still ends in time", a_late_plan_ends_in_time, 1);
	run_test("a later pass of planning keeps the levers and sales that are there", a_later_pass_keeps_what_is_there, 2);
	run_test("a later pass starts from the old levers, no longer rounded", a_later_pass_frees_the_old_levers, 2);
	run_test("a plan that scores nothing is thrown away, and the best kept", a_plan_that_scores_nothing_is_thrown_away,
			 1);
	run_test("planning survives fits that overrun it", planning_survives_an_overrun, 1);
	run_test("a portion's response is the derivative of the errors", responses_are_derivatives, 4);
	run_test("the multipliers solve the README's system", multipliers_solve_their_system, 4);
	run_test("the rounding gradient is the derivative of the rounding cost", the_rounding_gradient_is_a_derivative, 6);
	run_test("a window keeps the rest of the route", a_window_keeps_the_rest_of_the_route, 2);
	run_test("an early, cheap lever is the most promising", an_early_cheap_lever_is_promising, 3);
	run_test("the first few buyers are often tried as levers", the_first_buyers_are_often_tried, 1);
	run_test("levers stay in order, and none has only a few boxes", coarse_buyers_are_not_levers, 2);
	return test_status();
}
