/* The list of instances that a benchmark runs. */
#ifndef CASES_H
#define CASES_H

#include "families.h"

#include <stddef.h>

typedef struct {
	char *name, *group; // the group is a family's name, or a folder's
	char *path; // of its file, or NULL if it is generated from the next two
	Family family;
	uint64_t seed;
} Case;

typedef struct {
	Case *at;
	size_t count;
} Cases;

/* `families` is like "scarce,drift", or NULL for all. `seeds` is like "1-20,31", or NULL for the
 * standard ones: 1-100 of uniform, and 1-20 of the others. */
void list_generated(Cases *cases, const char *families, const char *seeds);

/* The folder's files in order of name, but for hidden ones and those that end in ".out". */
void list_folder(Cases *cases, const char *folder);

void free_cases(Cases *cases);

#endif
