/* A benchmark from start to end. */
#ifndef RUN_H
#define RUN_H

#include "options.h"

/* Returns the exit status. */
int run_benchmark(const Options *options);

#endif
