/* Why a buyer's price does not end where it began, and what would help. */
#include "page.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

// ==== A move of boxes from another buyer's sale. Estimates choose the candidates, but they leave out the pushes on
// later buyers, which can outweigh the rest. So a move is advised only on the score of the whole changed schedule.

enum { CANDIDATES = 8 }; // each costs a full simulation

/* Boxes on top of a buyer's sales on one day or, if they are negative, taken from them. */
typedef struct {
	int buyer, day;
	long boxes;
	double error; // that the buyer is left with, as a price
} Dose;

/* The buyer's last error with these boxes, if earlier buyers pushed it as they do now. */
static Dose try_dose(const Story *story, int buyer, int day, long boxes) {
	const Instance *instance = &story->instance;
	long double price = story->outcome.price[day][buyer];
	long room = room_on(story, buyer, day);
	for (int t = day; t < instance->days; t++) {
		long sold = story->sales.boxes[t][buyer];
		long double factor = factor_of(instance, buyer, t, (long double)sold / (room + 1));
		long double rest = story->outcome.price[t + 1][buyer] - story->outcome.price[t][buyer] * factor;
		if (t == day)
			price = price * factor_of(instance, buyer, t, (long double)(sold + boxes) / (room + 1));
		else
			price = price * factor_of(instance, buyer, t, (long double)sold / (room - boxes + 1)) +
					instance->beta[t - day - 1] * boxes;
		price += rest;
		room -= sold;
	}
	return (Dose){buyer, day, boxes, (double)(price - instance->first_price[buyer])};
}

static bool is_nearer(Dose first, Dose second) { return fabs(first.error) < fabs(second.error); }

/* Doubles the boxes until the price passes home, and then bisects. */
static Dose best_on_day(const Story *story, int buyer, int day) {
	long spare = story->instance.limit[buyer] - boxes_of(story, buyer);
	Dose short_of = try_dose(story, buyer, day, 0), past = short_of, best = short_of;
	while (past.error * short_of.error > 0) {
		short_of = past;
		if (is_nearer(past, best)) best = past;
		if (past.boxes == spare) return best;
		past = try_dose(story, buyer, day, 2 * past.boxes < spare ? 2 * past.boxes + 1 : spare);
	}
	while (past.boxes - short_of.boxes > 1) {
		Dose middle = try_dose(story, buyer, day, (past.boxes + short_of.boxes) / 2);
		if (middle.error * short_of.error > 0)
			short_of = middle;
		else
			past = middle;
	}
	if (is_nearer(short_of, best)) best = short_of;
	return is_nearer(past, best) ? past : best;
}

typedef struct {
	Dose given, taken;
	double gain; // estimated, as a price
} Move;

static double gain_of(const Story *story, Dose dose) {
	long double error =
		story->outcome.price[story->instance.days][dose.buyer] - story->instance.first_price[dose.buyer];
	return fabs((double)error) - fabs(dose.error);
}

/* The move that gives as much of a dose as one sale can spare, from the sale where that promises most. */
static Move best_supply(const Story *story, Dose wanted) {
	Move best = {0};
	for (int i = 0; i < story->instance.buyers; i++) {
		for (int t = 0; t < story->instance.days && i != wanted.buyer && !story->role[i].is_lever; t++) {
			long sold = story->sales.boxes[t][i];
			if (!sold) continue;
			Move move = {.given = sold < wanted.boxes ? try_dose(story, wanted.buyer, wanted.day, sold) : wanted};
			move.taken = try_dose(story, i, t, -move.given.boxes);
			move.gain = gain_of(story, move.given) + gain_of(story, move.taken);
			if (move.gain > best.gain) best = move;
		}
	}
	return best;
}

static const Sales *sales_after(const Story *story, Move move) {
	static Sales sales;
	sales = story->sales;
	sales.boxes[move.given.day][move.given.buyer] += move.given.boxes;
	sales.boxes[move.taken.day][move.taken.buyer] += move.taken.boxes;
	return &sales;
}

static int by_falling_gain(const void *first, const void *second) {
	const Move *a = first, *b = second;
	return a->gain != b->gain ? (a->gain < b->gain) - (a->gain > b->gain) : a->given.day - b->given.day;
}

/* It tries the days on which a box does most for the buyer. */
static void print_best_move(const Story *story, int buyer) {
	static Outcome outcome;
	Move wishes[MOST], best = {0};
	size_t count = 0;
	long best_score = story->score;
	for (int day = 0; day < story->instance.days; day++) {
		Dose dose = best_on_day(story, buyer, day);
		if (dose.boxes) wishes[count++] = (Move){.given = dose, .gain = gain_of(story, dose) / (double)dose.boxes};
	}
	qsort(wishes, count, sizeof *wishes, by_falling_gain);
	for (size_t w = 0; w < count && w < CANDIDATES; w++) {
		Move move = best_supply(story, wishes[w].given);
		if (!move.given.boxes) continue;
		play_in_double(&story->instance, sales_after(story, move), &outcome);
		if (outcome.score <= best_score) continue;
		best = move;
		best_score = outcome.score;
	}
	long score = best.given.boxes ? score_of(&story->instance, sales_after(story, best)) : 0;
	if (score > story->score)
		printf("Moving %s from day %d of buyer %d to day %d of this buyer wins %s, for a score of %s.",
			   counted(best.given.boxes, "box", "boxes"), best.taken.day + 1, best.taken.buyer + 1, best.given.day + 1,
			   points((double)(score - story->score)), number(score));
}

// ==== The causes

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
		printf("It is at its limit of %s. ", counted(limit, "box", "boxes"));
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
		printf("Its sales make it worse: without them it would lose %s. ", points(fabs(unsold)));
	else if (error * unsold < 0)
		printf("Its sales overshoot. ");
	else
		printf("Its sales take it only part of the way: without them it would lose %s. ", points(fabs(unsold)));
}

void print_causes(const Story *story, int buyer) {
	const Role *role = &story->role[buyer];
	double error = error_of(story, buyer);
	double idle = points_off(story, &story->idle, buyer);
	if (role->is_lever) printf("It is a lever that missed its way home. ");
	bool by_supply = explain_supply(story, buyer);
	if (role->is_lever) return;
	bool by_k = explain_k(story, buyer, error);
	if (fabs(error) > fabs(role->unsold_points) || !(by_supply || by_k)) explain_sales(error, role->unsold_points);
	if (fmin(fabs(error), fabs(role->unsold_points)) > PUSHED * fabs(idle))
		printf("Earlier buyers push it away: with no sales at all it would lose %s. ", points(fabs(idle)));
	if (story->is_valid) print_best_move(story, buyer);
}
