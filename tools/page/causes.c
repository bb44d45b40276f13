#include "causes.h"

#include "cure.h"
#include "drawing.h"

#include <math.h>
#include <stdio.h>

static const double PUSHED = 2; // times its error with no sales at all: earlier buyers are to blame

static long double portion_sold(const Story *story, int buyer, int day) {
	return (long double)story->sales.boxes[day][buyer] / (room_on(story, buyer, day) + 1);
}

/* Whether more boxes on some day would move the last price against its error. A sale adds to the price in the sign of
 * k times the price, and each later negative factor turns that over. */
static bool has_helpful_day(const Story *story, int buyer, double error) {
	bool turned = false;
	for (int t = story->instance.days - 1; t >= 0; t--) {
		long double effect = story->instance.k[buyer][t] * story->outcome.price[t][buyer] * error;
		if (turned ? effect > 0 : effect < 0) return true;
		if (factor_of(&story->instance, buyer, t, portion_sold(story, buyer, t)) < 0) turned = !turned;
	}
	return false;
}

/* Whether the price would fall short of home even if every day with the right k could sell the whole limit. */
static bool has_weak_k(const Story *story, int buyer, double error) {
	const Instance *instance = &story->instance;
	long double home = instance->first_price[buyer], last = story->outcome.price[instance->days][buyer];
	for (int t = 0; t < instance->days && last > 0; t++) {
		long double now = factor_of(instance, buyer, t, portion_sold(story, buyer, t));
		if (now <= 0) return false;
		last *= factor_of(instance, buyer, t, instance->k[buyer][t] * error < 0 ? 1 : 0) / now;
	}
	return last > 0 && (last - home) * error > 0;
}

static bool explain_supply(const Story *story, int buyer) {
	long sold = boxes_of(story, buyer), limit = story->instance.limit[buyer];
	if (sold == limit)
		printf("It is at its limit of %s. ", counted(limit, "box", "boxes").text);
	else if (!sold)
		printf("It got no boxes. ");
	return sold == limit || !sold;
}

static bool explain_k(const Story *story, int buyer, double error) {
	const char *cure = error > 0 ? "lower" : "raise";
	if (!has_helpful_day(story, buyer, error))
		printf("Its k cannot move it the right way: on no day would one more box %s its last price. ", cure);
	else if (has_weak_k(story, buyer, error))
		printf("Its k is too weak to %s it that far. ", cure);
	else
		return false;
	return true;
}

/* What its own sales did. */
static void explain_sales(double error, double unsold) {
	if (fabs(error) > fabs(unsold))
		printf("Its sales make it worse: without them it would lose %s. ", points(fabs(unsold)).text);
	else if (error * unsold < 0)
		printf("Its sales overshoot. ");
	else
		printf("Its sales take it only part of the way: without them it would lose %s. ", points(fabs(unsold)).text);
}

void print_causes(const Story *story, int buyer) {
	const Role *role = &story->role[buyer];
	double error = points_off(&story->instance, &story->outcome, buyer);
	double idle = points_off(&story->instance, &story->idle, buyer);
	if (role->is_lever) printf("It is a lever that missed its way home. ");
	bool by_supply = explain_supply(story, buyer);
	if (role->is_lever) return;
	bool by_k = explain_k(story, buyer, error);
	if (fabs(error) > fabs(role->unsold_points) || !(by_supply || by_k)) explain_sales(error, role->unsold_points);
	if (fmin(fabs(error), fabs(role->unsold_points)) > PUSHED * fabs(idle))
		printf("Earlier buyers push it away: with no sales at all it would lose %s. ", points(fabs(idle)).text);
	print_cure(story, buyer);
}
