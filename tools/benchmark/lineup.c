#include "lineup.h"

#include "../common/tool.h"
#include "command.h"
#include "paths.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The path that files next to these results are named after. A pipe or a device has no folder to put them in. */
static char *anchor_of(const char *csv) { return is_stream(csv) ? new_results_path() : text_of("%s", csv); }

static char *folder_of(const Options *options, const char *csv, const char *name) {
	if (options->keep) return name ? text_of("%s/%s", options->keep, name) : text_of("%s", options->keep);
	char *anchor = anchor_of(csv);
	char *folder = name && is_stream(csv) ? text_of("%s.%s.failed", anchor, name) : text_of("%s.failed", anchor);
	free(anchor);
	return folder;
}

/* Takes over `command` and `csv`. Only a solver beside the main one has a `name`. */
static Entrant entrant_of(const Options *options, char **command, char *csv, const char *label, const char *name) {
	char *folder = folder_of(options, csv, name);
	return (Entrant){.rules = {command, options->seconds, folder, options->keep != NULL},
					 .record = {.path = csv, .command = command_line(command), .label = label ? label : ""}};
}

/* RUN.csv gives RUN.NAME.csv. */
static char *path_beside(const char *main_csv, const char *name) {
	char *path = anchor_of(main_csv);
	if (ends_with(path, ".csv")) path[strlen(path) - strlen(".csv")] = '\0';
	char *beside = text_of("%s.%s.csv", path, name);
	free(path);
	return beside;
}

void name_lineup(const Options *options, Lineup *lineup) {
	char *main_csv = options->csv ? text_of("%s", options->csv) : new_results_path();
	for (int b = 0; b < options->beside_count; b++) {
		const Beside *beside = &options->beside[b];
		char *name = b ? text_of("beside%d", b + 1) : text_of("beside");
		char *csv = beside->csv ? text_of("%s", beside->csv) : path_beside(main_csv, name);
		lineup->at[lineup->count++] =
			entrant_of(options, beside_command(beside->program, options->command), csv, beside->label, name);
		free(name);
	}
	lineup->at[lineup->count++] =
		entrant_of(options, with_seed(options->command, NO_SEED), main_csv, options->label, NULL);
}

static void close_entrant(Entrant *entrant) {
	if (!entrant->rules.keep) rmdir(entrant->rules.folder); // only if no case failed
	close_record(&entrant->record);
	free_results(&entrant->results);
	free_command(entrant->rules.command);
	free(entrant->rules.folder);
}

/* A folder for kept files comes first, because the results may be saved in it. */
static bool open_entrant(Entrant *entrant) {
	if (entrant->rules.keep) make_folder(entrant->rules.folder);
	if (!open_record(&entrant->record)) return false;
	make_folder(entrant->rules.folder);
	return true;
}

void open_lineup(Lineup *lineup) {
	for (size_t e = 0; e < lineup->count; e++) {
		if (open_entrant(&lineup->at[e])) continue;
		int cause = errno;
		for (size_t opened = 0; opened < e; opened++) close_entrant(&lineup->at[opened]);
		fail("%s: %s", lineup->at[e].record.path, strerror(cause));
	}
}

void close_lineup(Lineup *lineup) {
	for (size_t e = 0; e < lineup->count; e++) close_entrant(&lineup->at[e]);
}
