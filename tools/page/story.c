/* The facts that the page is drawn from. */
#include "page.h"

#include <math.h>
#include <stdlib.h>

static const double OVERFLOWED = 1e12; // where a value that overflows is drawn

static double bounded(long double value) { return fmax(-OVERFLOWED, fmin(OVERFLOWED, (double)value)); }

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

double points_off(const Story *story, const Outcome *outcome, int buyer) {
	const Instance *instance = &story->instance;
	long double sum = 0;
	for (int i = 0; i < instance->buyers; i++) sum += instance->first_price[i];
	return bounded((outcome->price[instance->days][buyer] - instance->first_price[buyer]) / sum * TOP_SCORE / 10);
}

double error_of(const Story *story, int buyer) { return points_off(story, &story->outcome, buyer); }

double peak_of(const Story *story, int buyer) {
	double peak = 1;
	for (int t = 1; t <= story->instance.days; t++)
		if (fabs(ratio_of(&story->outcome, t, buyer)) > fabs(peak)) peak = ratio_of(&story->outcome, t, buyer);
	return peak;
}

// ==== Levers, which are found by playing the schedule without each buyer's sales in turn

/* What a lever wins for the later buyers is at least... */
static const double LEAST_POINTS = 1;
static const double LEAST_SHARE = 0.005; // ...of what they would lose with no sales at all,
static const double LEAST_OF_OWN = 0.25; // ...of what it wins for itself,
static const double LEAST_OF_USUAL = 10; // ...times the usual sway, because later buyers are tuned around every sale.
enum { FEWEST_FOR_USUAL = 5 }; // buyers with others after them

/* Both are shares of what the later buyers would lose with no sales at all. */
typedef struct {
	double won; // by a buyer's sales
	double moved; // by them, for better or worse
} Sway;

static Sway weigh_sales(Story *story, int buyer) {
	static Outcome without;
	Role *role = &story->role[buyer];
	double moved = 0, idle_loss = 0;
	*role = (Role){.unsold_points = error_of(story, buyer)};
	if (!boxes_of(story, buyer)) return (Sway){0, 0};
	play_without(story, buyer, &without);
	role->unsold_points = points_off(story, &without, buyer);
	for (int later = buyer + 1; later < story->instance.buyers; later++) {
		double before = points_off(story, &without, later), after = error_of(story, later);
		role->won_for_later += fabs(before) - fabs(after);
		moved += fabs(before - after);
		idle_loss += fabs(points_off(story, &story->idle, later));
	}
	idle_loss = fmax(idle_loss, LEAST_POINTS);
	return (Sway){role->won_for_later / idle_loss, moved / idle_loss};
}

static int by_rising_movement(const void *first, const void *second) {
	const Sway *a = first, *b = second;
	return (a->moved > b->moved) - (a->moved < b->moved);
}

/* The median, or 0 if there are too few to tell. */
static double usual_sway(const Sway *sways, int count) {
	Sway sorted[MOST];
	if (count < FEWEST_FOR_USUAL) return 0;
	for (int i = 0; i < count; i++) sorted[i] = sways[i];
	qsort(sorted, (size_t)count, sizeof *sorted, by_rising_movement);
	return sorted[(count - 1) / 2].moved;
}

static void find_roles(Story *story) {
	Sway sways[MOST] = {{0}};
	for (int i = 0; i < story->instance.buyers; i++) sways[i] = weigh_sales(story, i);
	double least_share = fmax(LEAST_SHARE, LEAST_OF_USUAL * usual_sway(sways, story->instance.buyers - 1));
	for (int i = 0; i < story->instance.buyers; i++) {
		Role *role = &story->role[i];
		double own = fabs(role->unsold_points) - fabs(error_of(story, i));
		role->is_lever = sways[i].won >= least_share && role->won_for_later >= fmax(LEAST_POINTS, LEAST_OF_OWN * own);
	}
}

void play_story(Story *story) {
	static const Sales NO_SALES;
	play_in_long_double(&story->instance, &story->sales, &story->outcome);
	play_in_long_double(&story->instance, &NO_SALES, &story->idle);
	story->score = score_of(&story->instance, &story->sales);
	find_roles(story);
}
