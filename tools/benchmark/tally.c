#include "tally.h"

#include "../common/tool.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const Tally *find_tally(const Tallies *tallies, const char *name) {
	for (size_t t = 0; t < tallies->count; t++)
		if (!strcmp(tallies->at[t].worst->name, name)) return &tallies->at[t];
	return NULL;
}

/* Takes `first` together with the later runs of its case, up to `end`. */
static Tally tally_case(const Result *first, const Result *end) {
	Tally tally = {.worst = first, .first = first, .lowest = loss_of(first)};
	double sum = 0, squares = 0; // from the first loss, which keeps them small
	for (const Result *run = first; run < end; run++) {
		if (strcmp(run->name, first->name) != 0) continue;
		double offset = (double)(loss_of(run) - loss_of(first));
		sum += offset;
		squares += offset * offset;
		tally.runs++;
		tally.last = run;
		if (run->verdict != OK || run->score < tally.worst->score) tally.worst = run;
		if (loss_of(run) < tally.lowest) tally.lowest = loss_of(run);
		if (run->memory > tally.memory) tally.memory = run->memory;
		tally.wall = fmax(tally.wall, run->wall);
		tally.cpu = fmax(tally.cpu, run->cpu);
	}
	double runs = (double)tally.runs;
	tally.loss = ((double)loss_of(first) * runs + sum) / runs;
	tally.spread = runs > 1 ? sqrt(fmax(squares - sum * sum / runs, 0) / (runs - 1)) : 0;
	return tally;
}

Tallies tally_up(const Results *results) {
	Tallies tallies = {.at = resize(NULL, results->count * sizeof(Tally))};
	for (size_t r = 0; r < results->count; r++) {
		if (find_tally(&tallies, results->at[r].name)) continue;
		Tally tally = tally_case(&results->at[r], results->at + results->count);
		if (tally.runs > tallies.most_runs) tallies.most_runs = tally.runs;
		tallies.at[tallies.count++] = tally;
	}
	return tallies;
}

const Result *next_run(const Tally *tally, const Result *result) {
	while (result++ != tally->last)
		if (!strcmp(result->name, tally->first->name)) return result;
	return NULL;
}

static int by_falling_loss(const void *first, const void *second) {
	const Tally *a = first, *b = second;
	return a->loss != b->loss ? (a->loss < b->loss) - (a->loss > b->loss)
							  : natural_order(a->worst->name, b->worst->name);
}

void sort_worst_first(Tally *tallies, size_t count) { qsort(tallies, count, sizeof *tallies, by_falling_loss); }

int natural_order(const char *first, const char *second) {
	static const char DIGITS[] = "0123456789";
	const char *a = first, *b = second;
	while (*a && *b) {
		size_t length = 1;
		if (strchr(DIGITS, *a) && strchr(DIGITS, *b)) {
			a += strspn(a, "0");
			b += strspn(b, "0");
			length = strspn(a, DIGITS);
			if (length != strspn(b, DIGITS)) return length < strspn(b, DIGITS) ? -1 : 1;
		}
		int order = strncmp(a, b, length);
		if (order) return order;
		a += length;
		b += length;
	}
	return *a || *b ? strcmp(a, b) : strcmp(first, second);
}
