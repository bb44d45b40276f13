/* The solvers of one benchmark, each with its own files. Those of --beside come first, and the command's last. */
#ifndef LINEUP_H
#define LINEUP_H

#include "options.h"
#include "record.h"
#include "trial.h"

typedef struct {
	Rules rules;
	Record record;
	Results results;
} Entrant;

typedef struct {
	Entrant at[MOST_RUNS];
	size_t count;
} Lineup;

/* Names everyone's files, and makes none of them. */
void name_lineup(const Options *options, Lineup *lineup);

void open_lineup(Lineup *lineup);
void close_lineup(Lineup *lineup);

#endif
