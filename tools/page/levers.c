#include "levers.h"

#include <math.h>
#include <stdlib.h>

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
	const Instance *instance = &story->instance;
	Role *role = &story->role[buyer];
	double moved = 0, idle_loss = 0;
	*role = (Role){.unsold_points = points_off(instance, &story->outcome, buyer)};
	if (!boxes_of(story, buyer)) return (Sway){0, 0};
	play_without(story, buyer, &without);
	role->unsold_points = points_off(instance, &without, buyer);
	for (int later = buyer + 1; later < instance->buyers; later++) {
		double before = points_off(instance, &without, later), after = points_off(instance, &story->outcome, later);
		role->won_for_later += fabs(before) - fabs(after);
		moved += fabs(before - after);
		idle_loss += fabs(points_off(instance, &story->idle, later));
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

void find_roles(Story *story) {
	Sway sways[MOST] = {{0}};
	for (int i = 0; i < story->instance.buyers; i++) sways[i] = weigh_sales(story, i);
	double least_share = fmax(LEAST_SHARE, LEAST_OF_USUAL * usual_sway(sways, story->instance.buyers - 1));
	for (int i = 0; i < story->instance.buyers; i++) {
		Role *role = &story->role[i];
		double own = fabs(role->unsold_points) - fabs(points_off(&story->instance, &story->outcome, i));
		role->is_lever = sways[i].won >= least_share && role->won_for_later >= fmax(LEAST_POINTS, LEAST_OF_OWN * own);
	}
}

int best_lever(const Story *story) {
	int best = NO_LEVER;
	for (int i = 0; i < story->instance.buyers; i++)
		if (story->role[i].is_lever &&
			(best == NO_LEVER || story->role[i].won_for_later > story->role[best].won_for_later))
			best = i;
	return best;
}
