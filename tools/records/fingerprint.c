/* Tells instances apart. */
#include "records.h"

#include <sys/mman.h>

Fingerprint fingerprint_of(const Instance *instance) {
	Fingerprint fingerprint = {instance->buyers, instance->days, instance->boxes, 0, checksum_of(instance)};
	for (int i = 0; i < instance->buyers; i++) fingerprint.room += instance->limit[i];
	return fingerprint;
}

/* The instance is mapped, because free may keep memory, which would then count in each solver's peak. */
bool check_instance(const char *path, Fingerprint *fingerprint, Reason *reason) {
	Instance *instance = mmap(NULL, sizeof *instance, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	if (instance == MAP_FAILED) fail("out of memory");
	bool good = read_instance(path, instance, reason);
	if (good) *fingerprint = fingerprint_of(instance);
	munmap(instance, sizeof *instance);
	return good;
}

bool is_same_instance(Fingerprint first, Fingerprint second) {
	if (!first.buyers || !second.buyers) return true;
	if (first.checksum != NO_CHECKSUM && second.checksum != NO_CHECKSUM && first.checksum != second.checksum)
		return false;
	return first.buyers == second.buyers && first.days == second.days && first.boxes == second.boxes &&
		   first.room == second.room;
}
