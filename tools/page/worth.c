/* What boxes are worth: those that a buyer lacks, and those that the others have. */
#include "prospects.h"

#include <math.h>

static const double SLIGHT = 0.05; // of a loss or a gain: a cure may leave this much

Cure find_cure(const Menu *menu) {
	double loss = fabs(menu->buyer.row.error), least = fabs(best_row(menu, menu->buyer.limit)->error);
	if (least >= (1 - SLIGHT) * loss) return (Cure){.total = menu->buyer.row.total};
	bool is_whole = least <= SLIGHT * loss;
	double enough = is_whole ? SLIGHT * loss : least + SLIGHT * (loss - least);
	const Row *row = menu->row;
	while (fabs(row->error) > enough) row++;
	return (Cure){row->total, loss - fabs(row->error), is_whole};
}

Box find_worst_box(const Story *story, const Menu *menus) {
	Box worst = {.buyer = -1, .worth = HUGE_VAL};
	for (int i = 0; i < story->instance->buyers; i++) {
		const Buyer *buyer = &menus[i].buyer;
		for (int t = 0; t < buyer->days && !story->role[i].is_lever; t++) {
			if (!buyer->row.boxes[t]) continue;
			double worth = fabs(try_dose(buyer, &buyer->row, t, -1).error) - fabs(buyer->row.error);
			if (worth < worst.worth) worst = (Box){i, t, worth};
		}
	}
	return worst;
}

/* Some of one buyer's boxes, and what each is worth to it. */
typedef struct {
	int buyer;
	long boxes;
	double worth;
} Lot;

/* Replaces the lot by a cheaper one, if this buyer has one in going down from `kept` boxes to a row of its menu. */
static void find_cheaper_lot(const Menu *menu, int buyer, long kept, Lot *lot) {
	double loss = loss_with(menu, kept);
	for (const Row *row = menu->row; row->total < kept; row++) {
		double worth = (fabs(row->error) - loss) / (double)(kept - row->total);
		if (worth < lot->worth) *lot = (Lot){buyer, kept - row->total, worth};
	}
}

double worth_of_cheapest(const Story *story, const Menu *menus, int taker, long boxes) {
	long kept[MOST] = {0};
	double worth = 0;
	for (int i = 0; i < story->instance->buyers; i++)
		if (i != taker && !story->role[i].is_lever) kept[i] = menus[i].buyer.row.total;
	for (long wanted = boxes; wanted > 0;) {
		Lot lot = {.worth = HUGE_VAL};
		for (int i = 0; i < story->instance->buyers; i++) find_cheaper_lot(&menus[i], i, kept[i], &lot);
		if (!lot.boxes) return NAN;
		long taken = lot.boxes < wanted ? lot.boxes : wanted;
		worth += lot.worth * (double)taken;
		kept[lot.buyer] -= taken;
		wanted -= taken;
	}
	return worth / (double)boxes;
}
