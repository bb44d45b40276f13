/* The facts about one schedule: what happens to each buyer, and what its sales do. */
#ifndef STORY_H
#define STORY_H

#include "../rules/rules.h"

static const double OVERFLOWED = 1e300; // stands in for any value beyond it, so that sums and charts stay finite

/* What one buyer's sales do. */
typedef struct {
	double unsold_points; // its points_off without them
	double cost; // points that they add to its own loss, which is negative if they help it
	double won_for_later; // points that the buyers after it would lose without them
	bool is_lever;
} Role;

typedef struct {
	const Instance *instance;
	const char *path; // of the schedule
	Sales sales;
	bool is_valid;
	Reason reason; // why it is not
	Outcome outcome, idle; // with the sales, and with none
	long score;
	Role role[MOST];
} Story;

/* Whether all of the schedule was read, which holds too if its only fault is its total. */
bool is_drawable(const Story *story);

/* Works out both outcomes. That of the sales is in the floating type that scores lower, as the score is. */
void play_story(Story *story);

/* The outcome, in double, if one buyer's sales were taken away. */
void play_without(const Story *story, int buyer, Outcome *outcome);

/* The boxes that a buyer takes in all. */
long boxes_of(const Story *story, int buyer);

long sum_of_limits(const Instance *instance);

/* The error, as a price, that costs one point. */
double point_of(const Instance *instance);

/* A price as a multiple of the buyer's first one. Like points_off, it is finite even after an overflow. */
double ratio_of(const Outcome *outcome, int t, int buyer);

/* A buyer's last price less its first, in points of score: in any outcome, and in that of the schedule. */
double points_off(const Story *story, const Outcome *outcome, int buyer);
double error_of(const Story *story, int buyer);

/* The points that all the errors are worth, which can be more than there are to lose. */
double total_error(const Story *story, const Outcome *outcome);

/* The multiple of its first price that is furthest from home. */
double peak_of(const Story *story, int buyer);

#endif
