#include "groups.h"

#include "../../common/tool.h"

#include <stdlib.h>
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

static size_t band_of(const Result *result, Grouping grouping) {
	size_t band = 0;
	double value = (double)(grouping == BY_BUYERS ? result->buyers : result->days);
	if (grouping == BY_SUPPLY) value = (double)result->room / (double)(result->boxes ? result->boxes : 1);
	while (band < BANDS - 1 && value > EDGES[grouping][band]) band++;
	return band;
}

/* Families are numbered by the places of their first cases, so other numbers get no members. */
static void gather_family(Group *group, size_t number) {
	const char *family = group->by_case->at[number].worst->family;
	snprintf(group->label, sizeof group->label, "%s", family);
	for (size_t t = 0; t < group->by_case->count; t++) {
		if (strcmp(group->by_case->at[t].worst->family, family) != 0) continue;
		if (t < number) return;
		group->members[group->count++] = t;
	}
}

static void gather_band(Group *group, size_t band) {
	bool last = band == BANDS - 1;
	snprintf(group->label, sizeof group->label, "%s %g", last ? "over" : "up to", EDGES[group->grouping][band - last]);
	for (size_t t = 0; t < group->by_case->count; t++)
		if (band_of(group->by_case->at[t].worst, group->grouping) == band) group->members[group->count++] = t;
}

static void gather_all(Group *group) {
	snprintf(group->label, sizeof group->label, "all");
	for (; group->count < group->by_case->count; group->count++) group->members[group->count] = group->count;
}

bool next_group(Group *group) {
	size_t groups = group->grouping == BY_FAMILY ? group->by_case->count : BANDS;
	group->members = resize(group->members, group->by_case->count * sizeof *group->members);
	for (group->count = 0; !group->count && group->next <= groups; group->next++) {
		if (group->next == groups)
			gather_all(group);
		else if (group->grouping == BY_FAMILY)
			gather_family(group, group->next);
		else
			gather_band(group, group->next);
	}
	if (!group->count) free(group->members);
	return group->count > 0;
}

Group all_cases(const ByCase *by_case) {
	Group group = {.by_case = by_case, .members = resize(NULL, by_case->count * sizeof *group.members)};
	gather_all(&group);
	return group;
}
