#include "run.h"

#include "../common/tool.h"
#include "command.h"
#include "compare.h"
#include "overwrites.h"
#include "pool.h"
#include "process.h"

#include <stdlib.h>
#include <string.h>

enum { EXIT_INTERRUPTED = 130 };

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

static int status_of(const Lineup *lineup, const Agenda *agenda) {
	int status = EXIT_SUCCESS;
	for (const Entrant *entrant = lineup->at; entrant < lineup->at + lineup->count; entrant++) {
		if (entrant->results.count < agenda->count) return was_interrupted() ? EXIT_INTERRUPTED : EXIT_TROUBLE;
		for (size_t r = 0; r < entrant->results.count; r++)
			if (entrant->results.at[r].verdict != OK) status = EXIT_INVALID;
	}
	return status;
}

static void print_summaries(const Lineup *lineup, const Layout *layout) {
	for (const Entrant *entrant = lineup->at; entrant < lineup->at + lineup->count; entrant++) {
		if (!entrant->results.count) continue;
		if (lineup->count > 1) printf("%c: %s\n", 'A' + (int)(entrant - lineup->at), entrant->record.command);
		print_summary(&entrant->results, layout);
		if (lineup->count > 1) putchar('\n');
	}
	finish_output();
}

static void mention_files(const Entrant *entrant, const Agenda *agenda) {
	const char *path = entrant->record.path;
	if (!entrant->results.count) {
		fprintf(stderr, "no result, so nothing was saved in %s\n", path);
		return;
	}
	fprintf(stderr, "%zu of %zu %s saved in %s\n", entrant->results.count, agenda->count,
			task_noun(agenda, agenda->count), path);
	if (entrant->rules.keep) suggest_view(&entrant->rules, &agenda->cases, &entrant->results);
}

static void compare_lineup(const Lineup *lineup, const Layout *layout) {
	static Field field;
	for (; (size_t)field.runs < lineup->count; field.runs++) {
		const Entrant *entrant = &lineup->at[field.runs];
		field.paths[field.runs] = entrant->record.path;
		field.results[field.runs] = entrant->results;
		field.results[field.runs].label = text_of("%s", entrant->record.label);
		field.results[field.runs].command = entrant->record.command;
	}
	if (pair_cases(&field)) print_field(&field, layout);
	finish_output();
}

static int run_lineup(Lineup *lineup, const Agenda *agenda, const Options *options) {
	run_agenda(agenda, lineup, options->jobs);
	int status = status_of(lineup, agenda);
	if (status != EXIT_TROUBLE) print_summaries(lineup, &options->layout);
	for (size_t e = 0; e < lineup->count; e++) mention_files(&lineup->at[e], agenda);
	if (status != EXIT_TROUBLE && lineup->count > 1) compare_lineup(lineup, &options->layout);
	return status;
}

int run_benchmark(const Options *options) {
	static Agenda agenda;
	static Lineup lineup;
	draw_up_agenda(options, &agenda);
	if (!agenda.count) {
		fprintf(stderr, "%s has no case to rerun: none is below the ceiling\n", options->rerun);
		return EXIT_SUCCESS;
	}
	name_lineup(options, &lineup);
	refuse_overwrites(&lineup, &agenda.cases, options->rerun);
	open_lineup(&lineup);
	int status = run_lineup(&lineup, &agenda, options);
	close_lineup(&lineup);
	free_agenda(&agenda);
	return status;
}
