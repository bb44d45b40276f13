#include "model.h"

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
