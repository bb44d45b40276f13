/* The scorer and the solver's simulator against prices that were worked out separately. */
#include "solver.h"

static void load_example(const char *given, const char *output) {
	Reason reason;
	load_file(given);
	CHECK(read_sales(output, &instance, &played, &reason));
	play_sales();
	load_sales(&result);
}

static void check_prices(int day, const double *prices, int count, double tolerance) {
	for (int i = 0; i < count; i++) {
		CHECK_NEAR(outcome.price[day][i], prices[i], tolerance);
		CHECK_NEAR(result.row[i].day[day].price, prices[i], tolerance);
	}
}

static void worked_example(int seed) {
	const double prices[2][2] = {{52.58822, 86.97532}, {46.34287, 79.52736}};
	(void)seed;
	load_example("tests/data/example.in", "tests/data/example.out");
	for (int t = 0; t < 2; t++) check_prices(t + 1, prices[t], 2, 1e-5);
	CHECK(score_of(&instance, &played) == 9974318);
	CHECK(reported_score() == 9974318);
}

/* Every k is 0 and every gap is under e, so the swings are sums of products. With four buyers, alpha
 * by rows (21 31 32 41 42 43) is not alpha by columns (21 31 41 32 42 43).
 *   day 1:  100 * .01    .01 * 1                     .02 * 1 - .01 * .01       .005 * 1 + .015 * .01 - .02 * .0199
 *   day 2:  .01 * 1      100.01 * .01 + .02 * .01    .02 * 1.0003 + .01 * 4    .01 * 1.0003
 *   day 3:  .02 * 1      .01 * 2                     .01 * .02 + .02 * 4       0
 *   day 4:  .04 * 1      .02 * 2                     .01 * .04 + .04 * 4       0 */
static void order_of_alpha_and_beta(int seed) {
	const double prices[4][4] = {{101, 100.01, 100.0199, 100.004752},
								 {101.01, 101.0103, 100.079906, 100.014755},
								 {101.03, 101.0303, 100.160106, 100.014755},
								 {101.07, 101.0703, 100.320506, 100.014755}};
	(void)seed;
	load_example("tests/data/coupled.in", "tests/data/coupled.out");
	for (int t = 0; t < 4; t++) check_prices(t + 1, prices[t], 4, 1e-11);
	CHECK(score_of(&instance, &played) == 9993811);
}

int main(void) {
	run_test("the worked example's prices and score", worked_example, 1);
	run_test("the order of alpha and beta", order_of_alpha_and_beta, 1);
	return test_status();
}
