/* The order of the draws is part of what a seed means, and that includes the draws that go unused. */
#include "corner.h"

#include "../common/random.h"
#include "model.h"
#include "units.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

enum { TOP_PRICE = 1000000000, TOP_LIMIT = 100000, TOP_BOXES = 1000000 };

/* The kinds of each trait, with the ordinary one first. */
typedef enum { ANY_SIZE, GREATEST, IDENTICAL, LITTLE, ANY_SCALE, SIZINGS } Sizing;
typedef enum { ANY_SUPPLY, FULL, ALMOST_FULL, THIN, HANDFUL, SUPPLIES } Supply;
typedef enum { ANY_VALUE, ABSENT, HIGHEST, LOWEST, RAISING, LOWERING, EXTREME, FAINT, STEADY, PATTERNS } Pattern;

enum { K, EPS, ALPHA, BETA, COEFFICIENTS };
static const long BOUNDS[COEFFICIENTS] = {1000000, 5000, 2500, 6000}; // in units of 0.00001

typedef struct {
	long buyers, days;
	Sizing prices, limits;
	Supply supply;
	Pattern pattern[COEFFICIENTS];
} Traits;

static long at_most(long value, long top) { return value > top ? top : value; }
static bool toss(uint64_t *state) { return random_whole(state, 0, 1) == 1; }

/* Log-uniform from 1 to `top`. */
static long any_scale(uint64_t *state, long top) {
	return at_most((long)pow((double)(top + 1), random_part(state)), top);
}

/* A trait is ordinary in half of the instances. */
static long any_kind(uint64_t *state, long kinds) { return toss(state) ? 0 : random_whole(state, 1, kinds - 1); }

static Traits draw_traits(uint64_t *state) {
	Traits traits;
	traits.buyers = toss(state) ? random_whole(state, 1, MOST) : any_scale(state, MOST);
	traits.days = toss(state) ? random_whole(state, 2, MOST) : any_scale(state, MOST - 1) + 1;
	traits.prices = (Sizing)any_kind(state, SIZINGS);
	traits.limits = (Sizing)any_kind(state, SIZINGS);
	traits.supply = (Supply)any_kind(state, SUPPLIES);
	for (int c = 0; c < COEFFICIENTS; c++) traits.pattern[c] = (Pattern)any_kind(state, PATTERNS);
	return traits;
}

/* Prices or limits, from 1 to `top`. */
static void draw_sizes(uint64_t *state, Sizing sizing, long top, long *sizes, long count) {
	long identical = any_scale(state, top);
	long little_top = any_scale(state, 1000);
	for (long i = 0; i < count; i++) {
		if (sizing == ANY_SIZE) sizes[i] = random_whole(state, 1, top);
		if (sizing == GREATEST) sizes[i] = top;
		if (sizing == IDENTICAL) sizes[i] = identical;
		if (sizing == LITTLE) sizes[i] = random_whole(state, 1, little_top);
		if (sizing == ANY_SCALE) sizes[i] = any_scale(state, top);
	}
}

/* `room` is the sum of the limits. */
static long draw_boxes(uint64_t *state, Supply supply, long room) {
	long full = at_most(room, TOP_BOXES), boxes = full;
	if (supply == ANY_SUPPLY) boxes = random_whole(state, 1, full);
	if (supply == ALMOST_FULL) boxes -= random_whole(state, 0, full / 10);
	if (supply == THIN) boxes = room / (any_scale(state, 200) + 8);
	if (supply == HANDFUL) boxes = any_scale(state, 1000);
	return boxes > 0 ? at_most(boxes, full) : 1;
}

static void write_buyers(FILE *out, uint64_t *state, const Traits *traits) {
	long price[MOST] = {0}, limit[MOST] = {0}, room = 0;
	bool fills_up = traits->supply == FULL || traits->supply == ALMOST_FULL; // so c must be able to match the limits
	long top_limit = fills_up ? at_most(TOP_BOXES / traits->buyers, TOP_LIMIT) : TOP_LIMIT;
	draw_sizes(state, traits->prices, TOP_PRICE, price, traits->buyers);
	draw_sizes(state, traits->limits, top_limit, limit, traits->buyers);
	for (long i = 0; i < traits->buyers; i++) room += limit[i];
	fprintf(out, "%ld %ld %ld\n", traits->buyers, traits->days, draw_boxes(state, traits->supply, room));
	for (long i = 0; i < traits->buyers; i++) fprintf(out, "%ld %ld\n", price[i], limit[i]);
}

/* What a pattern makes of a value that was `drawn` uniformly within the bound. */
static long apply_pattern(Pattern pattern, long drawn, long bound) {
	if (pattern == ABSENT) return 0;
	if (pattern == HIGHEST || (pattern == EXTREME && drawn >= 0)) return bound;
	if (pattern == LOWEST || pattern == EXTREME) return -bound;
	if (pattern == RAISING) return labs(drawn);
	if (pattern == LOWERING) return -labs(drawn);
	return pattern == FAINT ? drawn / 20 : drawn;
}

static void write_line(FILE *out, uint64_t *state, Pattern pattern, long bound, long days) {
	long steady = random_whole(state, -bound, bound);
	for (long t = 1; t <= days; t++) {
		long drawn = random_whole(state, -bound, bound);
		long units = pattern == STEADY ? steady : apply_pattern(pattern, drawn, bound);
		write_units(out, units, t < days ? ' ' : '\n');
	}
}

void write_corner(FILE *out, uint64_t *state) {
	Traits traits = draw_traits(state);
	const long lines[COEFFICIENTS] = {traits.buyers, traits.buyers, traits.buyers * (traits.buyers - 1) / 2, 1};
	write_buyers(out, state, &traits);
	for (int c = 0; c < COEFFICIENTS; c++)
		for (long line = 0; line < lines[c]; line++) write_line(out, state, traits.pattern[c], BOUNDS[c], traits.days);
}
