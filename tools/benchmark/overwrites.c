#include "overwrites.h"

#include "../common/tool.h"
#include "paths.h"

#include <stdlib.h>

static void refuse_if_same(const char *csv, const char *source, const char *what) {
	if (is_same_file(csv, source)) fail("the results would overwrite %s, which is %s: save them elsewhere", csv, what);
}

static void check_record(const Entrant *own, const Lineup *lineup, const Cases *cases) {
	const char *csv = own->record.path;
	for (const Case *chosen = cases->at; chosen < cases->at + cases->count; chosen++)
		if (*chosen->path) refuse_if_same(csv, chosen->path, "an instance");
	for (const Entrant *entrant = lineup->at; entrant < lineup->at + lineup->count; entrant++) {
		refuse_if_same(csv, entrant->rules.command[0], "a solver");
		if (entrant != own) refuse_if_same(csv, entrant->record.path, "for another solver's results");
	}
}

static void check_kept_files(const Rules *rules, const Cases *cases) {
	for (const Case *chosen = cases->at; chosen < cases->at + cases->count; chosen++) {
		char *namesake = text_of("%s/%s", rules->folder, chosen->name),
			 *copy = trial_path(rules, chosen, NO_SEED, "in");
		bool among_them = *chosen->path && (is_same_file(namesake, chosen->path) || is_same_file(copy, chosen->path));
		free(namesake);
		free(copy);
		if (among_them) fail("--keep needs another folder than that of the instances");
	}
}

void refuse_overwrites(const Lineup *lineup, const Cases *cases, const char *rerun) {
	for (const Entrant *entrant = lineup->at; entrant < lineup->at + lineup->count; entrant++) {
		if (rerun) refuse_if_same(entrant->record.path, rerun, "the file being rerun");
		check_record(entrant, lineup, cases);
		if (entrant->rules.keep) check_kept_files(&entrant->rules, cases);
	}
}
