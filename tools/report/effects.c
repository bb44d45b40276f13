/* What each setting of a --vary does to the loss. */
#include "report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
	const char *name;
	double low, high; // its two values
	Estimate effect; // on ln(loss + LOSS_FLOOR), of the high value against the low one
} Setting;

/* Returns whether a run has just these settings, in this order. */
static bool read_values(const char *text, const Setting *settings, size_t count, double *values) {
	for (size_t s = 0; s < count; s++) {
		size_t length = strlen(settings[s].name);
		char *end = NULL;
		if (strncmp(text, settings[s].name, length) != 0 || text[length] != '=') return false;
		values[s] = strtod(text + length + 1, &end);
		text = end + strspn(end, " ");
	}
	return !*text;
}

/* Adds a row if the two runs have every setting the opposite way. An input is 1 where the second has the high value. */
static void add_pair(Sample *sample, Setting *settings, const Result *first, const Result *second) {
	size_t count = sample->columns;
	double *before = zeroed(2 * count, sizeof *before), *after = before + count;
	if (!read_values(first->settings, settings, count, before) ||
		!read_values(second->settings, settings, count, after))
		return;
	for (size_t s = 0; s < count; s++) {
		if (before[s] == after[s]) return;
		sample->inputs[sample->rows * count + s] = after[s] > before[s] ? 1 : -1;
		settings[s].low = fmin(before[s], after[s]);
		settings[s].high = fmax(before[s], after[s]);
	}
	sample->outcomes[sample->rows++] =
		log((double)(loss_of(second) + LOSS_FLOOR) / (double)(loss_of(first) + LOSS_FLOOR));
}

/* Each case's runs pair off from the lowest solver seed. */
static Sample pair_runs(const Results *results, Setting *settings, size_t count) {
	Sample sample = {0, count, zeroed(results->count * count, sizeof(double)), zeroed(results->count, sizeof(double))};
	long lowest = lowest_seed(results);
	for (size_t r = 0; r < results->count; r++) {
		const Result *first = results->rows[r], *second = find_run(results, first->name, first->seed + 1);
		if (second && (first->seed - lowest) % 2 == 0) add_pair(&sample, settings, first, second);
	}
	return sample;
}

static bool is_clear(const Setting *setting) { return setting->effect.low > 0 || setting->effect.high < 0; }
static double better_value(const Setting *setting) { return setting->effect.mean < 0 ? setting->high : setting->low; }

static int by_falling_effect(const void *first, const void *second) {
	const Setting *a = first, *b = second;
	if (fabs(a->effect.mean) != fabs(b->effect.mean)) return fabs(a->effect.mean) < fabs(b->effect.mean) ? 1 : -1;
	return strcmp(a->name, b->name);
}

static void print_settings(const Setting *settings, size_t count, size_t pairs) {
	printf("\neffects on ln(loss + %d), from %zu pairs of runs; the intervals all hold at once with 95%% confidence\n",
		   LOSS_FLOOR, pairs);
	puts("setting                        from         to   effect           interval  better");
	for (const Setting *setting = settings; setting < settings + count; setting++) {
		printf("%-24s %10g %10g %+8.3f  %+7.3f to %+6.3f", printable(setting->name), setting->low, setting->high,
			   setting->effect.mean, setting->effect.low, setting->effect.high);
		if (is_clear(setting)) printf("  %g", better_value(setting));
		putchar('\n');
	}
}

static void print_suggestions(const Setting *settings, size_t count) {
	size_t clear = 0;
	for (const Setting *setting = settings; setting < settings + count; setting++)
		if (is_clear(setting))
			printf("%s %s=%.15g", clear++ ? "" : "suggested:", printable(setting->name), better_value(setting));
	puts(clear ? "" : "no effect is clear: more runs, or values further apart, may show one");
}

void print_effects(const Results *results) {
	Words varied = split(results->count ? results->rows[0]->settings : "", ' ');
	size_t count = count_words(varied);
	if (!count) return;
	Setting *settings = zeroed(count, sizeof *settings);
	Estimate *effects = zeroed(count, sizeof *effects);
	for (size_t s = 0; s < count; s++) settings[s].name = split(varied[s], '=')[0];
	Sample sample = pair_runs(results, settings, count);
	if (!fit_slopes(&sample, effects)) {
		printf("\ntoo few pairs of runs to tell the effects apart: %zu\n", sample.rows);
		return;
	}
	for (size_t s = 0; s < count; s++) settings[s].effect = effects[s];
	qsort(settings, count, sizeof *settings, by_falling_effect);
	print_settings(settings, count, sample.rows);
	print_suggestions(settings, count);
}
