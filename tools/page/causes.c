/* Says why a buyer's price does not end where it began, and what its cure would cost. */
#include "page.h"
#include "words.h"

#include <math.h>

static const double PUSHED = 2; // times its error with no sales at all: earlier buyers are to blame
static const double BETTER = 0.95; // times its error: other days are worth a word

static void explain_lever(const Role *role) {
	printf("It is a lever that does not come home. Its sales win later buyers %s, and %s %s. ",
		   points(role->won_for_later), role->cost > 0 ? "cost it" : "itself", points(fabs(role->cost)));
}

static void explain_surplus(const Survey *survey, int buyer) {
	const Menu *menu = &survey->menus[buyer];
	long usable = survey->capacity.total, boxes = menu->buyer.row.total;
	const Row *best = best_row(menu, boxes);
	printf("Its sales are forced: c is %s, and the buyers can take %s without harm. ",
		   number(survey->story->instance->boxes),
		   usable ? text_of("only about %s", counted(usable, "box", "boxes")) : "no box");
	printf("It takes %s, and with %s it would lose %s. ", counted(boxes, "box", "boxes"),
		   best->total ? text_of("about %s", number(best->total)) : "none", points(fabs(best->error)));
	if (loss_with(menu, boxes) < BETTER * fabs(menu->buyer.row.error))
		printf("With the same boxes on other days, it would lose %s. ", points(loss_with(menu, boxes)));
}

/* These two return whether they found a cause. */
static bool explain_supply(const Buyer *buyer) {
	if (buyer->row.total == buyer->limit)
		printf("It is at its limit of %s. ", counted(buyer->limit, "box", "boxes"));
	else if (!buyer->row.total)
		printf("It got no boxes. ");
	else
		return false;
	return true;
}

static bool explain_k(const Buyer *buyer) {
	const char *cure = buyer->row.error > 0 ? "lower" : "raise";
	if (!has_helpful_day(buyer))
		printf("Its k cannot move it the right way: on no day would one more box %s its last price. ", cure);
	else if (has_weak_k(buyer))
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

static void explain_pushes(const Story *story, int buyer) {
	double idle = fabs(points_off(story, &story->idle, buyer));
	if (fmin(fabs(error_of(story, buyer)), fabs(story->role[buyer].unsold_points)) > PUSHED * idle)
		printf("Earlier buyers push it away: with no sales at all it would lose %s. ", points(idle));
}

/* What the boxes for a cure do where they are now. The worst alone may be a freak, so the mean of enough is given too.
 */
static void print_rival_worth(const Survey *survey, int buyer, long boxes) {
	if (survey->worst_box.buyer < 0) return;
	double mean = worth_of_cheapest(survey->story, survey->menus, buyer, boxes);
	printf("The worst box now sold %s", effect_of(survey->worst_box.worth));
	if (boxes > 1 && !isnan(mean))
		printf(", and the %s that others would miss least average %s", number(boxes), number(mean));
	printf(". ");
}

static void print_cure(const Survey *survey, int buyer) {
	Cure cure = find_cure(&survey->menus[buyer]);
	long more = cure.total - boxes_of(survey->story, buyer);
	const char *result =
		cure.is_whole ? "cure it" : text_of("win it %s, and no full cure was found", points(cure.gain));
	if (cure.gain <= 0 || !cure.total) return;
	if (more <= 0) {
		printf("It has enough boxes: about %s, on the right days, would %s. ", number(cure.total), result);
		return;
	}
	printf("About %s would %s: %s a box. ", counted(more, "more box", "more boxes"), result,
		   points(cure.gain / (double)more));
	print_rival_worth(survey, buyer, more);
}

void print_causes(const Survey *survey, int buyer) {
	const Story *story = survey->story;
	const Role *role = &story->role[buyer];
	const Buyer *alone = &survey->menus[buyer].buyer;
	if (role->is_lever) {
		explain_lever(role);
		explain_supply(alone);
	} else if (is_forced(story, &survey->capacity, buyer)) {
		explain_surplus(survey, buyer);
		explain_k(alone);
		explain_pushes(story, buyer);
	} else {
		bool by_supply = explain_supply(alone), by_k = explain_k(alone);
		if (role->cost > 0 || !(by_supply || by_k)) explain_sales(error_of(story, buyer), role->unsold_points);
		explain_pushes(story, buyer);
		print_cure(survey, buyer);
	}
}
