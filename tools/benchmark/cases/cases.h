/* The list of instances that a benchmark runs. */
#ifndef CASES_H
#define CASES_H

#include "../../rules/families.h"
#include "../results/results.h"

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
	Index names, stems;
} Cases;

enum { MOST_FOLDERS = 64 };

typedef struct {
	const char *at[MOST_FOLDERS];
	size_t count;
} Folders;

/* `families` is like "scarce,drift", or NULL for the standard ones. `seeds` is like "1-20,31", or NULL for the
 * standard ones: 1-100 of uniform, and 1-20 of the others. */
void list_generated(Cases *cases, const char *families, const char *seeds);

/* The folder's instances in natural order. Hidden and ".out" files are passed over, and anything
 * else that is a folder, a backup or no instance is skipped with a note. */
void list_folder(Cases *cases, const char *folder);

/* Adds the case of a saved run. Its file is looked for in the folders, if there are any. */
void list_saved(Cases *cases, const Result *result, const Folders *folders);

void free_cases(Cases *cases);

#endif
