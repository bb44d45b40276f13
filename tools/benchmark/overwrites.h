/* Keeps a benchmark from writing over a file that it needs. */
#ifndef OVERWRITES_H
#define OVERWRITES_H

#include "cases.h"
#include "lineup.h"

/* Fails if results or kept files would replace the run to rerun, an instance, a solver or other results. */
void refuse_overwrites(const Lineup *lineup, const Cases *cases, const char *rerun);

#endif
