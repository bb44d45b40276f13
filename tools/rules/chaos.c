#include "chaos.h"

#include "../common/random.h"
#include "model.h"
#include "units.h"

enum { FEWEST_BUYERS = 50, FEWEST_DAYS = 30, TOP_PRICE = 1000000000, TOP_BOXES = 1000000 };
enum { LOWEST_K = -1000000, K_SPREAD = 50000, TOP_EPS = 5000, TOP_ALPHA = 2500, TOP_BETA = 6000 }; // in units

static void write_lines(FILE *out, uint64_t *state, long lines, long days, long low, long high) {
	for (long line = 0; line < lines; line++)
		for (long t = 1; t <= days; t++) write_units(out, random_whole(state, low, high), t < days ? ' ' : '\n');
}

void write_chaos(FILE *out, uint64_t *state) {
	long buyers = random_whole(state, FEWEST_BUYERS, MOST);
	long days = random_whole(state, FEWEST_DAYS, MOST);
	long k_spread = random_whole(state, 1, 3) == 1 ? K_SPREAD : 0;
	long limit[MOST] = {0}, room = 0;
	for (long i = 0; i < buyers; i++) room += limit[i] = random_whole(state, 1, TOP_BOXES / buyers);
	fprintf(out, "%ld %ld %ld\n", buyers, days, room);
	for (long i = 0; i < buyers; i++) fprintf(out, "%ld %ld\n", random_whole(state, 1, TOP_PRICE), limit[i]);
	write_lines(out, state, buyers, days, LOWEST_K, LOWEST_K + k_spread);
	write_lines(out, state, buyers, days, -TOP_EPS, TOP_EPS);
	write_lines(out, state, buyers * (buyers - 1) / 2, days, -TOP_ALPHA, TOP_ALPHA);
	write_lines(out, state, 1, days, -TOP_BETA, TOP_BETA);
}
