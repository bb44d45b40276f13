/* The kernels against libm and plain sums. The sanitized build takes the portable path. */
#include "solver.h"

static double any_size(void) { return (uniform() - 0.5) * pow(10, below(4) ? 12 * uniform() : 300 * uniform()); }

static void weights_match_libm(int seed) {
	Vector alpha, price, exact, rough;
	run.random = (uint64_t)seed;
	for (int count = 0; count <= MAX_BUYERS; count++) {
		double own = below(2) ? any_size() : 0;
		for (int j = 0; j < count + 4; j++) {
			alpha[j] = uniform() - 0.5;
			price[j] = below(8) ? own + any_size() : own;
		}
		weigh(exact, alpha, price, own, count, true);
		weigh(rough, alpha, price, own, count, false);
		for (int j = 0; j < count; j++) {
			long double wanted = alpha[j] / logl(fmaxl(expl(1), fabs(own - price[j])));
			CHECK_NEAR(exact[j], wanted, 1e-15 * fabs((double)wanted));
			CHECK_NEAR(rough[j], wanted, 1e-4 * fabs((double)wanted));
		}
	}
}

static void sums_match_plain_ones(int seed) {
	Vector line = {0}, sum = {0}, wanted = {0};
	run.random = (uint64_t)seed;
	buyers = 1 + below(MAX_BUYERS);
	int from = below(buyers), to = buyers + EXPENSE + 1;
	double scale = uniform() - 0.5, product = 0;
	for (int j = from; j < to; j++) {
		line[j] = uniform();
		sum[j] = uniform();
		wanted[j] = sum[j] + scale * line[j];
		product += sum[j] * line[j];
	}
	CHECK_NEAR(dot(sum, line, from, to), product, 1e-13);
	add_scaled(sum, line, scale, from);
	for (int j = 0; j < WIDTH; j++) CHECK_NEAR(sum[j], wanted[j], 1e-15);
}

static void mixes_match_plain_sums(int seed) {
	enum { LINES = 5 };
	Vector line[LINES], sum = {0};
	const double *lines[LINES];
	double scale[LINES];
	run.random = (uint64_t)seed;
	buyers = 1 + below(MAX_BUYERS);
	for (int r = 0; r < LINES; r++) {
		for (int j = 0; j < WIDTH; j++) line[r][j] = uniform();
		lines[r] = line[r];
		scale[r] = uniform() - 0.5;
	}
	int from = below(buyers), count = below(LINES + 1);
	for (int j = 0; j < WIDTH; j++) sum[j] = j;
	mix(sum, lines, scale, count, from);
	for (int j = from; j <= buyers + EXPENSE; j++) {
		double wanted = j;
		for (int r = 0; r < count; r++) wanted += scale[r] * line[r][j];
		CHECK_NEAR(sum[j], wanted, 1e-13);
	}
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
	run_test("the weights match libm", weights_match_libm, 20);
	run_test("the vector sums match plain ones", sums_match_plain_ones, 60);
	run_test("a mix of lines matches a plain sum", mixes_match_plain_sums, 60);
	run_test("the fast number parser matches strtod", numbers_match_strtod, 1);
	return test_status();
}
