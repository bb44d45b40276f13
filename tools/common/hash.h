/* Checksums (64-bit FNV-1a) that are the same on every system. They tell accidents apart, and are no defence. */
#ifndef HASH_H
#define HASH_H

#include <stdint.h>

#define EMPTY_HASH UINT64_C(0xcbf29ce484222325)

/* Each returns `hash` with more added to it. */
uint64_t hash_byte(uint64_t hash, unsigned char byte);
uint64_t hash_word(uint64_t hash, uint64_t word);
uint64_t hash_text(uint64_t hash, const char *text);

#endif
