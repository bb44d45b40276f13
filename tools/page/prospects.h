/* What other sales could do. It is worked out for one buyer at a time, with the pushes on it held as they are. That
 * leaves out its own pushes on later buyers, so a score is only ever given for a whole schedule that was played. */
#ifndef PROSPECTS_H
#define PROSPECTS_H

#include "story.h"

// ==== buyer.c: one buyer alone, with every price in points

/* A buyer's sales, and the error that they leave. */
typedef struct {
	long boxes[MOST], total;
	double error;
} Row;

typedef struct {
	int days;
	long limit;
	double first_price, k[MOST], eps[MOST], beta[MOST], push[MOST];
	Row row; // as it is
} Buyer;

/* What a box does on one day. */
typedef struct {
	double slope; // the change in the error, if the sale is small
	double bend; // about how far the change from b boxes strays from that, over b squared
} Effect;

/* Takes a buyer out of the market, with the pushes that it got in the outcome of these sales. */
void isolate_buyer(const Instance *instance, const Sales *sales, const Outcome *outcome, int index, Buyer *buyer);

/* The row with more boxes on one day or, if they are negative, fewer. */
Row try_dose(const Buyer *buyer, const Row *row, int day, long boxes);

/* Fills in the effect of each day. */
void find_effects(const Buyer *buyer, const Row *row, Effect *effects);

/* Whether the k of some day would let more boxes move its last price towards home. */
bool has_helpful_day(const Buyer *buyer);

/* Whether its price would fall short of home even if every day with the right k could sell the whole limit. */
bool has_weak_k(const Buyer *buyer);

// ==== steering.c

bool is_nearer(const Row *first, const Row *second);

/* The row with those extra boxes on one day, if any, that bring it nearest home. */
Row best_on_day(const Buyer *buyer, const Row *row, int day);

/* The row with this total, and with its boxes moved between days for as long as that brings it nearer home. */
Row steer(const Buyer *buyer, const Row *row, long total);

// ==== levers.c

/* Works out the roles of a story that has been played. */
void find_roles(Story *story);

/* The buyer that wins the later ones most, of the levers or of all. It is -1 if there is none. */
int most_helpful(const Story *story, bool only_levers);

// ==== menu.c

enum { MOST_ROWS = 64 };

/* The best row found for each of some totals, which rise from 0 to the limit. */
typedef struct {
	Buyer buyer;
	Row row[MOST_ROWS];
	int count;
} Menu;

/* Fills in a menu for each buyer. */
void write_menus(const Instance *instance, const Sales *sales, const Outcome *outcome, Menu *menus);

/* The buyer's loss with a total of boxes, on the line between the rows on either side. */
double loss_with(const Menu *menu, long total);

/* The row that ends nearest home, of those with no more than this total. */
const Row *best_row(const Menu *menu, long most_boxes);

/* The row whose total is nearest. */
const Row *row_near(const Menu *menu, long total);

// ==== estimate.c

/* The best score that a quick search finds by moving the boxes of any buyer but the levers, or else the story's own. */
long estimate_score(const Story *story, const Menu *menus);

// ==== worth.c: what boxes are worth to the buyers

/* About the fewest boxes, in all, that take a buyer as near home as it can get. */
typedef struct {
	long total;
	double gain; // in points, which is 0 if no other sales do much for it
	bool is_whole; // it leaves little of the error
} Cure;

/* One box of a sale, and the points that its buyer would lose without it. */
typedef struct {
	int buyer, day; // the buyer is -1 if there is no such box
	double worth;
} Box;

Cure find_cure(const Menu *menu);

/* The box that does least for its buyer, levers aside. */
Box find_worst_box(const Story *story, const Menu *menus);

/* The mean worth of the boxes that the others, levers aside, would miss least. It is NAN if they have too few. */
double worth_of_cheapest(const Story *story, const Menu *menus, int taker, long boxes);

// ==== surplus.c

/* About the most boxes that each buyer can take without harm, and their sum. A lever can use what it has. */
typedef struct {
	long usable[MOST], total;
} Capacity;

Capacity find_capacity(const Story *story, const Menu *menus);

/* Whether a buyer has more boxes than it can use, in a market that has too. */
bool is_forced(const Story *story, const Capacity *capacity, int buyer);

// ==== survey.c

/* What is known of a whole market under one schedule, beyond its story. */
typedef struct {
	const Story *story;
	Menu menus[MOST];
	Box worst_box;
	Capacity capacity;
} Survey;

const Survey *survey_market(const Story *story);

// ==== advice.c

/* Boxes that go from one sale to another. */
typedef struct {
	int from, from_day, to, to_day;
	long boxes;
	long score; // of the whole changed schedule
} Move;

/* The best of a few moves to this buyer from others, levers aside. It has no boxes if none raises the score. */
Move best_move_to(const Story *story, const Menu *menus, int buyer);

#endif
