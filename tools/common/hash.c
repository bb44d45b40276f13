#include "hash.h"

#include "tool.h"

uint64_t hash_byte(uint64_t hash, unsigned char byte) { return (hash ^ byte) * UINT64_C(0x100000001b3); }

uint64_t hash_word(uint64_t hash, uint64_t word) {
	for (int shift = 0; shift < 64; shift += 8) hash = hash_byte(hash, (unsigned char)(word >> shift));
	return hash;
}

uint64_t hash_text(uint64_t hash, const char *text) {
	for (; *text; text++) hash = hash_byte(hash, (unsigned char)*text);
	return hash_byte(hash, 0);
}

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
