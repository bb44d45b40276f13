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

static void start_model(int seed) {
	load_written(write_case, seed);
	share_afresh(&walk);
	build_model(&walk);
}

static void draw_plan(void) {
	run.steps = 1e15;
	for (fitted.levers = 0; fitted.levers < LEVERS;) {
		appraise(&fitted);
		Row *row = &fitted.lever[fitted.levers];
		*row = model.base.row[fitted.levers++];
		find_route(&fitted, row);
		fit_plan(&fitted, HUGE_VAL, DAMPING);
	}
}

static void start_plan(int seed) {
	start_model(seed);
	draw_plan();
}

static const Plan *round_for(double steps) {
	planner.plan[0] = fitted;
	run.work = 0;
	run.steps = 100 * steps; // so that the fits go on past the rounding's deadline
	round_plan(0.01);
	return &planner.plan[0];
}

/* Gives the scorer the rounded levers, on top of the base. */
static const Plan *round_and_play(double steps) {
	round_for(steps);
	walk = model.base;
	for (int i = 0; i < LEVERS; i++) walk.row[i] = planner.plan[0].lever[i];
	copy_sales(&walk);
	instance.boxes = (long)(problem.boxes + debt_of(&walk));
	play_sales();
	return &planner.plan[0];
}

/* How far the forecast of the other buyers' errors is from the scorer's, per unit that the levers move them. */
static double forecast_error(const Plan *rounded) {
	double missed = 0, moved = 0;
	for (int i = LEVERS; i < buyers; i++) {
		double error = (double)outcome.price[days][i] - problem.first_price[i];
		missed += fabs(rounded->prospect[i].idle - error);
		moved += fabs(model.prospect[i].idle - error);
	}
	return missed / moved;
}

/* The model leaves out how a pushed price changes its weights, so it is judged on the mean of several plans. */
static void rounding_gives_what_was_planned(int seed) {
	enum { PLANS = 6 };
	double total = 0;
	start_model(seed);
	for (int plans = 0; plans < PLANS; plans++) {
		draw_plan();
		const Plan *rounded = round_and_play(5000);
		for (int t = 0; t <= days; t++) {
			double price = rounded->lever[0].day[t].price;
			CHECK_NEAR(price, outcome.price[t][0], 1e-6 * (fabs(price) + problem.first_price[0]));
		}
		total += forecast_error(rounded);
	}
	CHECK_NEAR(total / PLANS, 0, 0.1);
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
	start_plan(2 * seed);
	for (int t = 0; t < days; t++) set_portion(&fitted.lever[0], t, 0.1);
	appraise(&fitted);
	for (planner.beam_width = 0; planner.beam_width < 2; planner.beam_width++) {
		Plan *parent = &planner.plan[planner.beam_width];
		*parent = fitted;
		parent->cost += planner.beam_width;
		parent->lever[0].fractional = days;
		parent->lever[0].day[days].room = 200 + 100 * planner.beam_width;
	}
	branch(0, days - 1, 1);
	const double sales[] = {22, 23, 33, 34}; // a ninth of 201 is 22.3, and of 301, 33.4
	for (int sale = 0; sale < 4; sale++) {
		int children = 0;
		for (int at = 0; at < planner.beam_width; at++)
			children += planner.plan[at].lever[0].day[days - 1].boxes == sales[sale];
		CHECK(children == 1);
	}
	for (int at = 1; at < planner.beam_width; at++) CHECK(planner.plan[at - 1].cost <= planner.plan[at].cost);
}

/* From the most that a box can lower the final price to the most that it can raise it. */
static double range_of(const Prospect *prospect) { return prospect->effect[LOWER] + prospect->effect[RAISE]; }

/* A box sold where the levers have raised a price does more than the base says. */
static void boxes_are_priced_under_the_levers(int seed) {
	double missed = 0, moved = 0;
	start_plan(2 * seed);
	const Plan *rounded = round_and_play(50000);
	settle_all(&walk);
	for (int i = LEVERS; i < buyers; i++) {
		Prospect truth = prospect_of(&walk.row[i], false);
		missed += fabs((1 - 2 * DISTRUST) * range_of(&truth) / range_of(&rounded->prospect[i]) - 1);
		moved += fabs(range_of(&truth) / range_of(&model.prospect[i]) - 1);
	}
	CHECK(missed < 0.1 * moved);
}

/* However little a box is worth, a buyer cannot take more than its limit. */
static void direct_control_is_bounded(int seed) {
	start_model(2 * seed);
	for (int i = 0; i < buyers; i++) fitted.prospect[i] = (Prospect){-5000, 5000, 0, 1000, {100, 2}, {1, 1}};
	Auction auction = take_bids(fitted.prospect, 1e-9);
	CHECK(auction.borne == 3000 * N && auction.excess == 1000 * N - problem.boxes);
	CHECK(fitted.prospect[0].cost[RAISE] == 1);
}

static void levers_share_the_slack(int seed) {
	start_model(2 * seed);
	problem.slack = 20;
	draw_plan();
	for (int t = 0; t < days * LEVERS; t++) set_portion(&fitted.lever[t / days], t % days, 0.195); // leaves 15.4
	appraise(&fitted);
	CHECK(fitted.mismatch[0] == 0 && fitted.mismatch[1] < -1);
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
		for (int t = 0; t < days; t++) set_portion(&fitted.lever[0], t, 0.95 * uniform());
		appraise(&fitted);
		for (int t = 0; t <= days; t++) CHECK(fitted.lever[0].day[t].room >= 0);
	}
}

static void write_no_pushes(FILE *out, int seed) {
	fprintf(out, "%d %d 70\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "%d 3000\n", 1000000 * seed);
	write_reals(out, N, T, -10, 10);
	write_reals(out, N, T, -0.05, 0.05);
	write_reals(out, N * (N - 1) / 2 + 1, T, 0, 0);
}

/* Runs a pass that must find nothing, and returns the part of the budget that it takes. */
static double time_of_pass(double start, double part) {
	share_afresh(&result);
	pay_debt(&result);
	draft = result;
	run.steps = 1e5;
	run.work = start * run.steps;
	CHECK(!run_pass(part));
	return progress() - start;
}

static void no_time_is_spent_where_no_buyer_can_be_a_lever(int seed) {
	load_written(write_no_pushes, seed);
	CHECK(time_of_pass(0, FIRST_RACE) == 0);
}

static void planning_gives_up_where_no_lever_pays(int seed) {
	load_written(write_no_pushes, seed);
	problem.push_per_swing = 1e-3; // a false promise
	CHECK_NEAR(time_of_pass(0, FIRST_RACE), GIVE_UP, 0.05);
}

static void a_late_plan_ends_in_time(int seed) {
	load_written(write_no_pushes, seed);
	problem.push_per_swing = 1e-3;
	time_of_pass(LAST_PASS - 0.01, LATER_RACE);
	CHECK(planner.variations > 0 && progress() < 0.95);
}

/* Each pass plans afresh, except for the rows that fractions of boxes cannot stand for. */
static void a_model_forgets_levers_and_keeps_stuck_rows(int seed) {
	start_plan(2 * seed);
	round_and_play(50000);
	move_boxes(&walk.row[N - 1], POOL, 3, room_of(&walk.row[N - 1]));
	move_boxes(&walk.row[N - 2], POOL, 3, 100);
	settle_all(&walk);
	build_model(&walk);
	CHECK(sold_by(&model.base.row[0]) == 0 && !model.base.row[0].is_lever && sold_by(&model.base.row[N - 2]) == 0);
	CHECK(room_of(&model.base.row[N - 1]) == 0 && model.prospect[N - 1].free_boxes == 0);
}

/* What is left of two effects that nearly cancel does not last for many boxes. */
static void a_plan_does_not_count_on_a_feeble_effect(int seed) {
	start_model(2 * seed);
	for (int t = 0; t < days; t++) model.effect[t][N - 1] = t ? -100 : 2;
	appraise(&fitted);
	CHECK(fitted.prospect[N - 1].effect[RAISE] <= 0);
	CHECK_NEAR(fitted.prospect[N - 1].effect[LOWER], 100, 10);
}

static bool race_for(double steps) {
	run.work = 0;
	run.steps = steps;
	return race_plans(1);
}

/* The rivals end different, and at the last scale no plan is cheaper than the leader. */
static void a_race_is_led_by_its_cheapest_rival(int seed) {
	start_model(2 * seed);
	CHECK(race_for(100000));
	double least = HUGE_VAL, most = 0;
	for (int at = 0; at < RIVALS; at++) {
		appraise(&planner.plan[at]);
		least = fmin(least, planner.plan[at].cost);
		most = fmax(most, planner.plan[at].cost);
	}
	CHECK(planner.plan[0].cost == least && most > least);
}

/* When hot, a rival takes a dearer variation; when cold, never. */
static void heat_lets_a_rival_climb(int seed) {
	int climbs[2] = {0};
	start_plan(2 * seed);
	for (int turn = 0; turn < 60; turn++) {
		planner.plan[0] = fitted;
		try_variation(0, turn % 2 * fitted.cost);
		climbs[turn % 2] += planner.plan[0].cost > 1.001 * fitted.cost;
	}
	CHECK(climbs[0] == 0 && climbs[1] > 0);
}

static void a_hopeless_plan_is_not_rounded(int seed) {
	start_model(2 * seed);
	CHECK(race_for(20000));
	for (int i = 0; i < buyers; i++) result.row[i].error = result.row[i].doubt = problem.point / buyers;
	CHECK(!race_for(20000));
	CHECK(planner.plan[0].levers > 0);
}

/* Here a point is worth so much that any plan which pays forecasts under FINEST. */
static void a_race_ends_once_a_plan_is_fine_enough(int seed) {
	start_model(2 * seed);
	CHECK(race_for(20000) && progress() >= 1);
	problem.point = loss_of(&result) * problem.point / FINEST;
	race_for(20000);
	CHECK(planner.plan[0].levers > 0 && progress() < 0.5);
}

/* With some of these budgets, one fit runs far past the end of the race, or it ends before it begins. */
static void planning_survives_an_overrun(int seed) {
	start_model(seed);
	for (int steps = 10; steps < 400; steps += 10) {
		race_for(steps);
		CHECK(planner.plan[0].cost > 0 && planner.plan[0].cost < HUGE_VAL);
	}
}

static void linearise_fitted(void) {
	appraise(&fitted);
	linearise(&fitted);
	fit.next = fitted;
}

/* Sells a little more on a day, with every other portion as it was. Returns the change of the portion. */
static double nudge(int lever, int day, double sliver) {
	nudged = fitted;
	set_portion(&nudged.lever[lever], day, nudged.lever[lever].day[day].portion + sliver);
	appraise(&nudged);
	return sliver;
}

/* The part of the first lever's responses that are within a tenth of the true slopes, for the buyers `from` up to `to`.
 */
static double true_responses(int from, int to) {
	double close = 0;
	for (const Variable *variable = fit.variable; variable < fit.variable + fit.variables; variable++) {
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

/* The model leaves out the change of the weights, which is large where two prices nearly meet, so these keep apart. */
static void responses_are_derivatives(int seed) {
	start_plan(2 * seed);
	fitted.lever[0].day[0].price *= 1e4;
	for (int t = 0; t < days * LEVERS; t++) set_portion(&fitted.lever[t / days], t % days, 0.06 * uniform());
	linearise_fitted();
	CHECK_NEAR(true_responses(LEVERS, buyers), 1, 0.25);
}

/* The second lever's own error comes by its relay alone. Its price is far above the first's, so their weight holds. */
static void a_later_lever_relays_its_error(int seed) {
	start_plan(2 * seed);
	fitted.lever[1].day[0].price *= 1e4;
	for (int t = 0; t < days * LEVERS; t++) set_portion(&fitted.lever[t / days], t % days, 0.04 * uniform());
	linearise_fitted();
	CHECK_NEAR(true_responses(1, LEVERS), 1, 0.25);
}

/* The system of section 13: softness * (multiplier - slope) is what the step does to each output. */
static void multipliers_solve_their_system(int seed) {
	start_plan(2 * seed);
	linearise_fitted();
	take_step(DAMPING * model.scale);
	for (int a = 0; a < buyers; a++) {
		double change = 0;
		for (const Variable *variable = fit.variable; variable < fit.variable + fit.variables; variable++)
			change += step_of(variable) * variable->response[a];
		CHECK_NEAR(change / fit.softness[a], fit.next.multiplier[a] - fit.slope[a], 0.01);
	}
}

/* With the prices held, as the expense takes them to be. */
static double rounding_cost(const Row *row, double noise_cost) {
	double cost = 0;
	Row held = *row;
	for (int t = 0; t < days; t++) {
		held.day[t].price = fitted.lever[0].day[t].price;
		cost += rounding_of(&held, t).risk + rounding_of(&held, t).noise * noise_cost;
	}
	return cost;
}

/* The gradient counts each sale as many boxes, so it is checked on sales that are. */
static void the_rounding_gradient_is_a_derivative(int seed) {
	double missed = 0, moved = 0;
	start_plan(2 * seed);
	for (int t = 0; t < days; t++) set_portion(&fitted.lever[0], t, 0.02 + 0.02 * uniform());
	linearise_fitted();
	double noise_cost = seed % 2 ? 0 : 1; // so that each part in turn outweighs the other
	fit.variables = 0;
	add_variables(&fitted, 0, noise_cost);
	for (const Variable *variable = fit.variable; variable < fit.variable + fit.variables; variable++) {
		double sliver = nudge(0, variable->day, 1e-8);
		double slope = (rounding_cost(nudged.lever, noise_cost) - rounding_cost(fitted.lever, noise_cost)) / sliver;
		missed += fabs(variable->response[fit.outputs] - slope);
		moved += fabs(slope);
	}
	CHECK(missed < 0.03 * moved);
}

/* What find_route minimises, for the first buyer's portions. Nobody pushes that buyer, and it leaves out the echo. */
static double route_cost(const Row *row) {
	double cost = 0, price = row->day[0].price;
	for (int t = 0; t < days; t++) {
		double swing = price * (row->day[t].factor - 1);
		cost += swing * (route.slope[t] + route.curvature[t] * swing / 2);
		cost -= route.room_cost * log(1 - row->day[t].portion);
		price += swing;
	}
	return cost + fabs(price - row->day[0].price);
}

static void write_three_days(FILE *out, int seed) {
	fprintf(out, "%d 3 70\n", N);
	for (int i = 0; i < N; i++) fprintf(out, "%d 3000\n", i ? 500000000 : 1000000 * seed);
	write_coefficients(out, N, 3);
}

/* Against every sequence of three leaps that stays among the heights, and needs no portion near the largest. */
static void a_route_is_the_cheapest_on_its_grid(int seed) {
	load_written(write_three_days, seed);
	for (int t = 0; t < days; t++) problem.k[0][t] = -5 - 5 * uniform();
	build_model(&walk);
	appraise(&fitted);
	const Row *idle = &model.base.row[0];
	Row found = *idle, other = *idle;
	find_route(&fitted, &found);
	double least = HUGE_VAL;
	for (int code = 0; code < HEIGHTS * HEIGHTS * HEIGHTS; code++) {
		bool allowed = true;
		for (int t = 0, at = HOME, rest = code; t < days && allowed; t++, at = rest % HEIGHTS, rest /= HEIGHTS) {
			double factor = idle->day[t].factor * route.height[rest % HEIGHTS] / route.height[at];
			set_portion(&other, t, portion_for(idle, t, factor));
			allowed = abs(rest % HEIGHTS - at) < HOME && other.day[t].portion < 0.8 &&
					  fabs(other.day[t].factor / factor - 1) < 1e-6;
		}
		if (allowed) least = fmin(least, route_cost(&other));
	}
	CHECK(least < HUGE_VAL);
	CHECK(route_cost(&found) < least + 1e-4 * fabs(least));
}

/* A whole lever comes last, even after one that has no sales or has overflowed. */
static void the_coarsest_lever_is_rounded_first(int seed) {
	start_plan(2 * seed);
	Row *row = &fitted.lever[0], coarse = *row, whole = *row;
	for (int t = 0; t < days; t++) coarse.day[t].room /= 10;
	whole.fractional = 0;
	CHECK(coarseness_of(&coarse) > coarseness_of(row));
	for (int t = 0; t < days; t++) row->day[t].boxes = 0;
	CHECK(coarseness_of(row) > coarseness_of(&whole));
	row->day[0].price = NAN;
	CHECK(coarseness_of(row) > coarseness_of(&whole));
}

/* An early lever helps more buyers, and one with a large limit costs more. All else is equal. */
static void an_early_cheap_lever_is_drawn_most(int seed) {
	int drawn[N] = {0};
	start_plan(2 * seed);
	problem.limit[N - 3] = problem.limit[1];
	for (int i = 0; i < buyers; i++) {
		problem.k[i][0] = -10;
		fitted.prospect[i] = (Prospect){5000, 5000, 0, 0, {0, 0}, {1, 1}};
	}
	for (int draw = 0; draw < 1000; draw++) drawn[draw_buyer(&fitted)]++;
	CHECK(drawn[1] > 2 * drawn[2] && drawn[1] > 2 * drawn[N - 3] && drawn[N - 1] == 0);
}

static void levers_are_drawn_before_the_buyer_that_needs_them(int seed) {
	enum { NEEDY = 3 };
	start_model(2 * seed);
	appraise(&fitted);
	for (int i = 0; i < buyers; i++) fitted.prospect[i].idle = i == NEEDY ? model.scale : 0;
	for (int draw = 0; draw < 100; draw++) {
		int buyer = draw_buyer(&fitted);
		CHECK(buyer >= 0 && buyer < NEEDY);
	}
}

/* Without a fee, buyers that merely cure themselves would fill the plan. This one sells nothing, and pushes nobody. */
static void a_lever_that_changes_nothing_makes_a_plan_dearer(int seed) {
	start_model(2 * seed);
	model.prospect[N - 1].free_boxes = 0;
	appraise(&fitted);
	nudged = fitted;
	nudged.lever[nudged.levers++] = model.base.row[N - 1];
	appraise(&nudged);
	CHECK(nudged.cost > fitted.cost + 0.01 * model.scale);
}

/* In fractions of boxes the first buyer would be the ideal lever, but two whole ones cannot follow a plan. */
static void coarse_buyers_are_not_levers(int seed) {
	int most = 0;
	start_model(2 * seed);
	problem.limit[0] = 2;
	for (int draw = 0; draw < 100; draw++) {
		appraise(&fitted);
		vary_plan(&fitted);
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
	run_test("direct control is bounded by the limit", direct_control_is_bounded, 1);
	run_test("levers share the slack", levers_share_the_slack, 1);
	run_test("levers fill up in a sold-out market", levers_fill_up_in_a_sold_out_market, 3);
	run_test("a plan that sells out never has a negative room", a_planned_room_is_never_negative, 1);
	run_test("nothing is spent where no buyer can be a lever", no_time_is_spent_where_no_buyer_can_be_a_lever, 1);
	run_test("planning gives up where no lever pays", planning_gives_up_where_no_lever_pays, 2);
	run_test("planning that starts late still ends in time", a_late_plan_ends_in_time, 1);
	run_test("a model forgets levers, and keeps stuck rows", a_model_forgets_levers_and_keeps_stuck_rows, 2);
	run_test("a plan does not count on a feeble effect", a_plan_does_not_count_on_a_feeble_effect, 1);
	run_test("a race is led by its cheapest rival", a_race_is_led_by_its_cheapest_rival, 2);
	run_test("heat lets a rival take a dearer variation", heat_lets_a_rival_climb, 2);
	run_test("a plan far dearer than the result is not rounded", a_hopeless_plan_is_not_rounded, 1);
	run_test("a race ends once a plan is fine enough", a_race_ends_once_a_plan_is_fine_enough, 2);
	run_test("planning survives fits that overrun it", planning_survives_an_overrun, 1);
	run_test("a portion's response is the derivative of the errors", responses_are_derivatives, 4);
	run_test("so is that of a later lever's error", a_later_lever_relays_its_error, 4);
	run_test("the multipliers solve their system", multipliers_solve_their_system, 4);
	run_test("the rounding gradient is the derivative of the rounding cost", the_rounding_gradient_is_a_derivative, 6);
	run_test("a route is the cheapest on its grid", a_route_is_the_cheapest_on_its_grid, 3);
	run_test("the coarsest lever is rounded first", the_coarsest_lever_is_rounded_first, 2);
	run_test("an early, cheap lever is drawn most", an_early_cheap_lever_is_drawn_most, 3);
	run_test("levers are drawn before the buyer in need", levers_are_drawn_before_the_buyer_that_needs_them, 2);
	run_test("a lever that changes nothing makes a plan dearer", a_lever_that_changes_nothing_makes_a_plan_dearer, 2);
	run_test("levers stay in order, and none has only a few boxes", coarse_buyers_are_not_levers, 2);
	return test_status();
}
