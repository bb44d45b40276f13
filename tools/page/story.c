#include "story.h"

#include <math.h>

static const double OVERFLOWED = 1e12; // where a value that overflows is drawn

static double bounded(long double value) { return fmax(-OVERFLOWED, fmin(OVERFLOWED, (double)value)); }

void play_story(Story *story) {
	static const Sales NO_SALES;
	play_in_long_double(&story->instance, &story->sales, &story->outcome);
	play_in_long_double(&story->instance, &NO_SALES, &story->idle);
}

void play_without(const Story *story, int buyer, Outcome *outcome) {
	static Sales sales;
	sales = story->sales;
	for (int t = 0; t < story->instance.days; t++) sales.boxes[t][buyer] = 0;
	play_in_double(&story->instance, &sales, outcome);
}

long boxes_of(const Story *story, int buyer) {
	long total = 0;
	for (int t = 0; t < story->instance.days; t++) total += story->sales.boxes[t][buyer];
	return total;
}

long room_on(const Story *story, int buyer, int day) {
	long room = story->instance.limit[buyer];
	for (int t = 0; t < day; t++) room -= story->sales.boxes[t][buyer];
	return room;
}

long double factor_of(const Instance *instance, int buyer, int t, long double portion) {
	return 2 + instance->eps[buyer][t] - expl(-instance->k[buyer][t] * portion);
}

double ratio_of(const Outcome *outcome, int t, int buyer) {
	return bounded(outcome->price[t][buyer] / outcome->price[0][buyer]);
}

double points_off(const Instance *instance, const Outcome *outcome, int buyer) {
	long double sum = 0;
	for (int i = 0; i < instance->buyers; i++) sum += instance->first_price[i];
	return bounded((outcome->price[instance->days][buyer] - instance->first_price[buyer]) / sum * TOP_SCORE / 10);
}

double peak_of(const Instance *instance, const Outcome *outcome, int buyer) {
	double peak = 1;
	for (int t = 1; t <= instance->days; t++)
		if (fabs(ratio_of(outcome, t, buyer)) > fabs(peak)) peak = ratio_of(outcome, t, buyer);
	return peak;
}
