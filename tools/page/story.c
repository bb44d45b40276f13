/* The facts that the page is drawn from: what happened to each buyer, why, and what would help. */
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

/* The boxes that it can still take at the start of a day. */
static long room_on(const Story *story, int buyer, int day) {
	long room = story->instance.limit[buyer];
	for (int t = 0; t < day; t++) room -= story->sales.boxes[t][buyer];
	return room;
}

/* What a day multiplies the price by, leaving out the push and the echo. */
static long double factor_of(const Instance *instance, int buyer, int t, long double portion) {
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
static const double LEAST_OF_USUAL = 10; // ...times the median sway, because later buyers are tuned around every sale.
enum { FEWEST_FOR_USUAL = 5 }; // buyers with others after them

/* Returns how far its sales move the later buyers, for better or worse. */
static double weigh_sales(Story *story, int buyer) {
	static Outcome without;
	Role *role = &story->role[buyer];
	double moved = 0;
	play_without(story, buyer, &without);
	role->unsold_points = points_off(story, &without, buyer);
	for (int later = buyer + 1; later < story->instance.buyers; later++) {
		double before = points_off(story, &without, later), after = error_of(story, later);
		role->won_for_later += fabs(before) - fabs(after);
		moved += fabs(before - after);
	}
	return moved;
}

/* A buyer's sway is how far it moves the later ones, as a share of their stake: what they would lose with no sales. */
static void find_roles(Story *story) {
	int buyers = story->instance.buyers;
	double sways[MOST] = {0}, stakes[MOST] = {0}, stake = 0;
	for (int i = buyers - 1; i >= 0; i--) {
		story->role[i].unsold_points = error_of(story, i);
		stakes[i] = fmax(stake, LEAST_POINTS);
		sways[i] = boxes_of(story, i) ? weigh_sales(story, i) / stakes[i] : 0;
		stake += fabs(points_off(story, &story->idle, i));
	}
	sort_values(sways, (size_t)buyers - 1);
	double least_share = fmax(LEAST_SHARE, buyers > FEWEST_FOR_USUAL ? LEAST_OF_USUAL * sways[(buyers - 2) / 2] : 0);
	for (int i = 0; i < buyers; i++) {
		Role *role = &story->role[i];
		double own = fabs(role->unsold_points) - fabs(error_of(story, i));
		role->is_lever = role->won_for_later >= fmax(least_share * stakes[i], fmax(LEAST_POINTS, LEAST_OF_OWN * own));
	}
}

void play_story(Story *story) {
	static const Sales NO_SALES;
	play_in_long_double(&story->instance, &story->sales, &story->outcome);
	play_in_long_double(&story->instance, &NO_SALES, &story->idle);
	story->score = score_of(&story->instance, &story->sales);
	find_roles(story);
}

// ==== A move of boxes from another buyer's sale. Estimates choose the candidates, but they leave out the pushes on
// later buyers, which can outweigh the rest. So a move is advised only on the score of the whole changed schedule.

enum { CANDIDATES = 4 }; // each costs a full simulation

/* Boxes on top of a buyer's sales on one day or, if they are negative, taken from them. */
typedef struct {
	int buyer, day;
	long boxes;
	double error, gain; // that the buyer is left with, and how much nearer home that is, as prices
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
	long double home = instance->first_price[buyer], now = story->outcome.price[instance->days][buyer];
	return (Dose){buyer, day, boxes, (double)(price - home), (double)(fabsl(now - home) - fabsl(price - home))};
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
} Move;

/* The move that gives as much of a dose as one sale can spare, from the sale where that promises most. */
static Move best_supply(const Story *story, Dose wanted) {
	Move best = {0};
	for (int i = 0; i < story->instance.buyers; i++) {
		for (int t = 0; t < story->instance.days && i != wanted.buyer && !story->role[i].is_lever; t++) {
			long sold = story->sales.boxes[t][i];
			if (!sold) continue;
			Move move = {.given = sold < wanted.boxes ? try_dose(story, wanted.buyer, wanted.day, sold) : wanted};
			move.taken = try_dose(story, i, t, -move.given.boxes);
			if (move.given.gain + move.taken.gain > best.given.gain + best.taken.gain) best = move;
		}
	}
	return best;
}

static long score_after(const Story *story, Move move) {
	static Sales sales;
	sales = story->sales;
	sales.boxes[move.given.day][move.given.buyer] += move.given.boxes;
	sales.boxes[move.taken.day][move.taken.buyer] += move.taken.boxes;
	return score_of(&story->instance, &sales);
}

static int by_falling_yield(const void *first, const void *second) {
	const Dose *a = first, *b = second;
	double lead = a->gain / (double)a->boxes - b->gain / (double)b->boxes;
	return lead != 0 ? (lead < 0) - (lead > 0) : a->day - b->day;
}

/* It tries the days on which a box does most for the buyer. */
static void print_best_move(const Story *story, int buyer) {
	Dose wishes[MOST] = {0};
	Move best = {0};
	size_t count = 0;
	long best_score = story->score;
	for (int day = 0; day < story->instance.days; day++) {
		wishes[count] = best_on_day(story, buyer, day);
		count += wishes[count].boxes > 0;
	}
	qsort(wishes, count, sizeof *wishes, by_falling_yield);
	for (size_t w = 0; w < count && w < CANDIDATES; w++) {
		Move move = best_supply(story, wishes[w]);
		long score = move.given.boxes ? score_after(story, move) : 0;
		if (score <= best_score) continue;
		best = move;
		best_score = score;
	}
	if (best.given.boxes)
		printf("Moving %s from day %d of buyer %d to day %d of this buyer wins %s, for a score of %s.",
			   counted(best.given.boxes, "box", "boxes"), best.taken.day + 1, best.taken.buyer + 1, best.given.day + 1,
			   points((double)(best_score - story->score)), number(best_score));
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
