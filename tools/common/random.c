#include "random.h"

#include "tool.h"

static uint64_t splitmix64(uint64_t *state) {
	uint64_t bits = *state += 0x9e3779b97f4a7c15U;
	bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
	bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
	return bits ^ (bits >> 31);
}

long random_whole(uint64_t *state, long low, long high) {
	if (high < low) fail("an empty range");
	return low + (long)(splitmix64(state) % (uint64_t)(high - low + 1));
}

double random_part(uint64_t *state) { return (double)(splitmix64(state) >> 11) * 0x1p-53; }
