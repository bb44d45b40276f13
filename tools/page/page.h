/* The page that explains a schedule. Whatever prints here prints HTML, with inline SVG for the charts. */
#ifndef PAGE_H
#define PAGE_H

#include "../rules/rules.h"

// ==== story.c

/* What one buyer's sales do. */
typedef struct {
	double unsold_points; // its points_off without them
	double won_for_later; // points that the buyers after it would lose without them
	bool is_lever;
} Role;

typedef struct {
	Instance instance;
	Sales sales;
	bool is_valid; // or else the sales do not add up to c
	Outcome outcome, idle; // with the sales, and with none
	long score;
	Role role[MOST];
} Story;

/* Works out both outcomes, and the roles. */
void play_story(Story *story);

/* The outcome if one buyer's sales were taken away. */
void play_without(const Story *story, int buyer, Outcome *outcome);

/* The boxes that a buyer takes in all. */
long boxes_of(const Story *story, int buyer);

/* A price as a multiple of the buyer's first one. Like points_off, it is finite even after an overflow. */
double ratio_of(const Outcome *outcome, int t, int buyer);

/* A buyer's last price less its first, in points of score: in any outcome, and in that of the schedule. */
double points_off(const Story *story, const Outcome *outcome, int buyer);
double error_of(const Story *story, int buyer);

/* The multiple of its first price that is furthest from zero. */
double peak_of(const Story *story, int buyer);

/* Why a buyer's price does not end where it began and, if one is found, a move of boxes to it that raises the score. */
void print_causes(const Story *story, int buyer);

// ==== charts.c

/* With thousands separators, and never with the three decimals that would look like one: 3,534 and 1.66. */
const char *number(long double value);

/* Such as "3534x", "0.5 points" and "1,200 boxes". */
const char *multiple(long double value);
const char *points(double value);
const char *counted(long count, const char *one, const char *many);

/* One buyer's k over the days, above its sales. */
void print_sales_chart(const Story *story, int buyer);

/* The last sections of the page. Buyer N's price chart has the id "buyer-N". */
void print_charts(const Story *story);

/* An SVG file of its own: the lever's price, and the later buyers' errors without its sales and with them. */
void print_lever_picture(const Story *story, int lever);

#endif
