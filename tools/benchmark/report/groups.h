/* The ways to group cases in a table. */
#ifndef GROUPS_H
#define GROUPS_H

#include "../results/by_case.h"

#include <stdbool.h>

typedef enum { BY_FAMILY, BY_BUYERS, BY_DAYS, BY_SUPPLY, GROUPINGS } Grouping;

/* A cursor over the groups that have cases. */
typedef struct {
	const ByCase *by_case;
	Grouping grouping;
	size_t *numbers; // of each case's group: its band, or its family in the order of their first cases
	size_t groups, next; // how many there are, and the one to try
	char label[256];
	size_t *members, count; // places in `by_case`
} Group;

/* Fails, with the choices, on a bad name. */
Grouping grouping_named(const char *name);
const char *heading_of(Grouping grouping);

/* Starts from {by_case, grouping}, and ends with the group "all". Returns false after that. */
bool next_group(Group *group);

/* The group "all" alone. The caller frees `members`. */
Group all_cases(const ByCase *by_case);

#endif
