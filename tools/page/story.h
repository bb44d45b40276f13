/* What happened to each buyer under a schedule: the facts that the page is drawn from. */
#ifndef STORY_H
#define STORY_H

#include "../rules/model.h"

#include <stdbool.h>

/* What one buyer's sales do. */
typedef struct {
	double unsold_points; // its points_off without them
	double won_for_later; // points that the buyers after it would lose without them
	bool is_lever;
} Role;

typedef struct {
	Instance instance;
	Sales sales;
	Outcome outcome, idle; // with the sales, and with none
	Role role[MOST];
} Story;

/* Works out both outcomes. */
void play_story(Story *story);

/* The outcome if one buyer's sales were taken away. */
void play_without(const Story *story, int buyer, Outcome *outcome);

/* The boxes that a buyer takes in all. */
long boxes_of(const Story *story, int buyer);

/* The boxes that it can still take at the start of a day. */
long room_on(const Story *story, int buyer, int day);

/* What a day multiplies the price by, leaving out the push and the echo. */
long double factor_of(const Instance *instance, int buyer, int t, long double portion);

/* A price as a multiple of the buyer's first one. Like points_off, it is finite even after an overflow. */
double ratio_of(const Outcome *outcome, int t, int buyer);

/* A buyer's last price less its first, in points of score. */
double points_off(const Instance *instance, const Outcome *outcome, int buyer);

/* The multiple of its first price that is furthest from zero. */
double peak_of(const Instance *instance, const Outcome *outcome, int buyer);

#endif
