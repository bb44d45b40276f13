#include "mixed.h"

#include "../common/random.h"
#include "model.h"

#include <math.h>
#include <stdbool.h>

/* How the lines of one kind of coefficient are spread over their range. */
typedef enum { FLAT, BELL, SHARED_BIAS, OWN_BIAS, TREND, WALK, SHAPES } Shape;

static bool one_in(uint64_t *state, long count) { return random_whole(state, 1, count) == 1; }
static double signed_part(uint64_t *state) { return 2 * random_part(state) - 1; }

/* Log-uniform from `low` to `high`. */
static double any_scale(uint64_t *state, double low, double high) { return low * pow(high / low, random_part(state)); }

/* Prices or limits: under a top that may be far below `bound`, and alike, uniform or log-uniform. */
static void draw_sizes(uint64_t *state, long *sizes, long count, long bound) {
	long top = one_in(state, 3) ? (long)any_scale(state, 50, (double)bound) : bound;
	long bottom = one_in(state, 2) ? 1 : random_whole(state, top / 2, top);
	bool skewed = one_in(state, 5);
	for (long i = 0; i < count; i++)
		sizes[i] = skewed ? (long)any_scale(state, 1, (double)top) : random_whole(state, bottom, top);
}

/* One line, in parts of the range. `bias` is the one that all the lines share. */
static void draw_line(uint64_t *state, Shape shape, double bias, double *line, long days) {
	double own = signed_part(state), level = own / 2;
	for (long t = 0; t < days; t++) {
		double value = signed_part(state);
		for (int more = 0; shape == BELL && more < 2; more++) value += signed_part(state);
		if (shape == BELL) value /= 3;
		if (shape == SHARED_BIAS) value = (value + bias) / 2;
		if (shape == OWN_BIAS) value = (value + own) / 2;
		if (shape == TREND) value = (value + own * (2.0 * (double)t / (double)(days - 1) - 1)) / 2;
		if (shape == WALK) value = level = fmax(-1, fmin(1, level + value / 5));
		line[t] = value;
	}
}

static void write_block(FILE *out, uint64_t *state, long lines, long days, double bound) {
	double range = one_in(state, 3) ? any_scale(state, bound / 50, bound) : bound;
	double bias = signed_part(state), line[MOST];
	Shape shape = one_in(state, 4) ? FLAT : (Shape)random_whole(state, 0, SHAPES - 1);
	for (; lines > 0; lines--) {
		draw_line(state, shape, bias, line, days);
		for (long t = 0; t < days; t++) fprintf(out, "%.5f%c", range * line[t], t + 1 < days ? ' ' : '\n');
	}
}

void write_mixed(FILE *out, uint64_t *state) {
	long price[MOST] = {0}, limit[MOST] = {0}, room = 0;
	long buyers = random_whole(state, one_in(state, 2) ? 1 : MOST / 2, MOST);
	long days = random_whole(state, one_in(state, 2) ? 2 : MOST / 2, MOST);
	draw_sizes(state, price, buyers, 1000000000);
	draw_sizes(state, limit, buyers, 100000);
	for (long i = 0; i < buyers; i++) room += limit[i];
	double supply = one_in(state, 2) ? random_part(state) : any_scale(state, 0.003, 1);
	fprintf(out, "%ld %ld %.0f\n", buyers, days, fmax(1, floor(supply * fmin((double)room, 1e6))));
	for (long i = 0; i < buyers; i++) fprintf(out, "%ld %ld\n", price[i], limit[i]);
	write_block(out, state, buyers, days, 10); // k
	write_block(out, state, buyers, days, 0.05); // eps
	write_block(out, state, buyers * (buyers - 1) / 2, days, 0.025); // alpha
	write_block(out, state, 1, days, 0.06); // beta
}
