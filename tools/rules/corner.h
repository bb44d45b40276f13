/* The corner family: each trait of an instance is either ordinary or at an extreme of the judge's bounds. */
#ifndef CORNER_H
#define CORNER_H

#include <stdint.h>
#include <stdio.h>

void write_corner(FILE *out, uint64_t *state);

#endif
