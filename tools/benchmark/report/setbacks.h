/* A setback is a case on which one run failed or collapsed more often than another. */
#ifndef SETBACKS_H
#define SETBACKS_H

#include "pairing.h"

bool has_setback(const Pairing *pairing, int run, int rival, const Group *group);

/* The cases on which a run has a setback against any of the others. */
size_t count_setbacks(const Pairing *pairing, int run);

/* A warning for each run with setbacks, or with zeros on cases that are not compared. */
void print_setbacks(const Pairing *pairing);

#endif
