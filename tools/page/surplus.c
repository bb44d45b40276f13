/* Whether there are more boxes than the buyers can use, so that some sales are forced. */
#include "prospects.h"

#include <math.h>

static const double HARMLESS = 0.01; // of a buyer's mean loss: boxes that add no more than this do no harm

/* The loss with no sales counts too, because a quick search cannot match the last points of a fine schedule. */
static double harmless_points(const Story *story) {
	return HARMLESS * fmax(total_error(story, &story->outcome), total_error(story, &story->idle)) /
		   story->instance->buyers;
}

/* The most boxes that leave a buyer within `slack` points of its least loss. It bisects between rows of the menu. */
static long usable_by(const Menu *menu, double slack) {
	double most_loss = fabs(best_row(menu, menu->buyer.limit)->error) + slack;
	int last = menu->count - 1;
	while (fabs(menu->row[last].error) > most_loss) last--;
	Row harmless = menu->row[last];
	long harmful = last + 1 < menu->count ? menu->row[last + 1].total : harmless.total;
	while (harmful - harmless.total > 1) {
		Row middle = steer(&menu->buyer, &harmless, (harmless.total + harmful) / 2);
		if (fabs(middle.error) > most_loss)
			harmful = middle.total;
		else
			harmless = middle;
	}
	return harmless.total;
}

Capacity find_capacity(const Story *story, const Menu *menus) {
	Capacity capacity = {0};
	double slack = harmless_points(story);
	for (int i = 0; i < story->instance->buyers; i++) {
		capacity.usable[i] = usable_by(&menus[i], slack);
		if (story->role[i].is_lever && capacity.usable[i] < boxes_of(story, i)) capacity.usable[i] = boxes_of(story, i);
		capacity.total += capacity.usable[i];
	}
	return capacity;
}

bool is_forced(const Story *story, const Capacity *capacity, int buyer) {
	return story->instance->boxes > capacity->total && boxes_of(story, buyer) > capacity->usable[buyer];
}
