/* The kernels against libm and plain sums. The sanitized build takes the portable path. */
#include "solver.h"

static double any_size(double digits) { return (uniform() - 0.5) * pow(10, (below(4) ? 12 : digits) * uniform()); }

/* Gaps of any size, from none to 1e300 in doubles and 1e30 in floats. */
static void weights_match_libm(int seed) {
	run.random = (uint64_t)seed;
	for (int draw = 0; draw < 100; draw++) {
		double alpha = uniform() - 0.5, distance = below(8) ? any_size(300) : 0;
		long double wanted = alpha / logl(fmaxl(expl(1), fabs(distance)));
		CHECK_NEAR(alpha / divisor_of(distance), wanted, 1e-15 * fabs((double)wanted));
	}
}

static void rough_weights_match_libm(int seed) {
	Line weight = {0}, price = {0};
	run.random = (uint64_t)seed;
	buyers = MAX_BUYERS, days = 1;
	int buyer = below(buyers);
	price[buyer] = below(2) ? (float)any_size(30) : 0;
	for (int i = buyer + 1; i < buyers; i++) {
		problem.alpha_from[buyer][0][i] = (float)(uniform() - 0.5);
		price[i] = price[buyer] + (below(8) ? (float)any_size(30) : 0);
	}
	weigh(weight, buyer, 0, price);
	for (int i = 0; i < buyers; i++) {
		double wanted = problem.alpha_from[buyer][0][i] / log(fmax(exp(1), fabsf(price[buyer] - price[i])));
		CHECK_NEAR(weight[i], wanted, 1e-3 * fabs(wanted));
	}
}

static void sums_match_plain_ones(int seed) {
	Line line = {0}, sum = {0};
	double wanted[WIDTH] = {0}, product = 0;
	run.random = (uint64_t)seed;
	int to = 1 + below(MAX_BUYERS), from = below(to);
	double scale = uniform() - 0.5;
	for (int j = from; j < to; j++) {
		line[j] = (float)uniform();
		sum[j] = (float)uniform();
		wanted[j] = sum[j] + scale * line[j];
		product += sum[j] * line[j];
	}
	CHECK_NEAR(dot(sum, line, from, to), product, 1e-5);
	add_scaled(sum, line, scale, from, to);
	for (int j = 0; j < WIDTH; j++) CHECK_NEAR(sum[j], wanted[j], 1e-6);
}

static void products_match_plain_sums(int seed) {
	enum { LINES = 5 };
	static Line line[LINES], matrix[WIDTH];
	const float *lines[LINES];
	float weight[LINES];
	run.random = (uint64_t)seed;
	for (int r = 0; r < LINES; r++) {
		for (int j = 0; j < WIDTH; j++) line[r][j] = (float)uniform();
		lines[r] = line[r];
		weight[r] = (float)(uniform() - 0.5);
	}
	int last = 1 + below(MAX_BUYERS + MOST_LEVERS), top = below(last), count = below(LINES + 1);
	sum_squares(matrix, lines, weight, count, top, last);
	for (int a = top; a < top + 4; a++)
		for (int j = a; j <= last; j++) {
			double wanted = 0;
			for (int r = 0; r < count; r++) wanted += weight[r] * line[r][a] * line[r][j];
			CHECK_NEAR(matrix[a][j], wanted, 1e-6);
		}
}

/* Most have the judge's form, which takes the fast path. */
static void coefficients_match_strtod(int seed) {
	enum { COUNT = 20000 };
	static double wanted[COUNT];
	run.random = (uint64_t)seed;
	for (int at = 0; at < COUNT; at++) {
		char *text = (char *)input.buffer + input.count;
		double value = (uniform() - 0.5) * (below(4) ? 2 : 22);
		input.count += snprintf(text, 32, "%.*f%c", below(4) ? 5 : below(9), value, below(9) ? ' ' : '\n');
		wanted[at] = strtod(text, NULL);
	}
	for (int at = 0; at < COUNT; at++) CHECK(read_alpha() == wanted[at]);
}

int main(void) {
	run_test("the weights match libm", weights_match_libm, 60);
	run_test("the rough weights match it to three digits", rough_weights_match_libm, 40);
	run_test("the vector sums match plain ones", sums_match_plain_ones, 60);
	run_test("the sums of products match plain ones", products_match_plain_sums, 60);
	run_test("the fast number parser matches strtod", coefficients_match_strtod, 1);
	return test_status();
}
