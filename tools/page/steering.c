/* Brings one buyer's price nearer home, by choosing the days of its boxes. */
#include "prospects.h"

#include <math.h>

enum { MOST_SHIFTS = 30 }; // in one call of steer
static const double NEAR_ENOUGH = 0.002; // points: a hundred such errors are still within the ceiling

bool is_nearer(const Row *first, const Row *second) { return fabs(first->error) < fabs(second->error); }

static bool is_on_same_side(const Row *first, const Row *second) { return first->error * second->error > 0; }

/* Doubles the boxes until the price passes home, and then bisects. */
Row best_on_day(const Buyer *buyer, const Row *row, int day) {
	long spare = buyer->limit - row->total, short_of = 0, past = spare + 1;
	Row best = *row;
	while (past - short_of > 1) {
		long doubled = 2 * short_of < spare ? 2 * short_of + 1 : spare;
		long boxes = past > spare ? doubled : (short_of + past) / 2;
		Row tried = try_dose(buyer, row, day, boxes);
		if (is_nearer(&tried, &best)) best = tried;
		if (is_on_same_side(&tried, row))
			short_of = boxes;
		else
			past = boxes;
	}
	return best;
}

/* Adds boxes on the day where they promise the least error, or takes as many as it can of them from such a day. */
static Row step_to_total(const Buyer *buyer, const Row *row, long total) {
	Effect effects[MOST] = {0};
	long change = total - row->total;
	int best = -1;
	double least = 0;
	find_effects(buyer, row, effects);
	for (int t = 0; t < buyer->days; t++) {
		double left = fabs(row->error + (double)change * effects[t].slope);
		if ((change < 0 && !row->boxes[t]) || (best >= 0 && !(left < least))) continue;
		best = t;
		least = left;
	}
	if (best < 0) return *row;
	return try_dose(buyer, row, best, change < -row->boxes[best] ? -row->boxes[best] : change);
}

/* Boxes that go from one day to another, and the error that may be left then. */
typedef struct {
	int from, to;
	long boxes;
	double left;
} Shift;

/* Shifts as many boxes as would cure the row, as the day has, or as the slopes can be trusted for. */
static Shift plan_shift(const Row *row, const Effect *effects, int from, int to) {
	double slope = effects[to].slope - effects[from].slope, bend = effects[to].bend + effects[from].bend;
	if (!(slope * row->error < 0)) return (Shift){.left = HUGE_VAL};
	double boxes = fmin(fmin(-row->error / slope, fabs(slope) / (2 * bend)), (double)row->boxes[from]);
	boxes = fmax(1, floor(boxes + 0.5));
	return (Shift){from, to, (long)boxes, fabs(row->error + boxes * slope) + bend * boxes * (boxes - 1)};
}

/* Makes the shift that promises most, halved until it helps, and returns whether it did. */
static bool shift_boxes(const Buyer *buyer, Row *row) {
	Effect effects[MOST] = {0};
	Shift best = {.left = HUGE_VAL};
	find_effects(buyer, row, effects);
	for (int from = 0; from < buyer->days; from++) {
		for (int to = 0; to < buyer->days && row->boxes[from]; to++) {
			Shift shift = plan_shift(row, effects, from, to);
			if (shift.left < best.left) best = shift;
		}
	}
	for (long boxes = best.boxes; boxes > 0; boxes /= 2) {
		Row taken = try_dose(buyer, row, best.from, -boxes), shifted = try_dose(buyer, &taken, best.to, boxes);
		if (!is_nearer(&shifted, row)) continue;
		*row = shifted;
		return true;
	}
	return false;
}

Row steer(const Buyer *buyer, const Row *row, long total) {
	Row steered = *row;
	while (steered.total != total) steered = step_to_total(buyer, &steered, total);
	for (int shifts = 0; shifts < MOST_SHIFTS && fabs(steered.error) > NEAR_ENOUGH; shifts++)
		if (!shift_boxes(buyer, &steered)) break;
	return steered;
}
