/* Scores, checksums and bounds. */
#include "rules.h"

#include "../common/hash.h"

#include <string.h>
#include <tgmath.h>

#define REAL double
#define PLAY play_in_double
#include "play.h"

#define REAL long double
#define PLAY play_in_long_double
#include "play.h"

long score_of(const Instance *instance, const Sales *sales) {
	static Outcome narrow, wide;
	play_in_double(instance, sales, &narrow);
	play_in_long_double(instance, sales, &wide);
	return narrow.score < wide.score ? narrow.score : wide.score;
}

/* Rounding hides the last bits, which depend on the system's long double. Adding 0 makes -0 the same as 0. */
static uint64_t hash_values(uint64_t hash, const long double *values, int count) {
	for (int v = 0; v < count; v++) {
		double rounded = rint((double)values[v] * 1e12) + 0.0;
		uint64_t bits = 0;
		memcpy(&bits, &rounded, sizeof bits);
		hash = hash_word(hash, bits);
	}
	return hash;
}

uint64_t checksum_of(const Instance *instance) {
	uint64_t hash = hash_word(EMPTY_HASH, (uint64_t)instance->boxes);
	for (int i = 0; i < instance->buyers; i++) {
		hash = hash_word(hash, (uint64_t)instance->first_price[i]);
		hash = hash_word(hash, (uint64_t)instance->limit[i]);
		hash = hash_values(hash, instance->k[i], instance->days);
		hash = hash_values(hash, instance->eps[i], instance->days);
		for (int j = 0; j < i; j++) hash = hash_values(hash, instance->alpha[i][j], instance->days);
	}
	return hash_values(hash, instance->beta, instance->days);
}

static double largest_of(double largest, const long double *values, int count) {
	for (int v = 0; v < count; v++) largest = fmax(largest, fabs((double)values[v]));
	return largest;
}

/* Adds to a list of broken bounds, if the value is outside them. */
static const char *add_if_broken(const char *list, const char *name, double value, double low, double high) {
	if (value >= low && value <= high) return list;
	return text_of("%s%s%s = %.15g (at %s %.15g)", list, *list ? ", " : "", name, value, value < low ? "least" : "most",
				   value < low ? low : high);
}

const char *broken_bounds(const Instance *instance) {
	int days = instance->days;
	double least_limit = 1, limit = 1, k = 0, eps = 0, alpha = 0;
	for (int i = 0; i < instance->buyers; i++) {
		least_limit = fmin(least_limit, (double)instance->limit[i]);
		limit = fmax(limit, (double)instance->limit[i]);
		k = largest_of(k, instance->k[i], days);
		eps = largest_of(eps, instance->eps[i], days);
		for (int j = 0; j < i; j++) alpha = largest_of(alpha, instance->alpha[i][j], days);
	}
	const char *list = add_if_broken("", "T", days, 2, MOST);
	list = add_if_broken(list, "c", (double)instance->boxes, 1, TOP_BOXES);
	list = add_if_broken(list, "P", largest_of(1, instance->first_price, instance->buyers), 1, TOP_PRICE);
	list = add_if_broken(list, "L", least_limit, 1, TOP_LIMIT);
	list = add_if_broken(list, "L", limit, 1, TOP_LIMIT);
	list = add_if_broken(list, "|k|", k, 0, (double)TOP_K / UNITS_IN_ONE);
	list = add_if_broken(list, "|eps|", eps, 0, (double)TOP_EPS / UNITS_IN_ONE);
	list = add_if_broken(list, "|alpha|", alpha, 0, (double)TOP_ALPHA / UNITS_IN_ONE);
	return add_if_broken(list, "|beta|", largest_of(0, instance->beta, days), 0, (double)TOP_BETA / UNITS_IN_ONE);
}
