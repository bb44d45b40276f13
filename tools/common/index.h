/* Finds places in an array by name, in constant time. An index starts zeroed. */
#ifndef INDEX_H
#define INDEX_H

#include <stddef.h>
#include <stdint.h>

#define NOWHERE SIZE_MAX

typedef struct {
	char *key; // NULL if the slot is free
	size_t place;
} IndexSlot;

typedef struct {
	IndexSlot *slots;
	size_t size, used;
} Index;

/* The key's place, or NOWHERE. */
size_t place_of(const Index *index, const char *key);

/* Gives a new key this place, and keeps a copy of it. A known key keeps the place it has. Returns the key's place. */
size_t claim_place(Index *index, const char *key, size_t place);

void free_index(Index *index);

#endif
