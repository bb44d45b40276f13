/* Estimates what moving boxes could still win, by sharing them out again and playing the result. */
#include "prospects.h"

#include <math.h>

enum { ROUNDS = 3 }; // of sharing; each starts from the pushes that the last one led to
enum { RETUNINGS = 4 }; // of every row in a round, because a change to one alters the pushes on the later ones
enum { MOST_PASSES = 20 }; // over all pairs of buyers, in one sharing
static const double LEAST_GAIN = 0.01; // points that a trade must win

/* Gives one buyer the total of a row of its menu at the expense of another, if that lowers their loss. */
static bool trade(const Menu *menu, long *total, const Menu *other, long *others_total) {
	long both = *total + *others_total, before = *total;
	double least = loss_with(menu, *total) + loss_with(other, *others_total) - LEAST_GAIN;
	for (const Row *row = menu->row; row < menu->row + menu->count && row->total <= both; row++) {
		if (both - row->total > other->buyer.limit || fabs(row->error) >= least) continue;
		double loss = fabs(row->error) + loss_with(other, both - row->total);
		if (loss >= least) continue;
		least = loss;
		*total = row->total;
	}
	*others_total = both - *total;
	return *total != before;
}

/* Fills in each buyer's total, by trading between pairs until no pair gains. */
static void share_boxes(const Story *story, const Menu *menus, long *totals) {
	int buyers = story->instance->buyers;
	bool has_traded = true;
	for (int i = 0; i < buyers; i++) totals[i] = menus[i].buyer.row.total;
	for (int pass = 0; pass < MOST_PASSES && has_traded; pass++) {
		has_traded = false;
		for (int i = 0; i < buyers; i++)
			for (int j = 0; j < buyers && !story->role[i].is_lever; j++)
				if (j != i && !story->role[j].is_lever)
					has_traded |= trade(&menus[i], &totals[i], &menus[j], &totals[j]);
	}
}

/* A schedule in the making, and the best that it has been. */
typedef struct {
	Sales sales, best;
	Outcome outcome;
	long best_score;
} Draft;

static void put_row(Draft *draft, int index, const Buyer *buyer, const Row *start, long total) {
	Row row = steer(buyer, start, total);
	for (int t = 0; t < buyer->days; t++) draft->sales.boxes[t][index] = row.boxes[t];
}

static void play_draft(const Instance *instance, Draft *draft) {
	play_in_double(instance, &draft->sales, &draft->outcome);
	if (draft->outcome.score <= draft->best_score) return;
	draft->best = draft->sales;
	draft->best_score = draft->outcome.score;
}

/* Steers each buyer, with the boxes that it has, against the pushes that it now gets. */
static void retune(const Story *story, Draft *draft) {
	for (int i = 0; i < story->instance->buyers; i++) {
		Buyer buyer;
		isolate_buyer(story->instance, &draft->sales, &draft->outcome, i, &buyer);
		if (!story->role[i].is_lever) put_row(draft, i, &buyer, &buyer.row, buyer.row.total);
	}
	play_draft(story->instance, draft);
}

static void run_round(const Story *story, const Menu *menus, Draft *draft) {
	long totals[MOST] = {0};
	share_boxes(story, menus, totals);
	for (int i = 0; i < story->instance->buyers; i++)
		if (!story->role[i].is_lever) put_row(draft, i, &menus[i].buyer, row_near(&menus[i], totals[i]), totals[i]);
	play_draft(story->instance, draft);
	for (int retuning = 0; retuning < RETUNINGS; retuning++) retune(story, draft);
}

long estimate_score(const Story *story, const Menu *menus) {
	static Draft draft;
	static Menu later_menus[MOST];
	draft.sales = draft.best = story->sales;
	draft.best_score = story->score;
	run_round(story, menus, &draft);
	for (int round = 1; round < ROUNDS; round++) {
		write_menus(story->instance, &draft.sales, &draft.outcome, later_menus);
		run_round(story, later_menus, &draft);
	}
	long score = score_of(story->instance, &draft.best);
	return score > story->score ? score : story->score;
}
