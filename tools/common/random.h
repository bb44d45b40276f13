/* Seeded random numbers that are the same on every system. Any value of `state` is a seed. */
#ifndef RANDOM_H
#define RANDOM_H

#include <stdint.h>

/* From `low` to `high`, both included. */
long random_whole(uint64_t *state, long low, long high);

/* 0 or 1. */
int random_bit(uint64_t *state);

/* From 0 up to 1. */
double random_part(uint64_t *state);

#endif
