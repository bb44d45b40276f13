/* A hash table with open addressing. */
#include "system.h"

#include "../common/hash.h"

#include <string.h>

typedef struct IndexEntry {
	const char *name; // NULL if the entry is free
	long number;
	void *thing;
} IndexEntry;

/* The key's entry, or the free one where it belongs. */
static IndexEntry *entry_for(const Index *index, const char *name, long number) {
	for (uint64_t place = hash_word(hash_text(EMPTY_HASH, name), (uint64_t)number);; place++) {
		IndexEntry *entry = &index->entries[place % index->size];
		if (!entry->name || (entry->number == number && !strcmp(entry->name, name))) return entry;
	}
}

static void enlarge(Index *index) {
	Index larger = {.size = 2 * index->size + 15, .used = index->used};
	larger.entries = zeroed(larger.size, sizeof(IndexEntry));
	for (size_t e = 0; e < index->size; e++) {
		IndexEntry entry = index->entries[e];
		if (entry.name) *entry_for(&larger, entry.name, entry.number) = entry;
	}
	*index = larger;
}

void *look_up(const Index *index, const char *name, long number) {
	return index->size ? entry_for(index, name, number)->thing : NULL;
}

void file_under(Index *index, const char *name, long number, void *thing) {
	if (2 * index->used++ >= index->size) enlarge(index);
	*entry_for(index, name, number) = (IndexEntry){name, number, thing};
}
