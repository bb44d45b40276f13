#include "solvers.h"

#include "../../common/tool.h"
#include "../system/command.h"
#include "../system/paths.h"
#include "resume.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The path that files next to these results are named after. A pipe or a device has no folder to put them in. */
static char *anchor_of(const char *csv) { return is_stream(csv) ? new_results_path() : text_of("%s", csv); }

static char *folder_of(const Setup *setup, const char *csv, const char *name) {
	if (setup->keep) return name ? text_of("%s/%s", setup->keep, name) : text_of("%s", setup->keep);
	char *anchor = anchor_of(csv);
	char *folder = name && is_stream(csv) ? text_of("%s.%s.failed", anchor, name) : text_of("%s.failed", anchor);
	free(anchor);
	return folder;
}

/* Takes over `command` and `csv`. Only a solver beside the main one has a `name`. */
static Solver solver_of(const Setup *setup, char **command, char *csv, const char *label, const char *name) {
	char *folder = folder_of(setup, csv, name);
	Build build = take_build(command);
	Solver solver = {.rules = {command, setup->seconds, folder, setup->keep != NULL, build}, .file.path = csv};
	solver.file.rows.origin = (Origin){.label = text_of("%s", label ? label : ""),
									   .command = command_line(command),
									   .build = build.checksum,
									   .seconds = setup->seconds};
	return solver;
}

/* RUN.csv gives RUN.NAME.csv. */
static char *path_beside(const char *main_csv, const char *name) {
	char *path = anchor_of(main_csv);
	if (ends_with(path, ".csv")) path[strlen(path) - strlen(".csv")] = '\0';
	char *beside = text_of("%s.%s.csv", path, name);
	free(path);
	return beside;
}

static void name_solvers(const Setup *setup, Solvers *solvers) {
	char *main_csv = setup->csv ? text_of("%s", setup->csv) : new_results_path();
	for (int b = 0; b < setup->beside_count; b++) {
		const Beside *beside = &setup->beside[b];
		char *name = b ? text_of("beside%d", b + 1) : text_of("beside");
		char *csv = beside->csv ? text_of("%s", beside->csv) : path_beside(main_csv, name);
		solvers->at[solvers->count++] =
			solver_of(setup, beside_command(beside->program, setup->command), csv, beside->label, name);
		free(name);
	}
	solvers->at[solvers->count++] = solver_of(setup, with_seed(setup->command, NO_SEED), main_csv, setup->label, NULL);
}

static void refuse_if_same(const char *csv, const char *source, const char *what) {
	if (is_same_file(csv, source)) fail("the results would overwrite %s, which is %s: save them elsewhere", csv, what);
}

static void check_results_file(const Solver *own, const Solvers *solvers, const Cases *cases) {
	const char *csv = own->file.path;
	for (const Case *chosen = cases->at; chosen < cases->at + cases->count; chosen++)
		if (*chosen->path) refuse_if_same(csv, chosen->path, "an instance");
	for (const Solver *solver = solvers->at; solver < solvers->at + solvers->count; solver++) {
		refuse_if_same(csv, solver->rules.command[0], "a solver");
		if (solver != own) refuse_if_same(csv, solver->file.path, "for another solver's results");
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

static void refuse_overwrites(const Solvers *solvers, const Cases *cases, const char *rerun) {
	for (const Solver *solver = solvers->at; solver < solvers->at + solvers->count; solver++) {
		if (rerun) refuse_if_same(solver->file.path, rerun, "the file being rerun");
		check_results_file(solver, solvers, cases);
		if (solver->rules.keep) check_kept_files(&solver->rules, cases);
	}
}

static void close_solver(Solver *solver) {
	if (solver->file.stream && !solver->rules.keep) rmdir(solver->rules.folder); // only if no case failed
	close_results_file(&solver->file);
	free_results(&solver->results);
	free_build(&solver->rules.build);
	free_command(solver->rules.command);
	free(solver->rules.folder);
}

/* A folder for kept files comes first, because the results may be saved in it. */
static bool open_solver(Solver *solver) {
	if (solver->rules.keep) make_folder(solver->rules.folder);
	if (!open_results_file(&solver->file)) return false;
	make_folder(solver->rules.folder);
	return true;
}

void close_solvers(Solvers *solvers) {
	for (size_t s = 0; s < solvers->count; s++) close_solver(&solvers->at[s]);
	solvers->count = 0;
}

static _Noreturn void give_up(Solvers *solvers, const Solver *culprit, const char *what, const char *cause) {
	static char *message;
	message = text_of("%s: %s%s", culprit->file.path, what, cause);
	close_solvers(solvers);
	fail("%s", message);
}

/* Returns false if another benchmark, which began in the same second, took a name that was made up for this one. */
static bool open_files(Solvers *solvers, bool has_made_up_names) {
	for (Solver *solver = solvers->at; solver < solvers->at + solvers->count; solver++) {
		if (open_solver(solver)) continue;
		if (errno != EWOULDBLOCK) give_up(solvers, solver, "", strerror(errno));
		if (!has_made_up_names) give_up(solvers, solver, "", "another benchmark is saving its results there");
		close_solvers(solvers);
		return false;
	}
	return true;
}

void open_solvers(Solvers *solvers, const Setup *setup, const Tasks *tasks, const char *rerun) {
	enum { MOST_TRIES = 100 };
	int tries = 0;
	do {
		name_solvers(setup, solvers);
		refuse_overwrites(solvers, &tasks->cases, rerun);
	} while (!open_files(solvers, !setup->csv && ++tries < MOST_TRIES));
	for (Solver *solver = solvers->at; solver < solvers->at + solvers->count; solver++) {
		Fault fault;
		solver->file.rows.origin.planned = tasks->count;
		if (setup->resume && !resume_file(&solver->file, tasks, &fault))
			give_up(solvers, solver, "cannot resume: ", fault.text);
	}
}
