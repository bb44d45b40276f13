/* Finds the cases that several runs share. */
#include "report.h"

static bool all_have(const Pairing *pairing, const char *name) {
	for (int run = 1; run < pairing->runs; run++) {
		const Record *found = find_case(pairing->results[run], name);
		if (!found) return false;
		for (int earlier = 0; earlier < run; earlier++)
			if (!is_same_instance(found->worst->instance, find_case(pairing->results[earlier], name)->worst->instance))
				fail("the case '%s' is a different instance in runs %c and %c", name, 'A' + earlier, 'A' + run);
	}
	return true;
}

/* A case has several names if it has copies. */
static bool is_paired(const Pairing *pairing, const Index *paired, const char *name) {
	for (int run = 0; run < pairing->runs; run++)
		if (look_up(paired, find_case(pairing->results[run], name)->worst->name, run)) return true;
	return false;
}

static size_t count_zeros(Record *const *cases, size_t count) {
	size_t zeros = 0;
	for (size_t c = 0; c < count; c++) zeros += cases[c]->worst->score == 0;
	return zeros;
}

bool pair_cases(Pairing *pairing) {
	const Results *first = pairing->results[0];
	size_t count = 0;
	Index paired = {0};
	for (int run = 0; run < pairing->runs; run++) pairing->common[run] = zeroed(first->case_count, sizeof(Record *));
	for (size_t r = 0; r < first->count; r++) {
		const char *name = first->rows[r]->name;
		if (!all_have(pairing, name) || is_paired(pairing, &paired, name)) continue;
		for (int run = 0; run < pairing->runs; run++) {
			Record *record = pairing->common[run][count] = find_case(pairing->results[run], name);
			file_under(&paired, record->worst->name, run, record);
		}
		count++;
	}
	pairing->all = all_of(count);
	for (int run = 0; run < pairing->runs; run++) {
		const Results *results = pairing->results[run];
		pairing->other_zeros[run] =
			count_zeros(results->cases, results->case_count) - count_zeros(pairing->common[run], count);
		for (int rival = 0; rival < pairing->runs; rival++)
			pairing->starved[run][rival] = was_starved(pairing, run, rival, &pairing->all);
	}
	return count > 0;
}

size_t count_others(const Pairing *pairing, int run) { return pairing->results[run]->case_count - pairing->all.count; }
