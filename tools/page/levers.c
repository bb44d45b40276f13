/* Finds the levers, by playing the schedule without each buyer's sales in turn. */
#include "prospects.h"

#include <math.h>

/* What a lever wins for the later buyers is more than it costs, and at least... */
static const double LEAST_POINTS = 1;
static const double LEAST_SHARE = 0.005; // ...of what they would lose with no sales at all,
static const double LEAST_OF_OWN = 0.25; // ...of what it wins for itself,
static const double LEAST_OF_USUAL = 10; // ...times the median sway, because later buyers are tuned around every sale.
enum { FEWEST_FOR_USUAL = 5 }; // buyers with others after them

/* Fills in what a buyer's sales cost and win, and returns how far they move the later buyers, for better or worse.
 * `with` is the schedule's outcome in double, so that rounding is not taken for an effect. */
static double weigh_sales(Story *story, const Outcome *with, int buyer) {
	static Outcome without;
	Role *role = &story->role[buyer];
	double moved = 0;
	play_without(story, buyer, &without);
	role->unsold_points = points_off(story, &without, buyer);
	role->cost = fabs(error_of(story, buyer)) - fabs(role->unsold_points);
	for (int later = buyer + 1; later < story->instance->buyers; later++) {
		double before = points_off(story, &without, later), after = points_off(story, with, later);
		role->won_for_later += fabs(before) - fabs(after);
		moved += fabs(before - after);
	}
	return moved;
}

/* What it wins for the later buyers that they could not make up for, by selling their own boxes on other days. */
static double lasting_win(const Story *story, int buyer) {
	static Outcome without;
	double won = 0;
	play_without(story, buyer, &without);
	for (int i = buyer + 1; i < story->instance->buyers; i++) {
		Buyer later;
		isolate_buyer(story->instance, &story->sales, &without, i, &later);
		won += fabs(steer(&later, &later.row, later.row.total).error) - fabs(error_of(story, i));
	}
	return won;
}

/* A buyer's sway is how far it moves the later ones, as a share of their stake: what they would lose with no sales. */
void find_roles(Story *story) {
	static Outcome with;
	int buyers = story->instance->buyers;
	double sways[MOST] = {0}, stakes[MOST] = {0}, stake = 0;
	play_in_double(story->instance, &story->sales, &with);
	for (int i = buyers - 1; i >= 0; i--) {
		story->role[i].unsold_points = error_of(story, i);
		stakes[i] = fmax(stake, LEAST_POINTS);
		sways[i] = boxes_of(story, i) ? weigh_sales(story, &with, i) / stakes[i] : 0;
		stake += fabs(points_off(story, &story->idle, i));
	}
	sort_values(sways, (size_t)buyers - 1);
	double least_share = fmax(LEAST_SHARE, buyers > FEWEST_FOR_USUAL ? LEAST_OF_USUAL * sways[(buyers - 2) / 2] : 0);
	for (int i = 0; i < buyers; i++) {
		Role *role = &story->role[i];
		double least = fmax(least_share * stakes[i], fmax(LEAST_POINTS, LEAST_OF_OWN * -role->cost));
		if (role->won_for_later <= role->cost || role->won_for_later < least) continue;
		role->is_lever = lasting_win(story, i) >= fmax(LEAST_POINTS, LEAST_SHARE * stakes[i]);
	}
}

int most_helpful(const Story *story, bool only_levers) {
	int best = -1;
	for (int i = 0; i < story->instance->buyers; i++)
		if ((story->role[i].is_lever || !only_levers) &&
			(best < 0 || story->role[i].won_for_later > story->role[best].won_for_later))
			best = i;
	return best;
}
