/* The kernels against libm and plain sums. The sanitized build takes the portable path. */
#include "solver.h"

static double any_size(double digits) { return (uniform() - 0.5) * pow(10, (below(4) ? 12 : digits) * uniform()); }

/* Gaps of any size, from none to 1e30. */
static void rough_weights_match_libm(int seed) {
	Line weight = {0};
	double price[WIDTH] = {0};
	run.random = (uint64_t)seed;
	buyers = MAX_BUYERS, days = 1;
	int buyer = below(buyers);
	price[buyer] = below(2) ? any_size(30) : 0;
	for (int i = buyer + 1; i < buyers; i++) {
		problem.alpha_from[buyer][0][i] = (float)(uniform() - 0.5);
		price[i] = price[buyer] + (below(8) ? any_size(30) : 0);
	}
	weigh(weight, buyer, 0, price);
	for (int i = 0; i < buyers; i++) {
		double wanted = problem.alpha_from[buyer][0][i] / log(fmax(exp(1), fabs(price[buyer] - price[i])));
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

int main(void) {
	run_test("the rough weights match libm to three digits", rough_weights_match_libm, 40);
	run_test("the vector sums match plain ones", sums_match_plain_ones, 60);
	return test_status();
}
