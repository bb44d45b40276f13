/* The runs of each case, with their solver seeds and their settings. */
#include "bench.h"

#include "../common/hash.h"
#include "../common/random.h"

#include <string.h>

static void add_repeats(Plan *plan, const Options *options) {
	for (size_t c = 0; c < plan->case_count; c++)
		for (int repeat = 0; repeat == 0 || repeat < options->repeats; repeat++)
			add_task(plan, plan->cases[c], options->repeats > 1 ? first_seed(options->command) + repeat : NO_SEED, "");
}

/* A case's runs come in pairs, whose second has every setting the other way. The difference within a pair is then free
 * of the case's own difficulty, and of whatever two settings do only together. */
static const char *draw_settings(Words varied, const char *case_name, size_t run) {
	uint64_t state = hash_word(hash_text(EMPTY_HASH, case_name), run / 2);
	size_t size = 1;
	for (Words setting = varied; *setting; setting++) size += strlen(*setting);
	char *settings = zeroed(size, 1), *end = settings;
	for (; *varied; varied++) {
		const char *name = *varied, *first = strchr(name, '=') + 1, *second = strchr(name, ',') + 1;
		const char *value = (size_t)random_whole(&state, 0, 1) == run % 2 ? first : second;
		end += sprintf(end, "%s%.*s%.*s", end > settings ? " " : "", (int)(first - name), name,
					   (int)strcspn(value, ","), value);
	}
	return settings;
}

/* The pairs of runs are shared out evenly, so if they are fewer than the cases, some cases get none. */
static void add_varied_runs(Plan *plan, const Options *options) {
	size_t pairs = (options->runs + 1) / 2, cases = plan->case_count;
	for (size_t c = 0; c < cases; c++) {
		const Result *chosen = plan->cases[c];
		size_t runs = 2 * ((c + 1) * pairs / cases - c * pairs / cases);
		for (size_t run = 0; run < runs; run++)
			add_task(plan, chosen, first_seed(options->command) + (long)run,
					 draw_settings(options->varied, chosen->name, run));
	}
}

void list_tasks(Plan *plan, const Options *options) {
	if (options->runs)
		add_varied_runs(plan, options);
	else
		add_repeats(plan, options);
}
