#include "hash.h"

uint64_t hash_byte(uint64_t hash, unsigned char byte) { return (hash ^ byte) * UINT64_C(0x100000001b3); }

uint64_t hash_word(uint64_t hash, uint64_t word) {
	for (int shift = 0; shift < 64; shift += 8) hash = hash_byte(hash, (unsigned char)(word >> shift));
	return hash;
}

uint64_t hash_text(uint64_t hash, const char *text) {
	for (; *text; text++) hash = hash_byte(hash, (unsigned char)*text);
	return hash_byte(hash, 0);
}
