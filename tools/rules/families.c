#include "families.h"

#include "../common/random.h"
#include "../common/tool.h"
#include "chaos.h"
#include "corner.h"
#include "mixed.h"
#include "model.h"
#include "units.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const FAMILY_NAMES[FAMILIES] = {"uniform", "normal", "skewed", "largest", "scarce", "short", "glut",
											"cheap",   "tiny",   "drift",  "mixed",   "corner", "chaos"};

enum { CORNER_STREAM = 999 }; // stands in for the number of that family in its seeds

typedef struct {
	FILE *out;
	Family family;
	uint64_t state;
	long buyers, days;
} Maker;

Family family_named(const char *name) {
	char choices[120] = "";
	for (int family = 0; family < FAMILIES; family++) {
		if (!strcmp(name, FAMILY_NAMES[family])) return (Family)family;
		size_t used = strlen(choices);
		snprintf(choices + used, sizeof choices - used, " %s", FAMILY_NAMES[family]);
	}
	fail("unknown family '%s'; the families are%s", name, choices);
}

uint64_t seed_named(const char *text) {
	size_t digits = strspn(text, "0123456789");
	if (!digits || digits > 19 || text[digits]) fail("a seed is up to 19 digits, not '%s'", text);
	return strtoull(text, NULL, 10);
}

static long draw(Maker *maker, long low, long high) { return random_whole(&maker->state, low, high); }

/* From 1 to `high`: log-uniform in the skewed family, and uniform in the others. */
static long draw_size(Maker *maker, long high) {
	if (maker->family != SKEWED) return draw(maker, 1, high);
	long size = (long)exp(random_part(&maker->state) * log((double)(high + 1)));
	return size < high ? size : high;
}

/* A line of coefficients within `spread` of `centre`, both in units of 0.00001. */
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
	long most = room < 1000000 ? room : 1000000, boxes = draw_size(maker, most);
	if (maker->family == SCARCE) return draw(maker, 1, 1 + (long)(0.0024 * sqrt((double)maker->days) * (double)room));
	if (maker->family == GLUT) return draw(maker, 0, 3) ? most - draw(maker, 0, most / 10) : most;
	return boxes;
}

static void write_buyers(Maker *maker) {
	long top_price = maker->family == TINY ? 100 : maker->family == CHEAP ? 1000 : 1000000000;
	long top_limit = maker->family == TINY ? 12 : 100000, price[MOST] = {0}, limit[MOST] = {0}, room = 0;
	if (maker->family == GLUT && maker->buyers > 10) top_limit = 1000000 / maker->buyers;
	for (long i = 0; i < maker->buyers; i++) {
		price[i] = draw_size(maker, top_price);
		room += limit[i] = draw_size(maker, top_limit);
	}
	fprintf(maker->out, "%ld %ld %ld\n", maker->buyers, maker->days, draw_boxes(maker, room));
	for (long i = 0; i < maker->buyers; i++) fprintf(maker->out, "%ld %ld\n", price[i], limit[i]);
}

static void write_standard(Maker *maker) {
	bool drift = maker->family == DRIFT;
	draw_shape(maker);
	write_buyers(maker);
	for (long i = 0; i < maker->buyers; i++) // k
		write_row(maker, 0, drift ? draw(maker, 10000, 400000) : 1000000);
	for (long i = 0; i < maker->buyers; i++) // eps
		write_row(maker, drift ? draw(maker, -1000, 1000) : 0, drift ? 4000 : 5000);
	for (long pair = 0; pair < maker->buyers * (maker->buyers - 1) / 2; pair++) // alpha
		write_row(maker, 0, 2500);
	write_row(maker, 0, 6000); // beta
}

void write_instance(FILE *out, Family family, uint64_t seed) {
	uint64_t stream = family == CORNER ? CORNER_STREAM : (uint64_t)family;
	Maker maker = {.out = out, .family = family, .state = seed * 1000 + stream};
	if (family == MIXED)
		write_mixed(out, &maker.state);
	else if (family == CORNER)
		write_corner(out, &maker.state);
	else if (family == CHAOS)
		write_chaos(out, &maker.state);
	else
		write_standard(&maker);
}
