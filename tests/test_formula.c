/* The scorer and the solver's simulator against prices that were worked out separately. */
#include "solver.h"

static void load_example(const char *input, const char *output) {
	Reason reason;
	load_file(input);
	CHECK(read_sales(output, &instance, &played, &reason));
	play_sales();
	for (int t = 0; t < days; t++)
		for (int i = 0; i < buyers; i++) answer.boxes[t][i] = (int32_t)played.boxes[t][i];
	load_schedule(&answer);
}

static void check_prices(int day, const double *prices, int count, double tolerance) {
	for (int i = 0; i < count; i++) {
		CHECK_NEAR(outcome.price[day][i], prices[i], tolerance);
		CHECK_NEAR(market.row[i].day[day].price, prices[i], tolerance);
	}
}

static void worked_example(int seed) {
	const double prices[2][2] = {{52.58822, 86.97532}, {46.34287, 79.52736}};
	(void)seed;
	load_example("tests/data/example.in", "tests/data/example.out");
	for (int t = 0; t < 2; t++) check_prices(t + 1, prices[t], 2, 1e-5);
	CHECK(score_of(&instance, &played) == 9974318);
	CHECK(floor(1e7 - total_error() / problem.point) == 9974318);
}

/* Every k is 0 and every gap is under e, so the swings are sums of products:
 *   day 1:  100 * .01    .01 * 1                     .02 * 1 - .01 * .01
 *   day 2:  .01 * 1      100.01 * .01 + .02 * .01    .02 * 1.0003 + .01 * 4
 *   day 3:  .02 * 1      .01 * 2                     .01 * .02 + .02 * 4
 *   day 4:  .04 * 1      .02 * 2                     .01 * .04 + .04 * 4 */
static void order_of_alpha_and_beta(int seed) {
	const double prices[4][3] = {{101, 100.01, 100.0199},
								 {101.01, 101.0103, 100.079906},
								 {101.03, 101.0303, 100.160106},
								 {101.07, 101.0703, 100.320506}};
	(void)seed;
	load_example("tests/data/coupled.in", "tests/data/coupled.out");
	for (int t = 0; t < 4; t++) check_prices(t + 1, prices[t], 3, 1e-11);
	CHECK(score_of(&instance, &played) == 9991797);
}

int main(void) {
	run_test("the worked example's prices and score", worked_example, 1);
	run_test("the order of alpha and beta", order_of_alpha_and_beta, 1);
	return test_status();
}
