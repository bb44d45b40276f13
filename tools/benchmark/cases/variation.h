/* --vary: settings for the solver's environment, each of which takes one of two values at random in each run.
 * A case's runs come in pairs, whose second has every setting the other way. The difference within a pair is then free
 * of the case's own difficulty, and of whatever two settings do only together. */
#ifndef VARIATION_H
#define VARIATION_H

#include <stddef.h>

enum { MOST_VARIED = 200 };

/* Each is like "NAME=1,2". */
typedef struct {
	const char *at[MOST_VARIED];
	size_t count;
} Variation;

/* Fails, with the cause, unless `text` is a new name with two different numbers. */
void add_varied(Variation *variation, const char *text);

/* Like "A=1 B=2", for a case's run of this number, from 0. The same arguments give the same. The caller frees it. */
char *draw_settings(const Variation *variation, const char *case_name, size_t run);

#endif
