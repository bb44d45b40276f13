/* The order of the draws is part of what a seed means, and that includes the draws that go unused. */
#include "rules.h"

#include "../common/random.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const FAMILY_NAMES[FAMILIES] = {"uniform", "normal", "skewed", "largest", "scarce", "short", "glut",
											"cheap",   "tiny",   "drift",  "mixed",   "corner", "chaos"};

Family family_named(const char *name) {
	const char *choices = "";
	for (int family = 0; family < FAMILIES; family++) {
		if (!strcmp(name, FAMILY_NAMES[family])) return (Family)family;
		choices = text_of("%s %s", choices, FAMILY_NAMES[family]);
	}
	fail("unknown family '%s'; the families are%s", name, choices);
}

uint64_t seed_named(const char *text) {
	size_t digits = strspn(text, "0123456789");
	if (!digits || digits > 19 || text[digits]) fail("a seed is up to 19 digits, not '%s'", text);
	return strtoull(text, NULL, 10);
}

static long at_most(long value, long top) { return value > top ? top : value; }

/* Writes a coefficient with the judge's five decimals. It is several times faster than printf. */
static void write_units(FILE *out, long units, char separator) {
	enum { DECIMALS = 5 };
	char reversed[32];
	int length = 0;
	for (long rest = labs(units); rest || length <= DECIMALS; rest /= 10) {
		if (length == DECIMALS) reversed[length++] = '.';
		reversed[length++] = (char)('0' + rest % 10);
	}
	if (units < 0) reversed[length++] = '-';
	while (length) putc_unlocked(reversed[--length], out);
	putc_unlocked(separator, out);
}

static void write_buyers(FILE *out, long buyers, long days, long boxes, const long *price, const long *limit) {
	fprintf(out, "%ld %ld %ld\n", buyers, days, boxes);
	for (long i = 0; i < buyers; i++) fprintf(out, "%ld %ld\n", price[i], limit[i]);
}

// ==== The standard families: each differs from uniform in a few ranges.

typedef struct {
	FILE *out;
	Family family;
	uint64_t state;
	long buyers, days;
} Maker;

static long draw(Maker *maker, long low, long high) { return random_whole(&maker->state, low, high); }

/* From 1 to `high`: log-uniform in the skewed family, and uniform in the others. */
static long draw_size(Maker *maker, long high) {
	if (maker->family != SKEWED) return draw(maker, 1, high);
	long size = (long)exp(random_part(&maker->state) * log((double)(high + 1)));
	return at_most(size, high);
}

/* A line of coefficients within `spread` of `centre`, both in units. */
static void write_row(Maker *maker, long centre, long spread) {
	long draws = maker->family == NORMAL ? 3 : 1; // the mean of three makes a bell
	for (long t = 1; t <= maker->days; t++) {
		long sum = 0;
		for (long d = 0; d < draws; d++) sum += draw(maker, -spread, spread);
		write_units(maker->out, centre + sum / draws, t < maker->days ? ' ' : '\n');
	}
}

static void draw_shape(Maker *maker) {
	maker->buyers = draw(maker, 1, MOST);
	maker->days = draw(maker, 2, MOST);
	if (maker->family == LARGEST) maker->buyers = maker->days = MOST;
	if (maker->family == SHORT) maker->days = draw(maker, 2, 6);
	if (maker->family == SCARCE || maker->family == TINY) {
		maker->buyers = maker->family == TINY ? draw(maker, 1, 3) : draw(maker, 20, MOST);
		maker->days = maker->family == TINY ? draw(maker, 2, 4) : draw(maker, 20, MOST);
	}
}

static long draw_boxes(Maker *maker, long room) {
	long most = at_most(room, TOP_BOXES), boxes = draw_size(maker, most);
	if (maker->family == SCARCE) return draw(maker, 1, 1 + (long)(0.0024 * sqrt((double)maker->days) * (double)room));
	if (maker->family == GLUT) return draw(maker, 0, 3) ? most - draw(maker, 0, most / 10) : most;
	return boxes;
}

static void write_standard_buyers(Maker *maker) {
	long top_price = maker->family == TINY ? 100 : maker->family == CHEAP ? 1000 : TOP_PRICE;
	long top_limit = maker->family == TINY ? 12 : TOP_LIMIT, price[MOST] = {0}, limit[MOST] = {0}, room = 0;
	if (maker->family == GLUT && maker->buyers > 10) top_limit = TOP_BOXES / maker->buyers;
	for (long i = 0; i < maker->buyers; i++) {
		price[i] = draw_size(maker, top_price);
		room += limit[i] = draw_size(maker, top_limit);
	}
	write_buyers(maker->out, maker->buyers, maker->days, draw_boxes(maker, room), price, limit);
}

static void write_standard(Maker *maker) {
	bool drift = maker->family == DRIFT;
	draw_shape(maker);
	write_standard_buyers(maker);
	for (long i = 0; i < maker->buyers; i++) write_row(maker, 0, drift ? draw(maker, 10000, 400000) : TOP_K);
	for (long i = 0; i < maker->buyers; i++)
		write_row(maker, drift ? draw(maker, -1000, 1000) : 0, drift ? 4000 : TOP_EPS);
	for (long pair = 0; pair < maker->buyers * (maker->buyers - 1) / 2; pair++) write_row(maker, 0, TOP_ALPHA);
	write_row(maker, 0, TOP_BETA);
}

// ==== Mixed: each instance first draws its own ranges and shapes.

/* How the lines of one kind of coefficient are spread over their range. */
typedef enum { FLAT, BELL, SHARED_BIAS, OWN_BIAS, TREND, WALK, SHAPES } Shape;

static bool one_in(uint64_t *state, long count) { return random_whole(state, 1, count) == 1; }
static double signed_part(uint64_t *state) { return 2 * random_part(state) - 1; }

static double log_uniform(uint64_t *state, double low, double high) {
	return low * pow(high / low, random_part(state));
}

/* Prices or limits: under a top that may be far below `bound`, and alike, uniform or log-uniform. */
static void draw_mixed_sizes(uint64_t *state, long *sizes, long count, long bound) {
	long top = one_in(state, 3) ? (long)log_uniform(state, 50, (double)bound) : bound;
	long bottom = one_in(state, 2) ? 1 : random_whole(state, top / 2, top);
	bool skewed = one_in(state, 5);
	for (long i = 0; i < count; i++)
		sizes[i] = skewed ? (long)log_uniform(state, 1, (double)top) : random_whole(state, bottom, top);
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
	double range = one_in(state, 3) ? log_uniform(state, bound / 50, bound) : bound;
	double bias = signed_part(state), line[MOST];
	Shape shape = one_in(state, 4) ? FLAT : (Shape)random_whole(state, 0, SHAPES - 1);
	for (; lines > 0; lines--) {
		draw_line(state, shape, bias, line, days);
		for (long t = 0; t < days; t++) fprintf(out, "%.5f%c", range * line[t], t + 1 < days ? ' ' : '\n');
	}
}

static void write_mixed(FILE *out, uint64_t *state) {
	long price[MOST] = {0}, limit[MOST] = {0}, room = 0;
	long buyers = random_whole(state, one_in(state, 2) ? 1 : MOST / 2, MOST);
	long days = random_whole(state, one_in(state, 2) ? 2 : MOST / 2, MOST);
	draw_mixed_sizes(state, price, buyers, TOP_PRICE);
	draw_mixed_sizes(state, limit, buyers, TOP_LIMIT);
	for (long i = 0; i < buyers; i++) room += limit[i];
	double supply = one_in(state, 2) ? random_part(state) : log_uniform(state, 0.003, 1);
	write_buyers(out, buyers, days, (long)fmax(1, supply * fmin((double)room, TOP_BOXES)), price, limit);
	write_block(out, state, buyers, days, 10); // k
	write_block(out, state, buyers, days, 0.05); // eps
	write_block(out, state, buyers * (buyers - 1) / 2, days, 0.025); // alpha
	write_block(out, state, 1, days, 0.06); // beta
}

// ==== Corner: each trait of an instance is either ordinary or at an extreme of the judge's bounds.

/* The kinds of each trait, with the ordinary one first. */
typedef enum { ANY_SIZE, GREATEST, IDENTICAL, LITTLE, ANY_SCALE, SIZINGS } Sizing;
typedef enum { ANY_SUPPLY, FULL, ALMOST_FULL, THIN, HANDFUL, SUPPLIES } Supply;
typedef enum { ANY_VALUE, ABSENT, HIGHEST, LOWEST, RAISING, LOWERING, EXTREME, FAINT, STEADY, PATTERNS } Pattern;

enum { K, EPS, ALPHA, BETA, COEFFICIENTS };
static const long BOUNDS[COEFFICIENTS] = {TOP_K, TOP_EPS, TOP_ALPHA, TOP_BETA};

typedef struct {
	long buyers, days;
	Sizing prices, limits;
	Supply supply;
	Pattern pattern[COEFFICIENTS];
} Traits;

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
static void draw_corner_sizes(uint64_t *state, Sizing sizing, long top, long *sizes, long count) {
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
static long draw_corner_boxes(uint64_t *state, Supply supply, long room) {
	long full = at_most(room, TOP_BOXES), boxes = full;
	if (supply == ANY_SUPPLY) boxes = random_whole(state, 1, full);
	if (supply == ALMOST_FULL) boxes -= random_whole(state, 0, full / 10);
	if (supply == THIN) boxes = room / (any_scale(state, 200) + 8);
	if (supply == HANDFUL) boxes = any_scale(state, 1000);
	return boxes > 0 ? at_most(boxes, full) : 1;
}

static void write_corner_buyers(FILE *out, uint64_t *state, const Traits *traits) {
	long price[MOST] = {0}, limit[MOST] = {0}, room = 0;
	bool fills_up = traits->supply == FULL || traits->supply == ALMOST_FULL; // so c must be able to match the limits
	long top_limit = fills_up ? at_most(TOP_BOXES / traits->buyers, TOP_LIMIT) : TOP_LIMIT;
	draw_corner_sizes(state, traits->prices, TOP_PRICE, price, traits->buyers);
	draw_corner_sizes(state, traits->limits, top_limit, limit, traits->buyers);
	for (long i = 0; i < traits->buyers; i++) room += limit[i];
	write_buyers(out, traits->buyers, traits->days, draw_corner_boxes(state, traits->supply, room), price, limit);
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

static void write_patterned_line(FILE *out, uint64_t *state, Pattern pattern, long bound, long days) {
	long steady = random_whole(state, -bound, bound);
	for (long t = 1; t <= days; t++) {
		long drawn = random_whole(state, -bound, bound);
		long units = pattern == STEADY ? steady : apply_pattern(pattern, drawn, bound);
		write_units(out, units, t < days ? ' ' : '\n');
	}
}

static void write_corner(FILE *out, uint64_t *state) {
	Traits traits = draw_traits(state);
	const long lines[COEFFICIENTS] = {traits.buyers, traits.buyers, traits.buyers * (traits.buyers - 1) / 2, 1};
	write_corner_buyers(out, state, &traits);
	for (int c = 0; c < COEFFICIENTS; c++)
		for (long line = 0; line < lines[c]; line++)
			write_patterned_line(out, state, traits.pattern[c], BOUNDS[c], traits.days);
}

// ==== Chaos: sold out, with every k at or near -10. Each buyer's last box multiplies its price by over a hundred, so
// rounding errors can grow from buyer to buyer until they decide the score.

static void write_chaos(Maker *maker) {
	enum { FEWEST_BUYERS = 50, FEWEST_DAYS = 30, K_SPREAD = TOP_K / 40 };
	long buyers = maker->buyers = draw(maker, FEWEST_BUYERS, MOST), price[MOST] = {0}, limit[MOST] = {0}, room = 0;
	maker->days = draw(maker, FEWEST_DAYS, MOST);
	long k_spread = one_in(&maker->state, 3) ? K_SPREAD : 0;
	for (long i = 0; i < buyers; i++) room += limit[i] = draw(maker, 1, TOP_BOXES / buyers);
	for (long i = 0; i < buyers; i++) price[i] = draw(maker, 1, TOP_PRICE);
	write_buyers(maker->out, buyers, maker->days, room, price, limit);
	for (long i = 0; i < buyers; i++) write_row(maker, -TOP_K + k_spread, k_spread);
	for (long i = 0; i < buyers; i++) write_row(maker, 0, TOP_EPS);
	for (long pair = 0; pair < buyers * (buyers - 1) / 2; pair++) write_row(maker, 0, TOP_ALPHA);
	write_row(maker, 0, TOP_BETA);
}

// ==== Any of them

void write_instance(FILE *out, Family family, uint64_t seed) {
	enum { CORNER_STREAM = 999 }; // stands in for the number of that family in its seeds
	uint64_t stream = family == CORNER ? CORNER_STREAM : (uint64_t)family;
	Maker maker = {.out = out, .family = family, .state = seed * 1000 + stream};
	if (family == MIXED)
		write_mixed(out, &maker.state);
	else if (family == CORNER)
		write_corner(out, &maker.state);
	else if (family == CHAOS)
		write_chaos(&maker);
	else
		write_standard(&maker);
}
