/* Random numbers (SplitMix64) that are the same on every system. */
#ifndef RANDOM_H
#define RANDOM_H

#include <stdint.h>

/* From `low` to `high`, both included. Any value of `state` is a seed. */
long random_whole(uint64_t *state, long low, long high);

/* From 0 up to 1. */
double random_part(uint64_t *state);

#endif
