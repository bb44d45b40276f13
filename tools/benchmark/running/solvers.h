/* The solvers of one benchmark, each with its own files. Those of --beside come first, and the command's last. */
#ifndef SOLVERS_H
#define SOLVERS_H

#include "../report/pairing.h"
#include "../results/saving.h"
#include "trial.h"

typedef struct {
	const char *program, *csv, *label; // the last two may be NULL
} Beside;

/* What the command line says about the solvers. */
typedef struct {
	char *const *command;
	const char *csv, *label, *keep; // NULL if not given
	double seconds; // the time limit
	bool resume;
	Beside beside[MOST_RUNS - 1];
	int beside_count;
} Setup;

typedef struct {
	Rules rules;
	ResultsFile file;
	Results results; // those of the file, in the order of the tasks
} Solver;

typedef struct {
	Solver at[MOST_RUNS];
	size_t count;
} Solvers;

/* Opens everyone's files. Fails if results or kept files would replace an instance, a solver, other results or the
 * file `rerun`, which may be NULL. */
void open_solvers(Solvers *solvers, const Setup *setup, const Tasks *tasks, const char *rerun);
void close_solvers(Solvers *solvers);

#endif
