/* The scorer and the solver's simulator against prices that were worked out separately. */
#include "solver.h"

static void load_example(const char *given, const char *output) {
	Reason reason;
	load_file(given);
	CHECK(read_sales(output, &instance, &played, &reason));
	play_sales();
	load_sales(&answer);
}

static void check_prices(int day, const double *prices, int count, double tolerance) {
	for (int i = 0; i < count; i++) {
		CHECK_NEAR(outcome.price[day][i], prices[i], tolerance);
		CHECK_NEAR(answer.row[i].day[day].price, prices[i], tolerance);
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

static void check_readme_has(const char *text) {
	static char readme[1 << 17];
	FILE *file = fopen("README.md", "r");
	CHECK(file != NULL);
	readme[fread(readme, 1, sizeof readme - 1, file)] = '\0';
	fclose(file);
	for (char *end = readme; (end = strchr(end, '\n')) != NULL;) *end = ' ';
	check(strstr(readme, text) != NULL, text, "README.md", 1);
}

static void check_direct_row(const Row *idle, double boxes) {
	char text[200];
	Row row = *idle;
	move_boxes(&row, POOL, 1, boxes);
	snprintf(text, sizeof text, "| %.0f | %.2f | %.2f |", boxes, row.day[days].price, row.error);
	check_readme_has(text);
}

static void direct_control_example(int seed) {
	char text[200];
	double effect[MAX_DAYS];
	(void)seed;
	load_example("tests/solver/direct.in", "tests/solver/direct.out");
	CHECK(!*broken_bounds(&instance));
	CHECK_NEAR(outcome.error, fabs(answer.row[0].error), 1e-9);
	Row idle = answer.row[0];
	empty_row(&idle);
	find_effects(&idle, effect);
	double boxes = rint(-idle.error / effect[1]);
	CHECK(boxes == (double)played.boxes[1][0]);
	snprintf(text, sizeof text, "effect of %.2f, so an idle error of %.2f calls for %.0f boxes", effect[1], idle.error,
			 boxes);
	check_readme_has(text);
	check_direct_row(&idle, 0);
	check_direct_row(&idle, 1);
	check_direct_row(&idle, boxes);
}

static void lever_example(int seed) {
	char text[200];
	(void)seed;
	load_example("tests/solver/lever.in", "tests/solver/lever.out");
	CHECK(!*broken_bounds(&instance));
	for (int t = 0; t < days; t++) {
		snprintf(text, sizeof text, "| %d | %.3f | %ld | %.1Lf | %.1f | %.1Lf |", t + 1, problem.alpha[1][t][0],
				 played.boxes[t][0], outcome.price[t + 1][0], answer.row[1].day[t].push, outcome.price[t + 1][1]);
		check_readme_has(text);
	}
	CHECK(miss_of(&answer.row[0]) < 1 && miss_of(&answer.row[1]) < 1);
	clear_sales(&answer, 0);
	CHECK_NEAR(answer.row[1].error, 40, 1e-9);
}

int main(void) {
	run_test("the statement's example has its prices and score", worked_example, 1);
	run_test("alpha and beta are read in the statement's order", order_of_alpha_and_beta, 1);
	run_test("the README's example of direct control has the true numbers", direct_control_example, 1);
	run_test("the README's example of a lever has the true numbers", lever_example, 1);
	return test_status();
}
