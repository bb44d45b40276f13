/* The tables of one run, and the list of all that are saved. */
#include "report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

// ==== Groups of cases

static const char *const GROUPING_NAMES[GROUPINGS] = {"family", "n", "T", "supply"};

/* Each band holds the values up to its edge. The last has none. */
enum { BANDS = 6 };
static const double EDGES[GROUPINGS][BANDS - 1] = {{0}, {3, 10, 25, 50, 75}, {3, 6, 25, 50, 75}, {1.25, 4, 8, 32, 128}};

Grouping grouping_named(const char *name) {
	for (int grouping = 0; grouping < GROUPINGS; grouping++)
		if (!strcmp(name, GROUPING_NAMES[grouping])) return (Grouping)grouping;
	fail("--by takes family, n, T or supply (which is sum(L)/c), not '%s'", name);
}

const char *heading_of(Grouping grouping) { return grouping == BY_SUPPLY ? "sum(L)/c" : GROUPING_NAMES[grouping]; }

static void add_member(Group *group, size_t place) {
	group->places = with_room(group->places, group->count, sizeof place);
	group->places[group->count++] = place;
}

Group all_of(size_t count) {
	Group all = {.label = "all"};
	for (size_t place = 0; place < count; place++) add_member(&all, place);
	return all;
}

static size_t band_of(Fingerprint instance, Grouping grouping) {
	size_t band = 0;
	double value = (double)(grouping == BY_BUYERS ? instance.buyers : instance.days);
	if (grouping == BY_SUPPLY) value = (double)instance.room / (double)(instance.boxes ? instance.boxes : 1);
	while (band < BANDS - 1 && value > EDGES[grouping][band]) band++;
	return band;
}

/* These two fill in `groups`, and return how many there are. */
static size_t group_by_band(Record *const *cases, size_t count, Grouping grouping, Group *groups) {
	size_t made = 0;
	for (size_t band = 0; band < BANDS; band++) {
		bool last = band == BANDS - 1;
		Group group = {.label = text_of("%s %g", last ? "over" : "up to", EDGES[grouping][band - last])};
		for (size_t place = 0; place < count; place++)
			if (band_of(cases[place]->worst->instance, grouping) == band) add_member(&group, place);
		if (group.count) groups[made++] = group;
	}
	return made;
}

static size_t group_by_family(Record *const *cases, size_t count, Group *groups) {
	Index families = {0};
	size_t made = 0;
	for (size_t place = 0; place < count; place++) {
		const char *family = cases[place]->worst->family;
		if (!look_up(&families, family, 0)) file_under(&families, family, 0, &groups[made++]);
		Group *group = look_up(&families, family, 0);
		group->label = family;
		add_member(group, place);
	}
	return made;
}

const Group *groups_of(Record *const *cases, size_t count, Grouping grouping) {
	Group *groups = zeroed(count + 2, sizeof *groups);
	size_t made =
		grouping == BY_FAMILY ? group_by_family(cases, count, groups) : group_by_band(cases, count, grouping, groups);
	if (count) groups[made] = all_of(count);
	return groups;
}

double mean_loss(Record *const *cases, const Group *group) {
	double sum = 0;
	for (size_t m = 0; m < group->count; m++) sum += cases[group->places[m]]->loss;
	return sum / (double)group->count;
}

double mean_spread(Record *const *cases, const Group *group) {
	double sum = 0, repeated = 0;
	for (size_t m = 0; m < group->count; m++) {
		const Record *record = cases[group->places[m]];
		if (record->count < 2) continue;
		sum += spread_of(record);
		repeated++;
	}
	return repeated > 0 ? sum / repeated : NAN;
}

const char *spread_text(double spread, int decimals) { return isnan(spread) ? "-" : text_of("%.*f", decimals, spread); }

// ==== What each setting of a --vary does to the loss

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
		printf("%-24s %10g %10g %+8.3f  %+7.3f to %+6.3f", setting->name, setting->low, setting->high,
			   setting->effect.mean, setting->effect.low, setting->effect.high);
		if (is_clear(setting)) printf("  %g", better_value(setting));
		putchar('\n');
	}
}

static void print_suggestions(const Setting *settings, size_t count) {
	size_t clear = 0;
	for (const Setting *setting = settings; setting < settings + count; setting++)
		if (is_clear(setting)) printf("%s %s=%.15g", clear++ ? "" : "suggested:", setting->name, better_value(setting));
	puts(clear ? "" : "no effect is clear: more runs, or values further apart, may show one");
}

/* A table, and a last line with the values that are clearly better. Prints nothing unless the runs were varied. */
static void print_effects(const Results *results) {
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

// ==== The summary

/* The most that any of its runs took. */
static Usage peak_usage(const Record *record) {
	Usage peak = {0};
	for (size_t r = 0; r < record->count; r++) {
		peak.wall = fmax(peak.wall, record->runs[r]->wall);
		peak.cpu = fmax(peak.cpu, record->runs[r]->cpu);
		if (record->runs[r]->memory > peak.memory) peak.memory = record->runs[r]->memory;
	}
	return peak;
}

static void print_group(const Results *results, const Group *group) {
	size_t count = group->count, at_ceiling = 0, failed = 0;
	double *losses = zeroed(count, sizeof *losses), slowest = 0;
	for (size_t m = 0; m < count; m++) {
		const Record *record = results->cases[group->places[m]];
		losses[m] = record->loss;
		at_ceiling += record->loss <= CEILING;
		failed += record->failures > 0;
		slowest = fmax(slowest, peak_usage(record).wall);
	}
	sort_values(losses, count);
	double median = (losses[(count - 1) / 2] + losses[count / 2]) / 2;
	printf("%-12s %6zu %12.1f %12.1f %8zu %7zu %8.2f", group->label, count, mean_loss(results->cases, group), median,
		   at_ceiling, failed, slowest);
	if (has_repeats(results)) printf(" %10s", spread_text(mean_spread(results->cases, group), 1));
	putchar('\n');
}

static void print_table(const Results *results, Grouping grouping) {
	printf("%s%-12s  cases    mean loss  median loss  ceiling  failed  slowest%s\n", grouping == BY_FAMILY ? "" : "\n",
		   heading_of(grouping), has_repeats(results) ? "     spread" : "");
	for (const Group *group = groups_of(results->cases, results->case_count, grouping); group->label; group++)
		print_group(results, group);
}

static void print_worst(const Results *results, size_t most) {
	Record **sorted = worst_first(results, false);
	printf("\nworst cases          loss%s    n    T        c   wall    cpu    MiB  verdict\n",
		   has_repeats(results) ? "   spread   lowest  highest" : "");
	for (size_t rank = 0; rank < results->case_count && rank < most; rank++) {
		const Record *record = sorted[rank];
		const Result *worst = record->worst;
		Usage peak = peak_usage(record);
		printf("%-16s %8.0f", worst->name, record->loss);
		if (has_repeats(results))
			printf(" %8s %8ld %8ld", spread_text(spread_of(record), 0), record->lowest, loss_of(worst));
		printf(" %4ld %4ld %8ld %6.2f %6.2f %6.1f  %s\n", worst->instance.buyers, worst->instance.days,
			   worst->instance.boxes, peak.wall, peak.cpu, (double)peak.memory / 1024, VERDICT_NAMES[worst->verdict]);
	}
}

static void print_gap(const Results *results, const Record *record) {
	const void *mark = mark_memory();
	const char *schedule = best_schedule(results, record);
	printf("%-16s %8.0f %8.0f %8ld  %s, %s\n", record->worst->name, gap_of(record), record->loss, record->best,
		   record->best_path ? record->best_path : "this one", schedule ? printable(schedule) : "not kept");
	release_memory(mark);
}

static void print_gaps(const Results *results, size_t most) {
	Record **sorted = worst_first(results, true);
	size_t behind = 0, count = results->case_count;
	double sum = 0;
	for (; behind < count && gap_of(sorted[behind]) > 0; behind++) sum += gap_of(sorted[behind]);
	printf("\nbehind the best saved loss with this budget: %zu of %zu case%s, for a mean gap of %.1f over all\n",
		   behind, count, plural(count), sum / (double)count);
	if (behind) puts("largest gaps          gap     loss     best  best run, and its schedule");
	for (size_t rank = 0; rank < behind && rank < most; rank++) print_gap(results, sorted[rank]);
}

void print_summary(Results *results, const Layout *layout) {
	for (Grouping grouping = BY_FAMILY; grouping < GROUPINGS; grouping++)
		if (grouping == BY_FAMILY || layout->by[grouping]) print_table(results, grouping);
	if (layout->worst && results->count) {
		if (recall_bests(results, layout->by_gap) || layout->by_gap) print_gaps(results, layout->worst);
		if (!layout->by_gap) print_worst(results, layout->worst);
	}
	print_effects(results);
}

// ==== The list

/* That of its last result. */
static time_t date_of(const char *path) { return facts_of(path).st_mtime; }

static int by_date(const void *first, const void *second) {
	const char *a = *(Words)first, *b = *(Words)second;
	if (date_of(a) != date_of(b)) return date_of(a) < date_of(b) ? -1 : 1;
	return natural_order(a, b);
}

static void print_saved_run(const Results *saved) {
	char date[32];
	time_t seconds = date_of(saved->path);
	Group all = all_of(saved->case_count);
	strftime(date, sizeof date, "%Y-%m-%d %H:%M", localtime(&seconds));
	printf("%s  %-24s %6zu %12.1f  %s%s\n", date, *saved->origin.label ? printable(saved->origin.label) : "-",
		   saved->case_count, mean_loss(saved->cases, &all), printable(saved->path),
		   is_partial(saved) ? " (partial)" : "");
}

void print_saved_runs(void) {
	Words paths = saved_paths("");
	size_t listed = 0;
	qsort((void *)paths, count_words(paths), sizeof *paths, by_date);
	for (; *paths; paths++) {
		const void *mark = mark_memory();
		const Results *saved = read_saved_run(*paths, true);
		if (saved && !listed++) puts("date              label                     cases    mean loss  file");
		if (saved) print_saved_run(saved);
		release_memory(mark);
	}
	if (!listed) puts("no run is saved in this folder or under results/");
}
