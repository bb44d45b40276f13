/* bench: runs a solver on many cases, and shows and compares saved runs. */
#include "../common/tool.h"
#include "compare.h"
#include "options.h"
#include "pool.h"
#include "process.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { EXIT_INTERRUPTED = 130 };

static void list_rerun(const Options *options, Cases *cases) {
	static Results saved;
	static Tallies tallies;
	read_results(options->rerun, &saved);
	tallies = tally_up(&saved);
	sort_worst_first(tallies.at, tallies.count);
	for (size_t t = 0; t < tallies.count; t++)
		if (options->worst_given ? t < options->layout.worst : tallies.at[t].loss > 1)
			list_saved(cases, &tallies.at[t], options->folder);
	free(tallies.at);
	free_results(&saved);
}

static void list_cases(const Options *options, Cases *cases) {
	if (options->rerun)
		list_rerun(options, cases);
	else if (options->folder)
		list_folder(cases, options->folder);
	else
		list_generated(cases, options->families, options->seeds);
}

/* Kept files would overwrite instances that lay in the same folder. */
static void prepare_keeping(const char *folder, const Cases *cases) {
	make_folder(folder);
	char *whole = realpath(folder, NULL);
	size_t length = whole ? strlen(whole) : 0;
	for (const Case *chosen = cases->at; whole && chosen < cases->at + cases->count; chosen++)
		if (!strncmp(chosen->path, whole, length) && strrchr(chosen->path, '/') == chosen->path + length)
			fail("--keep needs another folder than that of the instances");
	free(whole);
}

static void suggest_view(const Rules *rules, const Cases *cases, const Results *results) {
	Tallies tallies = tally_up(results);
	sort_worst_first(tallies.at, tallies.count);
	const Result *worst = tallies.at->worst;
	const Case *chosen = cases->at;
	while (strcmp(chosen->name, worst->name) != 0) chosen++;
	fputs("to see the worst case: tools/view", stderr);
	for (int file = 0; file < 2; file++) {
		char *path = trial_path(rules, chosen, file ? worst->seed : NO_SEED, file ? "out" : "in");
		char *word = shell_word(path);
		fprintf(stderr, " %s", word);
		free(word);
		free(path);
	}
	fputs(" > page.html\n", stderr);
	free(tallies.at);
}

static int status_of(const Results *results, size_t runs) {
	if (results->count < runs) return was_interrupted() ? EXIT_INTERRUPTED : EXIT_TROUBLE;
	for (size_t r = 0; r < results->count; r++)
		if (results->at[r].verdict != OK) return EXIT_INVALID;
	return 0;
}

static int run(const Options *options, const Cases *cases) {
	static Record record;
	Results results = {0};
	Rules rules = options->rules;
	size_t runs = cases->count * (size_t)rules.repeats;
	if (rules.keep) prepare_keeping(rules.folder, cases);
	record = open_record(options->csv, options->label, rules.command);
	char *failed = text_of("%s.failed", record.path);
	if (!rules.keep) make_folder(rules.folder = failed);
	run_cases(&rules, cases, options->jobs, &record, &results);
	rmdir(failed); // only if nothing was kept
	int status = status_of(&results, runs);
	if (status != EXIT_TROUBLE && results.count) print_summary(&results, &options->layout);
	finish_output();
	if (results.count)
		fprintf(stderr, "%zu of %zu %s saved in %s\n", results.count, runs, rules.repeats > 1 ? "runs" : "cases",
				record.path);
	else
		fprintf(stderr, "no result, so nothing was saved in %s\n", record.path);
	if (rules.keep && results.count) suggest_view(&rules, cases, &results);
	close_record(&record);
	free(failed);
	free_results(&results);
	return status;
}

static int benchmark(const Options *options) {
	static Cases cases;
	list_cases(options, &cases);
	if (!cases.count) fprintf(stderr, "%s has no case to rerun: none is below the ceiling\n", options->rerun);
	int status = cases.count ? run(options, &cases) : 0;
	free_cases(&cases);
	return status;
}

static void show(const Options *options) {
	static Results results;
	read_results(options->files[0], &results);
	if (results.count && *results.label) printf("label: %s\n", results.label);
	if (results.count && *results.command) printf("command: %s\n\n", results.command);
	print_summary(&results, &options->layout);
}

static void compare(const Options *options) {
	static Field field;
	for (; field.runs < options->file_count; field.runs++) {
		field.paths[field.runs] = options->files[field.runs];
		read_results(field.paths[field.runs], &field.results[field.runs]);
	}
	if (!pair_cases(&field)) fail("the runs have no case in common");
	if (field.runs == 2)
		print_comparison(&field, &options->layout);
	else
		print_ranking(&field, &options->layout);
}

int main(int argc, char **argv) {
	static Options options;
	options = parse_options(argc, argv);
	if (options.verb == RUN) return benchmark(&options);
	if (options.verb == SHOW)
		show(&options);
	else
		compare(&options);
	finish_output();
	return 0;
}
