/* Sharing, and the whole search, against dynamic programming on buyers that do not push each other. */
#include "solver.h"

enum { FEW_BOXES = 30, FEW_DAYS = 3, UNCOUPLED = 6 };

/* Odd seeds have weak k, and every third has prices so low that beta does the work. */
static void write_uncoupled(FILE *out, int seed) {
	fprintf(out, "%d %d %d\n", UNCOUPLED, FEW_DAYS, FEW_BOXES);
	for (int i = 0; i < UNCOUPLED; i++)
		fprintf(out, "%d %d\n", 1 + below(seed % 3 ? 1000000 : 50), 30 + below(seed % 2 ? 300 : 3000));
	write_reals(out, UNCOUPLED, FEW_DAYS, seed % 2 ? -1 : -10, seed % 2 ? 1 : 10);
	write_reals(out, UNCOUPLED, FEW_DAYS, -0.05, 0.05);
	write_reals(out, UNCOUPLED * (UNCOUPLED - 1) / 2, FEW_DAYS, 0, 0);
	write_reals(out, 1, FEW_DAYS, -0.06, 0.06);
}

/* Prices soar, and lowering one gets cheaper as it goes. The first buyer pays best for a whole cure, but
 * the boxes reach only half way; they would cure the second outright, for more. */
static void write_whole_buyers(FILE *out, int seed) {
	fprintf(out, "%d %d %d\n", UNCOUPLED, FEW_DAYS, FEW_BOXES);
	fprintf(out, "%d 1200\n1000000 %d\n", 2250000 + 10000 * seed, 570 + seed);
	for (int i = 2; i < UNCOUPLED; i++) fputs("1000 1000\n", out);
	write_reals(out, UNCOUPLED, FEW_DAYS, -10, -9.99);
	write_reals(out, UNCOUPLED, FEW_DAYS, 0.5, 0.501);
	write_reals(out, UNCOUPLED * (UNCOUPLED - 1) / 2 + 1, FEW_DAYS, 0, 0);
}

/* least[q]: a buyer's least error with exactly q boxes. */
static void tabulate_buyer(int buyer, double *least) {
	for (int boxes = 0; boxes <= FEW_BOXES; boxes++) {
		least[boxes] = HUGE_VAL;
		for (int first = 0; first <= boxes; first++)
			for (int second = 0; first + second <= boxes; second++) {
				played.boxes[0][buyer] = first;
				played.boxes[1][buyer] = second;
				played.boxes[2][buyer] = boxes - first - second;
				play_in_double(&instance, &played, &outcome);
				least[boxes] =
					fmin(least[boxes], fabs((double)outcome.price[days][buyer] - problem.first_price[buyer]));
			}
	}
}

static double least_error(void) {
	double best[FEW_BOXES + 1], least[FEW_BOXES + 1];
	tabulate_buyer(0, best);
	for (int i = 1; i < buyers; i++) {
		tabulate_buyer(i, least);
		for (int boxes = FEW_BOXES; boxes >= 0; boxes--) {
			best[boxes] += least[0];
			for (int own = 1; own <= boxes; own++) best[boxes] = fmin(best[boxes], best[boxes - own] + least[own]);
		}
	}
	return best[FEW_BOXES];
}

/* The knapsack may miss `share_slack` of what can be won, and the whole search `search_slack`. */
static void check_against_the_optimum(double share_slack, double search_slack) {
	double best = least_error();
	clear_sales(&sketch, 0);
	double idle = total_miss(&sketch);
	share_afresh(&sketch);
	choose_offers(&sketch); // without the dumps, if boxes are spare
	CHECK(debt_of(&sketch) <= 0 && total_miss(&sketch) <= best + share_slack * fabs(idle - best));
	loss_after(600000);
	CHECK_NEAR(outcome.error, best, search_slack * (idle - best));
}

static void plain_sales(int seed) {
	load_written(write_uncoupled, seed);
	check_against_the_optimum(0.1, 0.005);
}

static void whole_buyers(int seed) {
	load_written(write_whole_buyers, seed);
	check_against_the_optimum(0.01, 0.001);
	CHECK(sold_by(&answer.row[1]) >= FEW_BOXES - 1);
}

/* Of all the ways to take one box back, or to add one, none does less harm. */
static void check_cheapest_pays(int seed, bool all_are_levers) {
	double debt = seed % 2 ? 1 : -1, least = HUGE_VAL;
	load_written(write_uncoupled, seed);
	share_afresh(&sketch);
	pay_debt(&sketch);
	for (int i = 0; i < buyers; i++) sketch.row[i].is_lever = all_are_levers;
	problem.boxes -= debt;
	for (int cell = 0; cell < buyers * days; cell++) {
		answer = sketch;
		Row *row = &answer.row[cell / days];
		if (row->day[cell % days].boxes < debt || room_of(row) < -debt) continue;
		move_boxes(row, POOL, cell % days, -debt);
		least = fmin(least, total_miss(&answer));
	}
	pay_debt(&sketch);
	CHECK(debt_of(&sketch) == 0);
	CHECK_NEAR(total_miss(&sketch), least, 1e-9 * least);
}

static void a_debt_is_paid_where_it_costs_least(int seed) { check_cheapest_pays(seed, false); }
static void the_least_harmful_lever_pays(int seed) { check_cheapest_pays(seed, true); }

/* A lever's own error says nothing of the harm to later buyers, so it pays only when nobody else can. */
static void levers_pay_last(int seed) {
	load_written(write_uncoupled, seed);
	clear_sales(&sketch, 0);
	sketch.row[0].is_lever = true;
	for (int i = 0; i < 2; i++) move_boxes(&sketch.row[i], POOL, 0, FEW_BOXES);
	pay_debt(&sketch);
	CHECK(sold_by(&sketch.row[0]) == FEW_BOXES);
	problem.boxes -= 5;
	pay_debt(&sketch);
	CHECK(sold_by(&sketch.row[0]) == FEW_BOXES - 5);
}

/* The search for the price ends on a bid that is too high about half of the time. */
static void costs_are_those_of_the_shadow_price(int seed) {
	static Prospect found[MAX_BUYERS], wanted[MAX_BUYERS];
	load_written(write_uncoupled, seed);
	for (int i = 0; i < buyers; i++)
		found[i] = wanted[i] = (Prospect){5000, 5000, 0, VAST, {100 + 400 * uniform(), 1000}, {1, 1}};
	Demand demand = find_shadow_price(found, 1);
	CHECK(demand.debt > 0 && demand_at(wanted, 1.03 * demand.shadow_price).debt <= 0);
	demand_at(wanted, demand.shadow_price);
	for (int i = 0; i < buyers; i++)
		for (int way = LOWER; way <= RAISE; way++) CHECK(found[i].cost[way] == wanted[i].cost[way]);
}

/* The first buyer has a tiny limit, and the second has no negative k. */
static void write_poor_dumps(FILE *out, int seed) {
	fprintf(out, "4 3 %d\n1000 20\n1000 1000\n1000 1000\n1000 1000\n", 600 * seed);
	write_reals(out, 1, 3, -10, -5);
	write_reals(out, 1, 3, 0, 10);
	write_reals(out, 2, 3, -10, -5);
	write_reals(out, 4 + 6 + 1, 3, 0, 0);
}

/* A positive k can at most double a price, so that buyer's part spares the others from exploding. */
static void a_surplus_is_spread_over_roomy_buyers(int seed) {
	load_written(write_poor_dumps, seed);
	clear_sales(&sketch, 0);
	dump_surplus(&sketch);
	CHECK(sold_by(&sketch.row[0]) == 0 && debt_of(&sketch) == 0);
	for (int i = 1; i < buyers; i++) CHECK_NEAR(sold_by(&sketch.row[i]), 200 * seed, 2);
}

/* The price of the first buyer sinks, and each sale lowers it more. The second can take any surplus unharmed. */
static void write_sinking(FILE *out, int seed) {
	enum { T = 20 };
	fprintf(out, "2 %d 1000\n1000000 %d\n1000 100000\n", T, 1000 * seed);
	write_reals(out, 1, T, -10, -8);
	write_reals(out, 1, T, 0, 0);
	write_reals(out, 1, T, -0.05, -0.04);
	write_reals(out, 3, T, 0, 0);
}

/* Only a price below zero is raised by such a sale. */
static void two_flips_raise_a_price(int seed) {
	load_written(write_sinking, seed);
	clear_sales(&sketch, 0);
	double idle = total_miss(&sketch);
	share_boxes(&sketch);
	choose_offers(&sketch);
	CHECK(total_miss(&sketch) < idle / 10);
}

/* The knapsack weighs only a buyer's own miss, and would not see the harm of a needless flip's pushes. */
static void a_buyer_that_sales_cure_offers_no_flip(int seed) {
	load_written(write_sinking, seed);
	for (int t = 0; t < days; t++) problem.eps[0][t] = 0.01;
	share_afresh(&sketch);
	CHECK(knapsack.offers[0] > 1);
	for (const Row *offer = knapsack.offer[0]; offer < knapsack.offer[0] + knapsack.offers[0]; offer++)
		for (int t = 0; t <= days; t++) CHECK(offer->day[t].price > 0);
}

/* Each draft has the loss of a cured market and sells exactly c, but only the last is a schedule. */
static void only_a_valid_draft_is_kept(int seed) {
	const double first_sale[] = {0.5, -1, FEW_BOXES + 1e4, 1};
	load_written(write_uncoupled, 1);
	clear_sales(&sketch, 0);
	move_boxes(&sketch.row[0], POOL, 0, first_sale[seed - 1]);
	move_boxes(&sketch.row[1], POOL, 0, FEW_BOXES);
	problem.boxes = FEW_BOXES + first_sale[seed - 1];
	for (int i = 0; i < buyers; i++) sketch.row[i].error = sketch.row[i].doubt = 0;
	keep_if_better(&sketch, &answer);
	CHECK((loss_of(&answer) == 0) == (seed == 4));
}

int main(void) {
	run_test("sharing matches dynamic programming", plain_sales, 12);
	run_test("sharing cures a small buyer outright where that is best", whole_buyers, 3);
	run_test("a debt is paid where it costs least", a_debt_is_paid_where_it_costs_least, 8);
	run_test("levers pay a debt last", levers_pay_last, 6);
	run_test("among levers, the least harmful pays a debt", the_least_harmful_lever_pays, 8);
	run_test("the prospects keep the costs of the shadow price that is found", costs_are_those_of_the_shadow_price, 12);
	run_test("a surplus is spread over all buyers but those with a tiny limit", a_surplus_is_spread_over_roomy_buyers,
			 3);
	run_test("sharing raises a price by two flips where every k is negative", two_flips_raise_a_price, 3);
	run_test("a buyer that plain sales cure offers no flip", a_buyer_that_sales_cure_offers_no_flip, 3);
	run_test("a draft with a fractional, negative or excessive sale is not kept", only_a_valid_draft_is_kept, 4);
	return test_status();
}
