/* What each setting of a --vary does to the loss. */
#ifndef EFFECTS_H
#define EFFECTS_H

#include "../results/results.h"

/* A table, and a last line with the values that are clearly better. Prints nothing unless the runs were varied. */
void print_effects(const Results *results);

#endif
