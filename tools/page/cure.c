#include "cure.h"

#include "drawing.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const double CURED = 0.1; // of its error: a buyer with no more left is cured

/* Boxes on top of a buyer's sales, on one day. */
typedef struct {
	int day;
	long boxes;
	double error; // that the buyer is left with, as a price
} Dose;

/* The buyer's last error with these boxes, if earlier buyers pushed it as they do now. It is quick enough to try every
 * day, and what it finds is then played in full. */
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
	return (Dose){day, boxes, (double)(price - instance->first_price[buyer])};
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

/* The cure with the fewest boxes or, if no day has one, what comes nearest. */
static Dose best_dose(const Story *story, int buyer) {
	Dose best = try_dose(story, buyer, 0, 0);
	double enough = CURED * fabs(best.error);
	for (int day = 0; day < story->instance.days; day++) {
		Dose dose = best_on_day(story, buyer, day);
		bool both_cure = fabs(dose.error) <= enough && fabs(best.error) <= enough;
		if (both_cure ? dose.boxes < best.boxes : is_nearer(dose, best)) best = dose;
	}
	return best;
}

static double points_left(const Story *story, int buyer, Dose dose) {
	static Sales sales;
	static Outcome outcome;
	sales = story->sales;
	sales.boxes[dose.day][buyer] += dose.boxes;
	play_in_double(&story->instance, &sales, &outcome);
	return fabs(points_off(&story->instance, &outcome, buyer));
}

typedef struct {
	double each; // points for a box
	long boxes;
} Yield;

static int by_rising_yield(const void *first, const void *second) {
	const Yield *a = first, *b = second;
	return (a->each > b->each) - (a->each < b->each);
}

/* What a buyer's boxes win for itself and, if it is a lever, for those after it. */
static Yield yield_of(const Story *story, int buyer) {
	const Role *role = &story->role[buyer];
	double won = fabs(role->unsold_points) - fabs(points_off(&story->instance, &story->outcome, buyer));
	if (role->is_lever) won += role->won_for_later;
	return (Yield){won / (double)boxes_of(story, buyer), boxes_of(story, buyer)};
}

/* The boxes would have to come from other buyers, and those that win least would go first. */
static void print_elsewhere(const Story *story, int buyer, long wanted) {
	Yield yields[MOST] = {{0}};
	size_t count = 0;
	long taken = 0;
	double lost = 0;
	for (int i = 0; i < story->instance.buyers; i++)
		if (i != buyer && boxes_of(story, i)) yields[count++] = yield_of(story, i);
	qsort(yields, count, sizeof *yields, by_rising_yield);
	for (size_t y = 0; y < count && taken < wanted; y++) {
		long boxes = yields[y].boxes < wanted - taken ? yields[y].boxes : wanted - taken;
		taken += boxes;
		lost += (double)boxes * yields[y].each;
	}
	if (taken < wanted)
		printf("The other buyers have %s in all. ", taken ? counted(taken, "box", "boxes").text : "no boxes");
	else
		printf("Taken from the buyers where they win least, they would cost %s a box. ",
			   points(lost / (double)taken).text);
}

void print_cure(const Story *story, int buyer) {
	Dose dose = best_dose(story, buyer);
	double now = fabs(points_off(&story->instance, &story->outcome, buyer)), left = points_left(story, buyer, dose);
	if (!dose.boxes || now - left < 1) return;
	printf("%s on day %d would %s it %s, or %s a box. ", counted(dose.boxes, "more box", "more boxes").text,
		   dose.day + 1, left <= CURED * now ? "cure it, and win" : "help most, and win", points(now - left).text,
		   number((now - left) / (double)dose.boxes).text);
	print_elsewhere(story, buyer, dose.boxes);
}
