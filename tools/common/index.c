#include "index.h"

#include "hash.h"
#include "tool.h"

#include <stdlib.h>
#include <string.h>

/* The key's slot, or the free one where it belongs. */
static IndexSlot *slot_for(const Index *index, const char *key) {
	size_t s = (size_t)(hash_text(EMPTY_HASH, key) % index->size);
	while (index->slots[s].key && strcmp(index->slots[s].key, key) != 0) s = (s + 1) % index->size;
	return &index->slots[s];
}

static void enlarge(Index *index) {
	Index larger = {.size = 2 * index->size + 15, .used = index->used};
	larger.slots = zeroed(larger.size, sizeof *larger.slots);
	for (size_t s = 0; s < index->size; s++)
		if (index->slots[s].key) *slot_for(&larger, index->slots[s].key) = index->slots[s];
	free(index->slots);
	*index = larger;
}

size_t place_of(const Index *index, const char *key) {
	const IndexSlot *slot = index->size ? slot_for(index, key) : NULL;
	return slot && slot->key ? slot->place : NOWHERE;
}

size_t claim_place(Index *index, const char *key, size_t place) {
	if (2 * index->used >= index->size) enlarge(index);
	IndexSlot *slot = slot_for(index, key);
	if (!slot->key) {
		*slot = (IndexSlot){text_of("%s", key), place};
		index->used++;
	}
	return slot->place;
}

void free_index(Index *index) {
	for (size_t s = 0; s < index->size; s++) free(index->slots[s].key);
	free(index->slots);
	*index = (Index){0};
}
