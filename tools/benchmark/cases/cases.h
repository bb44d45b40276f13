/* The list of instances that a benchmark runs. */
#ifndef CASES_H
#define CASES_H

#include "../../rules/families.h"
#include "../results/by_case.h"

#include <stddef.h>

typedef struct {
	char *name, *group; // the group is a family's name, or a folder's
	char *stem; // of its kept files: the name, less ".in" unless that would clash
	char *path; // of its file, or empty if it is generated from the next two
	Family family;
	uint64_t seed;
} Case;

typedef struct {
	Case *at;
	size_t count;
} Cases;

/* `families` is like "scarce,drift", or NULL for the standard ones. `seeds` is like "1-20,31", or NULL for the
 * standard ones: 1-100 of uniform, and 1-20 of the others. */
void list_generated(Cases *cases, const char *families, const char *seeds);

/* The folder's instances in natural order. Hidden and ".out" files are passed over, and any other
 * file that is a backup or no instance is skipped with a note. */
void list_folder(Cases *cases, const char *folder);

/* Adds the case of a saved run. Its file is looked for in `folder`, if that is not NULL. */
void list_saved(Cases *cases, const CaseRuns *saved, const char *folder);

void free_cases(Cases *cases);

#endif
