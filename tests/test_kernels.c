/* Both paths of each kernel against libm. Odd cases take the processor's best path, even ones the portable. */
#include "solver.h"

static void choose_path(int seed) {
	run.random = (uint64_t)seed;
	if (seed % 2) choose_kernels();
}

static double any_size(void) { return (uniform() - 0.5) * pow(10, below(4) ? 12 * uniform() : 300 * uniform()); }

static void coupling_matches_libm(int seed) {
	Vector alpha, price, swing, weight;
	choose_path(seed);
	for (int count = 0; count <= MAX_BUYERS; count++) {
		double own = below(2) ? any_size() : 0;
		long double push = 0, size = 0;
		for (int j = 0; j < count + 4; j++) { // what lies past the end must not count
			alpha[j] = j < count ? uniform() - 0.5 : (double)NAN;
			price[j] = j >= count ? (double)NAN : below(8) ? own + any_size() : own;
			swing[j] = j < count ? uniform() - 0.5 : HUGE_VAL;
		}
		double got = couple(weight, alpha, price, swing, own, count);
		for (int j = 0; j < count; j++) {
			long double wanted = alpha[j] / logl(fmaxl(expl(1), fabs(own - price[j])));
			CHECK_NEAR(weight[j], wanted, 1e-15 * fabs((double)wanted));
			push += wanted * swing[j];
			size += fabsl(wanted * swing[j]);
		}
		CHECK_NEAR(got, push, 1e-14 * (double)size);
	}
}

static void combining_matches_a_plain_sum(int seed) {
	enum { ROWS = 7 };
	Vector rows[ROWS] = {{0}}, sum = {0}, wanted = {0};
	const double *row[ROWS];
	double scale[ROWS];
	choose_path(seed);
	int from = below(MAX_BUYERS), to = from + 1 + below(MAX_BUYERS + 1 - from);
	for (int j = from; j < to; j++) wanted[j] = sum[j] = uniform();
	for (int r = 0; r < ROWS; r++) {
		row[r] = rows[r];
		scale[r] = uniform() - 0.5;
		for (int j = from; j < to; j++) {
			rows[r][j] = uniform();
			wanted[j] += scale[r] * rows[r][j];
		}
	}
	combine(sum, row, scale, ROWS, from, to);
	for (int j = 0; j <= MAX_BUYERS; j++) CHECK_NEAR(sum[j], wanted[j], 1e-14);
}

static void numbers_match_strtod(int seed) {
	char text[64];
	run.random = (uint64_t)seed;
	for (int trial = 0; trial < 20000; trial++) {
		snprintf(text, sizeof text, "%.*f", below(20), (uniform() - 0.5) * pow(10, below(12)));
		CHECK(parse_number(text) == strtod(text, NULL));
	}
}

int main(void) {
	run_test("the coupling kernel matches libm on both paths", coupling_matches_libm, 20);
	run_test("the combining kernel matches a plain sum on both paths", combining_matches_a_plain_sum, 60);
	run_test("the fast number parser matches strtod", numbers_match_strtod, 1);
	return test_status();
}
