/* How near home a buyer can get with each total of boxes. */
#include "prospects.h"

#include <math.h>

enum { FEW_ROWS = 2000 }; // a buyer with no more possible rows has them all tried
enum { FINEST_STEP = 32 }; // totals are at least its limit over this apart, but for the present one and cures

static long at_most(long value, long top) { return value < top ? value : top; }

static bool has_few_rows(const Buyer *buyer) {
	double rows = 1;
	for (int t = 1; t <= buyer->days; t++) rows *= (double)(buyer->limit + t) / t;
	return rows <= FEW_ROWS && buyer->limit < MOST_ROWS;
}

/* Counts through the rows like an odometer, whose digits add up to no more than the limit. */
static void try_every_row(Menu *menu, Row row) {
	for (int day = 0; day < menu->buyer.days;) {
		if (row.total == menu->count) menu->row[menu->count++] = row;
		if (is_nearer(&row, &menu->row[row.total])) menu->row[row.total] = row;
		for (day = 0; day < menu->buyer.days && row.total == menu->buyer.limit; day++) {
			row.total -= row.boxes[day];
			row.boxes[day] = 0;
		}
		if (day < menu->buyer.days) row = try_dose(&menu->buyer, &row, day, 1);
	}
}

/* The total at which the day that helps most would bring the row nearest home. */
static long total_to_cure(const Buyer *buyer, const Row *row) {
	Effect effects[MOST] = {0};
	int best = 0;
	find_effects(buyer, row, effects);
	for (int t = 1; t < buyer->days; t++)
		if ((effects[t].slope - effects[best].slope) * row->error < 0) best = t;
	return best_on_day(buyer, row, best).total;
}

/* Totals grow by a quarter, and stop on the way at the present one and, while the menu has space, at any cure. */
static long next_total(const Menu *menu) {
	const Buyer *buyer = &menu->buyer;
	const Row *last = &menu->row[menu->count - 1];
	long step = 1 + (long)fmax((double)buyer->limit / FINEST_STEP, (double)last->total / 4);
	long next = at_most(last->total + step, buyer->limit);
	long cure = menu->count < MOST_ROWS / 2 ? total_to_cure(buyer, last) : 0;
	if (cure > last->total) next = at_most(next, cure);
	return buyer->row.total > last->total ? at_most(next, buyer->row.total) : next;
}

/* Replaces a row of the menu, if another that is steered to its total does better. */
static void improve_row(const Buyer *buyer, Row *row, const Row *other) {
	Row steered = steer(buyer, other, row->total);
	if (!is_nearer(row, &steered)) *row = steered;
}

/* Steers each row from the one before it, and then from the one after it. The present row joins them on the way. */
static void steer_rows(Menu *menu, const Row *empty) {
	const Buyer *buyer = &menu->buyer;
	menu->row[menu->count++] = *empty;
	for (Row *row = menu->row; row->total < buyer->limit; row++, menu->count++) {
		row[1] = steer(buyer, row, next_total(menu));
		if (row[1].total == buyer->row.total) improve_row(buyer, &row[1], &buyer->row);
	}
	for (int r = menu->count - 2; r > 0; r--) improve_row(buyer, &menu->row[r], &menu->row[r + 1]);
}

void write_menus(const Instance *instance, const Sales *sales, const Outcome *outcome, Menu *menus) {
	static const Row NO_SALES;
	for (int i = 0; i < instance->buyers; i++) {
		Menu *menu = &menus[i];
		isolate_buyer(instance, sales, outcome, i, &menu->buyer);
		Row empty = try_dose(&menu->buyer, &NO_SALES, 0, 0);
		menu->count = 0;
		if (has_few_rows(&menu->buyer))
			try_every_row(menu, empty);
		else
			steer_rows(menu, &empty);
	}
}

/* The first row with this total or more. */
static const Row *row_from(const Menu *menu, long total) {
	const Row *row = menu->row;
	while (row->total < total) row++;
	return row;
}

double loss_with(const Menu *menu, long total) {
	const Row *above = row_from(menu, total);
	if (above->total == total) return fabs(above->error);
	const Row *below = above - 1;
	double part = (double)(total - below->total) / (double)(above->total - below->total);
	return (1 - part) * fabs(below->error) + part * fabs(above->error);
}

const Row *best_row(const Menu *menu, long most_boxes) {
	const Row *best = menu->row;
	for (int r = 1; r < menu->count && menu->row[r].total <= most_boxes; r++)
		if (is_nearer(&menu->row[r], best)) best = &menu->row[r];
	return best;
}

const Row *row_near(const Menu *menu, long total) {
	const Row *above = row_from(menu, total);
	return above->total > total && total - above[-1].total < above->total - total ? above - 1 : above;
}
