/* Plays a schedule, and measures what became of each buyer. */
#include "story.h"

#include <math.h>

static double bounded(long double value) { return (double)fmaxl(-OVERFLOWED, fminl(OVERFLOWED, value)); }

bool is_drawable(const Story *story) { return story->is_valid || story->reason.only_total; }

void play_story(Story *story) {
	static const Sales NO_SALES;
	static Outcome narrow;
	play_in_long_double(story->instance, &NO_SALES, &story->idle);
	play_in_long_double(story->instance, &story->sales, &story->outcome);
	play_in_double(story->instance, &story->sales, &narrow);
	if (narrow.score < story->outcome.score) story->outcome = narrow;
	story->score = story->outcome.score;
}

void play_without(const Story *story, int buyer, Outcome *outcome) {
	static Sales sales;
	sales = story->sales;
	for (int t = 0; t < story->instance->days; t++) sales.boxes[t][buyer] = 0;
	play_in_double(story->instance, &sales, outcome);
}

long boxes_of(const Story *story, int buyer) {
	long total = 0;
	for (int t = 0; t < story->instance->days; t++) total += story->sales.boxes[t][buyer];
	return total;
}

long sum_of_limits(const Instance *instance) {
	long sum = 0;
	for (int i = 0; i < instance->buyers; i++) sum += instance->limit[i];
	return sum;
}

double point_of(const Instance *instance) {
	long double sum = 0;
	for (int i = 0; i < instance->buyers; i++) sum += instance->first_price[i];
	return (double)(10 * sum / TOP_SCORE);
}

double ratio_of(const Outcome *outcome, int t, int buyer) {
	return bounded(outcome->price[t][buyer] / outcome->price[0][buyer]);
}

double points_off(const Story *story, const Outcome *outcome, int buyer) {
	const Instance *instance = story->instance;
	return bounded((outcome->price[instance->days][buyer] - instance->first_price[buyer]) / point_of(instance));
}

double error_of(const Story *story, int buyer) { return points_off(story, &story->outcome, buyer); }

double total_error(const Story *story, const Outcome *outcome) {
	double total = 0;
	for (int i = 0; i < story->instance->buyers; i++) total += fabs(points_off(story, outcome, i));
	return total;
}

double peak_of(const Story *story, int buyer) {
	double peak = 1;
	for (int t = 1; t <= story->instance->days; t++)
		if (fabs(ratio_of(&story->outcome, t, buyer) - 1) > fabs(peak - 1)) peak = ratio_of(&story->outcome, t, buyer);
	return peak;
}
