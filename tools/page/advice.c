/* Finds a move of boxes to a buyer from another's sale. Estimates choose the candidates, but they leave out the pushes
 * on later buyers, which can outweigh the rest. So a move is advised only on the score of the whole changed schedule.
 */
#include "prospects.h"

#include <math.h>
#include <stdlib.h>

enum { CANDIDATES = 4 }; // each costs a full simulation

/* More boxes that a buyer could use on one day, and the points that each would win it. */
typedef struct {
	int day;
	long boxes;
	double yield;
} Wish;

/* The points that a buyer wins by more boxes on one day or, if they are negative, fewer. */
static double gain_of(const Buyer *buyer, int day, long boxes) {
	return fabs(buyer->row.error) - fabs(try_dose(buyer, &buyer->row, day, boxes).error);
}

static long boxes_spared(const Buyer *giver, int day, const Wish *wish) {
	return giver->row.boxes[day] < wish->boxes ? giver->row.boxes[day] : wish->boxes;
}

/* The day whose sale promises most for a wish, by the slopes. It is -1 if the giver has no sale. */
static int day_to_give(const Buyer *giver, const Wish *wish) {
	Effect effects[MOST] = {0};
	int best = -1;
	double most = -HUGE_VAL;
	find_effects(giver, &giver->row, effects);
	for (int t = 0; t < giver->days; t++) {
		double boxes = (double)boxes_spared(giver, t, wish);
		double promise = boxes * wish->yield - fabs(giver->row.error - boxes * effects[t].slope);
		if (!giver->row.boxes[t] || !(promise > most)) continue;
		best = t;
		most = promise;
	}
	return best;
}

/* The move that grants as much of a wish as one sale can, from the buyer for whom that promises most. */
static Move best_supply(const Story *story, const Menu *menus, int taker, const Wish *wish) {
	Move best = {0};
	double most = 0;
	for (int i = 0; i < story->instance->buyers; i++) {
		const Buyer *giver = &menus[i].buyer;
		int day = i == taker || story->role[i].is_lever ? -1 : day_to_give(giver, wish);
		if (day < 0) continue;
		long boxes = boxes_spared(giver, day, wish);
		double gain = gain_of(&menus[taker].buyer, wish->day, boxes) + gain_of(giver, day, -boxes);
		if (gain <= most) continue;
		best = (Move){.from = i, .from_day = day, .to = taker, .to_day = wish->day, .boxes = boxes};
		most = gain;
	}
	return best;
}

static const Sales *sales_after(const Story *story, const Move *move) {
	static Sales sales;
	sales = story->sales;
	sales.boxes[move->to_day][move->to] += move->boxes;
	sales.boxes[move->from_day][move->from] -= move->boxes;
	return &sales;
}

static int by_falling_yield(const void *first, const void *second) {
	const Wish *a = first, *b = second;
	return a->yield != b->yield ? (a->yield < b->yield) - (a->yield > b->yield) : a->day - b->day;
}

/* Fills in a wish for each day on which more boxes would help, the best first, and returns their count. */
static size_t list_wishes(const Buyer *buyer, Wish *wishes) {
	size_t count = 0;
	for (int day = 0; day < buyer->days; day++) {
		long boxes = best_on_day(buyer, &buyer->row, day).total - buyer->row.total;
		if (boxes) wishes[count++] = (Wish){day, boxes, gain_of(buyer, day, boxes) / (double)boxes};
	}
	qsort(wishes, count, sizeof *wishes, by_falling_yield);
	return count;
}

/* The candidates are compared in double, which is several times quicker, and only the best is scored in full. */
Move best_move_to(const Story *story, const Menu *menus, int buyer) {
	static Outcome outcome;
	Wish wishes[MOST] = {0};
	Move best = {.score = story->score};
	size_t count = list_wishes(&menus[buyer].buyer, wishes);
	for (size_t w = 0; w < count && w < CANDIDATES; w++) {
		Move move = best_supply(story, menus, buyer, &wishes[w]);
		if (!move.boxes) continue;
		play_in_double(story->instance, sales_after(story, &move), &outcome);
		move.score = outcome.score;
		if (move.score > best.score) best = move;
	}
	if (best.boxes) best.score = score_of(story->instance, sales_after(story, &best));
	return best.score > story->score ? best : (Move){0};
}
