/* Finds the files that --keep kept of a result, if they are still what they were. */
#include "records.h"

#include <string.h>

bool has_schedule(const Result *result) {
	return result->schedule_checksum != NO_CHECKSUM && read_bytes(result->schedule, NULL) == result->schedule_checksum;
}

static bool holds_instance(const char *path, const Result *result) {
	Fingerprint held;
	Reason reason;
	return is_file(path) && check_instance(path, &held, &reason) && is_same_instance(held, result->instance);
}

const char *seed_suffix(long seed) { return seed == NO_SEED ? "" : text_of(".seed%ld", seed); }

const char *find_input(const Result *result) {
	const char *ending = text_of("%s.out", seed_suffix(result->seed));
	if (ends_with(result->schedule, ending)) {
		const char *kept = text_of("%.*s.in", (int)(strlen(result->schedule) - strlen(ending)), result->schedule);
		if (holds_instance(kept, result)) return kept;
	}
	return holds_instance(result->file, result) ? result->file : NULL;
}
