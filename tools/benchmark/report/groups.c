#include "groups.h"

#include "../../common/tool.h"

#include <stdio.h>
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

static void number_groups(Group *group) {
	const ByCase *by_case = group->by_case;
	Index families = {0};
	group->members = resize(NULL, by_case->count * sizeof *group->members);
	group->numbers = resize(NULL, by_case->count * sizeof *group->numbers);
	for (size_t c = 0; c < by_case->count; c++) {
		const Result *result = by_case->at[c].worst;
		group->numbers[c] = group->grouping == BY_FAMILY ? claim_place(&families, result->family, families.used)
														 : band_of(result, group->grouping);
	}
	group->groups = group->grouping == BY_FAMILY ? families.used : BANDS;
	free_index(&families);
}

static void gather(Group *group, size_t number) {
	bool last = number == BANDS - 1;
	for (size_t c = 0; c < group->by_case->count; c++)
		if (group->numbers[c] == number) group->members[group->count++] = c;
	if (!group->count) return;
	if (group->grouping == BY_FAMILY)
		snprintf(group->label, sizeof group->label, "%s", group->by_case->at[*group->members].worst->family);
	else
		snprintf(group->label, sizeof group->label, "%s %g", last ? "over" : "up to",
				 EDGES[group->grouping][number - last]);
}

static void gather_all(Group *group) {
	snprintf(group->label, sizeof group->label, "all");
	for (; group->count < group->by_case->count; group->count++) group->members[group->count] = group->count;
}

bool next_group(Group *group) {
	if (!group->members) number_groups(group);
	for (group->count = 0; !group->count && group->next <= group->groups; group->next++) {
		if (group->next == group->groups)
			gather_all(group);
		else
			gather(group, group->next);
	}
	if (group->count) return true;
	free(group->members);
	free(group->numbers);
	return false;
}

Group all_cases(const ByCase *by_case) {
	Group group = {.by_case = by_case, .members = resize(NULL, by_case->count * sizeof *group.members)};
	gather_all(&group);
	return group;
}
