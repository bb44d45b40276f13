/* The mixed family: each instance first draws its own ranges and shapes, within the judge's bounds. */
#ifndef MIXED_H
#define MIXED_H

#include <stdint.h>
#include <stdio.h>

void write_mixed(FILE *out, uint64_t *state);

#endif
