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
	Beside beside[MOST_RUNS - 1];
	int beside_count;
} Setup;

typedef struct {
	Rules rules;
	ResultsFile file;
	Results results;
} Solver;

typedef struct {
	Solver at[MOST_RUNS];
	size_t count;
} Solvers;

/* Names everyone's files, and makes none of them. */
void name_solvers(const Setup *setup, Solvers *solvers);

/* Fails if results or kept files would replace the run to rerun, an instance, a solver or other results. */
void refuse_overwrites(const Solvers *solvers, const Cases *cases, const char *rerun);

void open_solvers(Solvers *solvers);
void close_solvers(Solvers *solvers);

#endif
