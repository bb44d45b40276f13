/* Groups cases by family or size, and takes their means. */
#include "report.h"

#include <math.h>
#include <string.h>

static const char *const GROUPING_NAMES[GROUPINGS] = {"family", "n", "T", "supply"};

/* Each band holds the values up to its edge. The last has none. */
enum { BANDS = 6 };
static const double EDGES[GROUPINGS][BANDS - 1] = {{0}, {3, 10, 25, 50, 75}, {3, 6, 25, 50, 75}, {1.25, 4, 8, 32, 128}};

Grouping grouping_named(const char *name) {
	for (int grouping = 0; grouping < GROUPINGS; grouping++)
		if (!strcmp(name, GROUPING_NAMES[grouping])) return (Grouping)grouping;
	fail("--by takes family, n, T or supply (which is sum(L)/c), not '%s'", name);
}

const char *heading_of(Grouping grouping) { return grouping == BY_SUPPLY ? "sum(L)/c" : GROUPING_NAMES[grouping]; }

static void add_member(Group *group, size_t place) {
	group->places = with_room(group->places, group->count, sizeof place);
	group->places[group->count++] = place;
}

Group all_of(size_t count) {
	Group all = {.label = "all"};
	for (size_t place = 0; place < count; place++) add_member(&all, place);
	return all;
}

static size_t band_of(Fingerprint instance, Grouping grouping) {
	size_t band = 0;
	double value = (double)(grouping == BY_BUYERS ? instance.buyers : instance.days);
	if (grouping == BY_SUPPLY) value = (double)instance.room / (double)(instance.boxes ? instance.boxes : 1);
	while (band < BANDS - 1 && value > EDGES[grouping][band]) band++;
	return band;
}

/* These two fill in `groups`, and return how many there are. */
static size_t group_by_band(Record *const *cases, size_t count, Grouping grouping, Group *groups) {
	size_t made = 0;
	for (size_t band = 0; band < BANDS; band++) {
		bool last = band == BANDS - 1;
		Group group = {.label = text_of("%s %g", last ? "over" : "up to", EDGES[grouping][band - last])};
		for (size_t place = 0; place < count; place++)
			if (band_of(cases[place]->worst->instance, grouping) == band) add_member(&group, place);
		if (group.count) groups[made++] = group;
	}
	return made;
}

static size_t group_by_family(Record *const *cases, size_t count, Group *groups) {
	Index families = {0};
	size_t made = 0;
	for (size_t place = 0; place < count; place++) {
		const char *family = cases[place]->worst->family;
		if (!look_up(&families, family, 0)) file_under(&families, family, 0, &groups[made++]);
		Group *group = look_up(&families, family, 0);
		if (!group->count) group->label = printable(family);
		add_member(group, place);
	}
	return made;
}

const Group *groups_of(Record *const *cases, size_t count, Grouping grouping) {
	Group *groups = zeroed(count + 2, sizeof *groups);
	size_t made =
		grouping == BY_FAMILY ? group_by_family(cases, count, groups) : group_by_band(cases, count, grouping, groups);
	if (count) groups[made] = all_of(count);
	return groups;
}

double mean_loss(Record *const *cases, const Group *group) {
	double sum = 0;
	for (size_t m = 0; m < group->count; m++) sum += cases[group->places[m]]->loss;
	return sum / (double)group->count;
}

double mean_spread(Record *const *cases, const Group *group) {
	double sum = 0, repeated = 0;
	for (size_t m = 0; m < group->count; m++) {
		const Record *record = cases[group->places[m]];
		if (record->count < 2) continue;
		sum += spread_of(record);
		repeated++;
	}
	return repeated > 0 ? sum / repeated : NAN;
}

const char *spread_text(double spread, int decimals) { return isnan(spread) ? "-" : text_of("%.*f", decimals, spread); }
