/* The list of the saved runs. */
#include "report.h"

#include <stdlib.h>
#include <time.h>

/* That of its last result. */
static time_t date_of(const char *path) { return facts_of(path).st_mtime; }

static int by_date(const void *first, const void *second) {
	const char *a = *(Words)first, *b = *(Words)second;
	if (date_of(a) != date_of(b)) return date_of(a) < date_of(b) ? -1 : 1;
	return natural_order(a, b);
}

static const char *or_dash(const char *text) { return *text ? printable(text) : "-"; }

static void print_saved_run(const Results *saved) {
	char date[32];
	time_t seconds = date_of(saved->path);
	size_t failed = 0;
	Group all = all_of(saved->case_count);
	strftime(date, sizeof date, "%Y-%m-%d %H:%M", localtime(&seconds));
	for (size_t c = 0; c < saved->case_count; c++) failed += saved->cases[c]->failures > 0;
	printf("%s  %-24s %-16s %6zu %7zu %12.1f  %s%s\n", date, or_dash(saved->origin.label),
		   or_dash(budget_of(&saved->origin.identity)), saved->case_count, failed, mean_loss(saved->cases, &all),
		   printable(saved->path), is_partial(saved) ? " (partial)" : "");
}

void print_saved_runs(void) {
	Words paths = saved_paths("");
	size_t listed = 0;
	qsort((void *)paths, count_words(paths), sizeof *paths, by_date);
	for (; *paths; paths++) {
		const void *mark = mark_memory();
		const Results *saved = read_saved_run(*paths, true);
		if (saved && !listed++)
			puts("date              label                    budget            cases  failed    mean loss  file");
		if (saved) print_saved_run(saved);
		release_memory(mark);
	}
	if (!listed) puts("no run is saved in this folder or under results/");
}
