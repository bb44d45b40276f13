/* Chooses the few buyers that a page explains. */
#include "page.h"

#include <math.h>

static const double ENOUGH = 0.8; // of the total: the leaders end once they hold this

Ranking rank_buyers(const double *values, int buyers) {
	Ranking ranking = {0};
	for (int i = 0; i < buyers; i++) {
		int place = i;
		for (; place > 0 && fabs(values[ranking.buyer[place - 1]]) < fabs(values[i]); place--)
			ranking.buyer[place] = ranking.buyer[place - 1];
		ranking.buyer[place] = i;
		ranking.total += fabs(values[i]);
	}
	while (ranking.leaders < MOST_LEADERS && ranking.led < ENOUGH * ranking.total)
		ranking.led += fabs(values[ranking.buyer[ranking.leaders++]]);
	return ranking;
}
