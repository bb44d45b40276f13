#include "model.h"

#include "../common/hash.h"

#include <string.h>
#include <tgmath.h>

#define REAL double
#define PLAY play_in_double
#include "play.h"

#define REAL long double
#define PLAY play_in_long_double
#include "play.h"

Scores scores_of(const Instance *instance, const Sales *sales) {
	static Outcome narrow, wide;
	play_in_double(instance, sales, &narrow);
	play_in_long_double(instance, sales, &wide);
	return (Scores){narrow.score, wide.score, narrow.score < wide.score ? narrow.score : wide.score};
}

long score_of(const Instance *instance, const Sales *sales) { return scores_of(instance, sales).lower; }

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
