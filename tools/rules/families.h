/* The benchmark's families of instances. They are this project's own, not the contest's. */
#ifndef FAMILIES_H
#define FAMILIES_H

#include <stdint.h>
#include <stdio.h>

/* A family's number is part of its seed, so the order is fixed. The standard cases end before MIXED. */
typedef enum {
	UNIFORM,
	NORMAL,
	SKEWED,
	LARGEST,
	SCARCE,
	SHORT,
	GLUT,
	CHEAP,
	TINY,
	DRIFT,
	MIXED,
	CORNER,
	CHAOS,
	FAMILIES
} Family;

extern const char *const FAMILY_NAMES[FAMILIES];

/* These two fail, with the choices, on a bad name or seed. */
Family family_named(const char *name);
uint64_t seed_named(const char *text);

void write_instance(FILE *out, Family family, uint64_t seed);

#endif
