/* The planner's model against full simulation, and its derivatives against finite differences. */
#include "solver.h"

enum { N = 12, T = 24, LEVERS = 2 }; // the first buyers

static Plan empty, fitted, nudged, rounded;

/* Odd seeds have prices so low that the echo matters. */
static void write_case(FILE *out, int seed) {
	int price = seed % 2 ? 20000 : 500000000;
	fprintf(out, "%d %d 7000\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "%d %d\n", price + below(price), i < LEVERS ? 3000 : 100000);
	write_coefficients(out, N, T);
}

static void rescale(Plan *plan, double scale) {
	plan->scale = scale;
	appraise(plan);
}

static void model_sketch(void) {
	build_model(&sketch, 0);
	rescale(&empty, total_miss(&sketch) / buyers);
	fitted = empty;
}

static void start_model(int seed) {
	load_written(write_case, seed);
	share_afresh(&sketch);
	model_sketch();
}

/* Makes a lever, with no sales, of a buyer after the plan's others. */
static Row *append_lever(Plan *plan, int buyer) {
	Row *row = &plan->lever[plan->levers++];
	*row = model.base.row[buyer];
	row->is_lever = true;
	row->whole_from = days + 1;
	return row;
}

static void draw_plan(void) {
	run.steps = 1e15;
	for (fitted.levers = 0; fitted.levers < LEVERS;) {
		appraise(&fitted);
		find_route(&fitted, append_lever(&fitted, fitted.levers));
		fit_plan(&fitted, HUGE_VAL, DAMPING);
	}
}

static void start_plan(int seed) {
	start_model(seed);
	draw_plan();
}

static const Plan *round_for(double steps) {
	rounded = fitted;
	run.work = 0;
	run.steps = 100 * steps; // so that the fits go on past the rounding's deadline
	round_plan(&rounded, 0.01);
	return &rounded;
}

/* Gives the scorer the rounded levers, on top of the base. */
static void round_and_play(double steps) {
	round_for(steps);
	sketch = model.base;
	for (int i = 0; i < LEVERS; i++) sketch.row[i] = rounded.lever[i];
	copy_sales(&sketch);
	instance.boxes = (long)(problem.boxes + debt_of(&sketch));
	play_sales();
}

/* How far the forecast of the other buyers' errors is from the scorer's, per unit that the levers move them. */
static double forecast_error(void) {
	double missed = 0, moved = 0;
	for (int i = LEVERS; i < buyers; i++) {
		double error = (double)outcome.price[days][i] - problem.first_price[i];
		missed += fabs(rounded.prospect[i].idle - error);
		moved += fabs(empty.prospect[i].idle - error);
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
		round_and_play(5000);
		for (int t = 0; t <= days; t++) {
			double price = rounded.lever[0].day[t].price;
			CHECK_NEAR(price, outcome.price[t][0], 1e-6 * (fabs(price) + problem.first_price[0]));
		}
		total += forecast_error();
	}
	CHECK_NEAR(total / PLANS, 0, 0.2);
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
	for (beam.width = 0; beam.width < 2; beam.width++) {
		Plan *parent = &beam.plan[beam.width];
		*parent = fitted;
		parent->cost += beam.width;
		parent->lever[0].whole_from = days;
		parent->lever[0].day[days].room = 200 + 100 * beam.width;
	}
	branch(0, days - 1, 1);
	const double sales[] = {22, 23, 33, 34}; // a ninth of 201 is 22.3, and of 301, 33.4
	for (int sale = 0; sale < 4; sale++) {
		int children = 0;
		for (int at = 0; at < beam.width; at++) children += beam.plan[at].lever[0].day[days - 1].boxes == sales[sale];
		CHECK(children == 1);
	}
	for (int at = 1; at < beam.width; at++) CHECK(beam.plan[at - 1].cost <= beam.plan[at].cost);
}

/* From the most that a box can lower the final price to the most that it can raise it. */
static double range_of(const Prospect *prospect) { return prospect->effect[LOWER] + prospect->effect[RAISE]; }

/* A box sold where the levers have raised a price does more than the base says. */
static void boxes_are_priced_under_the_levers(int seed) {
	double missed = 0, moved = 0;
	start_plan(2 * seed);
	round_and_play(50000);
	settle_all(&sketch);
	for (int i = LEVERS; i < buyers; i++) {
		Prospect truth = prospect_of(&sketch.row[i]);
		missed += fabs((1 - 2 * DISTRUST) * range_of(&truth) / range_of(&rounded.prospect[i]) - 1);
		moved += fabs(range_of(&truth) / range_of(&empty.prospect[i]) - 1);
	}
	CHECK(missed < 0.1 * moved);
}

/* However little a box is worth, a buyer cannot take more than its limit. */
static void direct_control_is_bounded(int seed) {
	start_model(2 * seed);
	for (int i = 0; i < buyers; i++) fitted.prospect[i] = (Prospect){-5000, 5000, 0, 1000, {100, 2}, {1, 1}};
	Demand demand = demand_at(fitted.prospect, 1e-9);
	CHECK(demand.borne == 3000 * N && demand.debt == 1000 * N - problem.boxes);
	CHECK(fitted.prospect[0].cost[RAISE] == 1);
}

static void levers_share_the_slack(int seed) {
	start_model(2 * seed);
	problem.slack = 20;
	draw_plan();
	for (int t = 0; t < days * LEVERS; t++) set_portion(&fitted.lever[t / days], t % days, 0.195); // leaves 15.4
	appraise(&fitted);
	CHECK(fitted.lever[0].mismatch == 0 && fitted.lever[1].mismatch < -1);
}

/* Each lever plans to leave a little over 15 boxes. Were both rounded up, one box would have nowhere to go. */
static void rounded_levers_share_the_slack(int seed) {
	start_model(2 * seed);
	problem.slack = 31;
	draw_plan();
	for (int t = 0; t < days * LEVERS; t++) set_portion(&fitted.lever[t / days], t % days, 0.195);
	beam.child = fitted;
	for (Row *row = beam.child.lever; row < beam.child.lever + LEVERS; row++) {
		appraise(&beam.child);
		round_room(row, 0.5);
	}
	CHECK(room_of(&beam.child.lever[0]) + room_of(&beam.child.lever[1]) == problem.slack);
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
static double time_of_pass(double start) {
	share_afresh(&answer);
	pay_debt(&answer);
	problem.typical_weight = 1e-3; // a false promise
	run.steps = 1e5;
	run.work = start * run.steps;
	CHECK(!run_pass(&sketch, &answer, 0));
	return progress() - start;
}

static void planning_gives_up_where_no_lever_pays(int seed) {
	load_written(write_no_pushes, seed);
	CHECK_NEAR(time_of_pass(0), RACE_SHARE, 0.05);
}

/* The part of the budget that a race takes, if the result's miss is so many times the empty plan's cost. */
static double time_of_race(double result_over_model) {
	run.work = 0;
	run.steps = 1e5;
	race_plans(result_over_model * empty.cost, 1);
	return progress();
}

static void a_race_gets_the_time_that_its_model_deserves(int seed) {
	load_written(write_no_pushes, seed);
	share_afresh(&sketch);
	model_sketch();
	problem.typical_weight = 1e-3; // a false promise
	CHECK(time_of_race(2.5) > 0.95);
	CHECK_NEAR(time_of_race(0.01), 0.25, 0.05);
	problem.slack = 0;
	CHECK(time_of_race(1) > 0.95);
	CHECK(time_of_race(4) < 0.05 && time_of_race(0.25) < 0.05);
}

static void a_late_plan_ends_in_time(int seed) {
	load_written(write_no_pushes, seed);
	time_of_pass(LAST_PASS - 0.01);
	CHECK(race.tried[0] > 0 && progress() < 0.95);
}

static void a_model_forgets_levers_and_sales(int seed) {
	start_plan(2 * seed);
	round_and_play(5000);
	move_boxes(&sketch.row[N - 1], POOL, 3, 100);
	build_model(&sketch, COARSE_LIMIT);
	for (int i = 0; i < buyers; i++) CHECK(sold_by(&model.base.row[i]) == 0 && !model.base.row[i].is_lever);
}

/* Every other buyer has a small limit, and its price drifts up by about what two of its boxes undo. */
static void write_small_limits(FILE *out, int seed) {
	(void)seed;
	fprintf(out, "%d %d 3000\n", N, T);
	for (int i = 0; i < N; i++) fprintf(out, "1000000 %d\n", i % 2 ? 25 : 3000);
	write_reals(out, N, T, -4, 4);
	write_reals(out, N, T, 0.005, 0.015);
	write_reals(out, N * (N - 1) / 2 + 1, T, -0.001, 0.001);
}

static double empty_forecast(double spared_limit) {
	build_model(&sketch, spared_limit);
	rescale(&empty, total_miss(&sketch) / buyers);
	return empty.cost;
}

static void a_model_can_keep_the_cures_of_coarse_buyers(int seed) {
	load_written(write_small_limits, seed);
	share_afresh(&sketch);
	run.steps = run.work + 20000;
	run_stage("direct control", &sketch, &sketch, 1);
	CHECK(empty_forecast(COARSE_LIMIT) < empty_forecast(0) / 10);
	empty_forecast(COARSE_LIMIT);
	apply_plan(&empty, &answer);
	for (int i = 1; i < buyers; i += 2) CHECK(sold_by(&answer.row[i]) >= sold_by(&sketch.row[i]));
}

/* No lever pays here, so the pass that keeps coarse buyers' sales fails, and the next one's model empties them. */
static void a_failed_pass_is_followed_by_the_other_view(int seed) {
	load_written(write_small_limits, seed);
	problem.typical_weight = 0;
	problem.point /= 1e6; // so that no loss is fine enough
	loss_after(60000);
	CHECK(model.base.row[1].day[0].room > 0 && sold_by(&answer.row[1]) + sold_by(&answer.row[3]) > 0);
	for (int i = 0; i < buyers; i++) CHECK(sold_by(&model.base.row[i]) == 0);
}

/* The error of a lever, or that of another buyer if it sold nothing, under the pushes of the sketch. */
static double true_idle(int buyer) {
	Row row = sketch.row[buyer];
	if (!row.is_lever) empty_row(&row);
	refresh_row(&sketch, &row);
	return row.error;
}

static double worst_forecast(int from, int to) {
	double worst = 0;
	for (int i = from; i < to; i++) worst = fmax(worst, fabs(fitted.prospect[i].idle - true_idle(i)));
	return worst;
}

/* The levers come after other buyers, whose sales push them in a way that the model leaves out. */
static void a_corrected_model_matches_the_market(int seed) {
	start_model(2 * seed);
	problem.boxes *= 3;
	for (int buyer = 4; buyer < 6; buyer++) {
		Row *row = append_lever(&fitted, buyer);
		for (int t = 0; t < days; t++) set_portion(row, t, 0.002 * uniform());
	}
	appraise(&fitted);
	apply_plan(&fitted, &sketch);
	double levers = worst_forecast(4, 6), others = worst_forecast(6, buyers);
	correct_model(&fitted, &sketch);
	appraise(&fitted);
	CHECK(worst_forecast(4, 6) < 0.1 * levers && worst_forecast(6, buyers) < 0.1 * others);
}

/* Even the first plan beats a result without levers, so the pass must correct its model by that plan's market. */
static void a_pass_corrects_its_model(int seed) {
	start_model(2 * seed);
	pay_debt(&sketch);
	answer = sketch;
	double uncorrected = model.base.row[N - 1].error;
	run.work = 0;
	run.steps = 100000;
	CHECK(run_pass(&sketch, &answer, 0));
	CHECK(model.base.row[N - 1].error != uncorrected);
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
	bool pays = race_plans(total_miss(&sketch), 1);
	fitted = race.rival[0];
	return pays;
}

static void check_is_costed_at(const Plan *plan, double scale) {
	nudged = *plan;
	rescale(&nudged, scale);
	CHECK(plan->scale == scale);
	CHECK_NEAR(plan->cost, nudged.cost, 1e-6 * nudged.cost);
}

/* The scale falls as the plans improve, and costs at different scales cannot be compared. */
static void a_race_costs_all_plans_at_one_scale(int seed) {
	start_model(2 * seed);
	CHECK(race_for(100000) && fitted.scale < empty.scale);
	check_is_costed_at(&fitted, fitted.scale);
	check_is_costed_at(&race.empty, fitted.scale);
	for (int at = 0; at < RIVALS; at++) check_is_costed_at(&race.rival[at], fitted.scale);
}

/* A last change of scale may reorder close plans. */
static void a_race_returns_a_plan_as_cheap_as_any_rival(int seed) {
	double least = HUGE_VAL, most = 0;
	start_model(2 * seed);
	CHECK(race_for(100000));
	for (int at = 0; at < RIVALS; at++) {
		least = fmin(least, race.rival[at].cost);
		most = fmax(most, race.rival[at].cost);
	}
	CHECK(fitted.cost < 1.1 * least && most > least);
}

/* Only the last rival is varied, and it has nothing that the others lack. */
static void a_rival_that_gains_moves_up(int seed) {
	start_model(2 * seed);
	for (int at = 0; at < RIVALS; at++) race.rival[at] = empty;
	for (int count = 0; count < 100; count++) vary_plan(RIVALS - 1);
	CHECK(race.rival[0].cost < empty.cost);
	for (int at = 1; at < RIVALS; at++) CHECK(race.rival[at - 1].cost <= race.rival[at].cost);
}

/* The race is told of a result so good that no plan comes near it, though one gains much on the empty plan. */
static void a_hopeless_plan_is_not_rounded(int seed) {
	start_model(2 * seed);
	double miss = 1e-8 * total_miss(&sketch);
	problem.point = miss / 100;
	run.work = 0;
	run.steps = 200000;
	CHECK(!race_plans(miss, 1));
	CHECK(race.empty.cost - race.rival[0].cost > miss);
}

/* At first a point is worth so little that no plan is fine enough, and then so much that any plan which pays is. */
static void a_race_ends_once_a_plan_is_fine_enough(int seed) {
	start_model(2 * seed);
	problem.point = 1e-12 * total_miss(&sketch);
	CHECK(race_for(100000) && progress() > 0.9);
	problem.point = 0.9 * total_miss(&sketch) / FINE_LOSS;
	race_for(100000);
	CHECK(fitted.levers > 0 && progress() < 0.5);
}

/* With some of these budgets, one fit runs far past the end of the race, or it ends before it begins. */
static void planning_survives_an_overrun(int seed) {
	start_model(seed);
	for (int steps = 10; steps < 400; steps += 10) {
		race_for(steps);
		CHECK(fitted.cost > 0 && fitted.cost < HUGE_VAL);
	}
}

static void linearise_fitted(void) {
	appraise(&fitted);
	linearise(&fitted);
}

/* Sells a little more on a day, with every other portion as it was. Returns the change of the portion. */
static double nudge(int lever, int day, double sliver) {
	nudged = fitted;
	set_portion(&nudged.lever[lever], day, nudged.lever[lever].day[day].portion + sliver);
	appraise(&nudged);
	return sliver;
}

/* The part of the first lever's columns that are within a tenth of the true slopes, for buyers `from` up to `to`. */
static double true_columns(int from, int to) {
	double close = 0;
	for (const Variable *variable = fit.variable; variable < fit.end; variable++) {
		if (variable->row->buyer > 0) continue;
		double sliver = nudge(0, variable->day, 1e-4), missed = 0, moved = 0;
		for (int i = from; i < to; i++) {
			double slope = (nudged.prospect[i].idle - fitted.prospect[i].idle) / sliver;
			missed += fabs(variable->column[i] - slope);
			moved += fabs(slope);
		}
		close += missed < 0.1 * moved;
	}
	return close / days;
}

/* The model leaves out the change of the weights, which is large where two prices nearly meet, so these keep apart. */
static void columns_are_derivatives(int seed) {
	start_plan(2 * seed);
	fitted.lever[0].day[0].price *= 1e4;
	for (int t = 0; t < days * LEVERS; t++) set_portion(&fitted.lever[t / days], t % days, 0.06 * uniform());
	linearise_fitted();
	CHECK_NEAR(true_columns(LEVERS, buyers), 1, 0.25);
}

/* The second lever's own error comes by its adjoint alone. Its price is far above the first's, so their weight holds.
 */
static void a_column_covers_a_later_lever(int seed) {
	start_plan(2 * seed);
	fitted.lever[1].day[0].price *= 1e4;
	for (int t = 0; t < days * LEVERS; t++) set_portion(&fitted.lever[t / days], t % days, 0.04 * uniform());
	linearise_fitted();
	CHECK_NEAR(true_columns(1, LEVERS), 1, 0.25);
}

/* The system of section 13: (multiplier - gradient) / curvature is what the step does to each output. */
static void multipliers_solve_their_system(int seed) {
	start_plan(2 * seed);
	linearise_fitted();
	take_step(&fitted, DAMPING);
	for (int a = 0; a < buyers; a++) {
		double change = 0;
		for (const Variable *variable = fit.variable; variable < fit.end; variable++)
			change += step_of(variable, fitted.multiplier) * variable->column[a];
		CHECK_NEAR(change * fit.parabola[a].curvature, fitted.multiplier[a] - fit.parabola[a].gradient, 0.01);
	}
}

/* With the prices held, as the harm rate takes them to be. */
static double rounding_cost(const Row *row, double noise_cost) {
	double cost = 0;
	Row held = *row;
	for (int t = 0; t < days; t++) {
		held.day[t].price = fitted.lever[0].day[t].price;
		Harm harm = rounding_harm(&held, t, fitted.scale);
		cost += harm.risk + harm.noise * noise_cost;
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
	fit.end = fit.variable;
	add_variables(&fitted, 0, noise_cost);
	for (const Variable *variable = fit.variable; variable < fit.end; variable++) {
		double sliver = nudge(0, variable->day, 1e-8);
		double slope = (rounding_cost(nudged.lever, noise_cost) - rounding_cost(fitted.lever, noise_cost)) / sliver;
		missed += fabs(variable->column[fit.outputs] - slope);
		moved += fabs(slope);
	}
	CHECK(missed < 0.03 * moved);
}

/* What find_route minimises, for the first buyer's portions. Nobody pushes that buyer, and it leaves out the echo. */
static double route_cost(const Row *row) {
	double cost = 0, price = row->day[0].price;
	for (int t = 0; t < days; t++) {
		double swing = price * (row->day[t].factor - 1);
		cost += swing * (route.parabola[t].gradient + route.parabola[t].curvature * swing / 2);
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
	model_sketch();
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
	enum { PLAIN, COARSE, WHOLE };
	start_plan(2 * seed);
	Row *row = fitted.lever;
	row[COARSE] = row[WHOLE] = row[PLAIN];
	for (int t = 0; t < days; t++) row[COARSE].day[t].room /= 10;
	row[WHOLE].whole_from = 0;
	CHECK(coarseness_of(&fitted, COARSE) > coarseness_of(&fitted, PLAIN));
	for (int t = 0; t < days; t++) row[PLAIN].day[t].boxes = 0;
	CHECK(coarseness_of(&fitted, PLAIN) > coarseness_of(&fitted, WHOLE));
	row[PLAIN].day[0].price = NAN;
	CHECK(coarseness_of(&fitted, PLAIN) > coarseness_of(&fitted, WHOLE));
}

/* With the budget spent, no refit changes the plan, and each lever is rounded at once. The beam's last parent shows
 * which was left until last: here the first, which has no sales. */
static void rounding_takes_levers_by_coarseness(int seed) {
	start_plan(2 * seed);
	for (int t = 0; t < days * LEVERS; t++) set_portion(&fitted.lever[t / days], t % days, t < days ? 0 : 0.1);
	appraise(&fitted);
	run.steps = run.work;
	round_plan(&fitted, 1);
	CHECK(beam.parent[0].lever[0].whole_from > 0 && beam.parent[0].lever[1].whole_from == 0);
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
	for (int i = 0; i < buyers; i++) fitted.prospect[i].idle = i == NEEDY ? fitted.scale : 0;
	for (int draw = 0; draw < 100; draw++) {
		int buyer = draw_buyer(&fitted);
		CHECK(buyer >= 0 && buyer < NEEDY);
	}
}

/* Without a fee, buyers that merely cure themselves would fill the plan. This one sells nothing, and pushes nobody. */
static void a_lever_that_changes_nothing_makes_a_plan_dearer(int seed) {
	start_model(2 * seed);
	problem.limit[N - 1] = 0;
	model_sketch();
	nudged = fitted;
	append_lever(&nudged, N - 1);
	appraise(&nudged);
	CHECK(nudged.cost > fitted.cost + 0.01 * fitted.scale);
}

/* In fractions of boxes the first buyer would be the ideal lever, but two whole ones cannot follow a plan. The others
 * are alike, and the last has all the need, so each is as likely to be drawn. */
static void coarse_buyers_are_not_levers(int seed) {
	start_model(2 * seed);
	for (int i = 0; i < buyers; i++) {
		problem.limit[i] = i ? 3000 : 2;
		problem.k[i][0] = -10;
		fitted.prospect[i].idle = i == N - 1 ? fitted.scale : 0;
	}
	for (int draw = 0; draw < 200; draw++) {
		CHECK(add_lever(&fitted));
		if (draw % 4 == 0 && draw < 20) CHECK(drop_lever(&fitted));
		for (int at = 0; at < fitted.levers; at++)
			CHECK(fitted.lever[at].buyer > (at ? fitted.lever[at - 1].buyer : 0));
	}
	CHECK(fitted.levers == N - 2);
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
	run_test("planning gives up where no lever pays", planning_gives_up_where_no_lever_pays, 2);
	run_test("planning that starts late still ends in time", a_late_plan_ends_in_time, 1);
	run_test("a model forgets the levers and sales of its market", a_model_forgets_levers_and_sales, 2);
	run_test("a corrected model forecasts the errors of the shared market", a_corrected_model_matches_the_market, 4);
	run_test("a plan does not count on a feeble effect", a_plan_does_not_count_on_a_feeble_effect, 1);
	run_test("a race costs all its plans at one scale", a_race_costs_all_plans_at_one_scale, 2);
	run_test("a race returns a plan as cheap as any rival", a_race_returns_a_plan_as_cheap_as_any_rival, 2);
	run_test("a rival that gains moves up the order", a_rival_that_gains_moves_up, 2);
	run_test("a plan far dearer than the result is not rounded", a_hopeless_plan_is_not_rounded, 1);
	run_test("a race ends once a plan is fine enough", a_race_ends_once_a_plan_is_fine_enough, 2);
	run_test("planning survives fits that overrun it", planning_survives_an_overrun, 1);
	run_test("a portion's column is the derivative of the errors", columns_are_derivatives, 4);
	run_test("a column holds the derivative of a later lever's error", a_column_covers_a_later_lever, 4);
	run_test("the multipliers solve their system", multipliers_solve_their_system, 4);
	run_test("the rounding gradient is the derivative of the rounding cost", the_rounding_gradient_is_a_derivative, 6);
	run_test("a route is the cheapest on its grid", a_route_is_the_cheapest_on_its_grid, 3);
	run_test("the coarsest lever is rounded first", the_coarsest_lever_is_rounded_first, 2);
	run_test("rounding takes the levers in order of coarseness", rounding_takes_levers_by_coarseness, 2);
	run_test("rounded levers leave no more than the slack between them", rounded_levers_share_the_slack, 1);
	run_test("a model that is far off gets less time, or none if sold out",
			 a_race_gets_the_time_that_its_model_deserves, 2);
	run_test("a model can keep the cures of buyers with small limits", a_model_can_keep_the_cures_of_coarse_buyers, 3);
	run_test("a failed pass is followed by one with the other model", a_failed_pass_is_followed_by_the_other_view, 2);
	run_test("a pass corrects its model", a_pass_corrects_its_model, 2);
	run_test("an early, cheap lever is drawn most", an_early_cheap_lever_is_drawn_most, 3);
	run_test("levers are drawn before the buyer in need", levers_are_drawn_before_the_buyer_that_needs_them, 2);
	run_test("a lever that changes nothing makes a plan dearer", a_lever_that_changes_nothing_makes_a_plan_dearer, 2);
	run_test("levers stay in order, and none has only a few boxes", coarse_buyers_are_not_levers, 2);
	return test_status();
}
