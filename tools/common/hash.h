/* Checksums (64-bit FNV-1a) and random numbers (SplitMix64, a hash of a counter) that are the same on every system.
 * They tell accidents apart, and are no defence. */
#ifndef HASH_H
#define HASH_H

#include <stdint.h>

#define EMPTY_HASH UINT64_C(0xcbf29ce484222325)

/* Each returns `hash` with more added to it. */
uint64_t hash_byte(uint64_t hash, unsigned char byte);
uint64_t hash_word(uint64_t hash, uint64_t word);
uint64_t hash_text(uint64_t hash, const char *text);

/* From `low` to `high`, both included. Any value of `state` is a seed. */
long random_whole(uint64_t *state, long low, long high);

/* From 0 up to 1. */
double random_part(uint64_t *state);

#endif
