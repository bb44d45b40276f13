/* The rules, straight from the statement, and instances to apply them to. Nothing here is shared with solution.c. */
#ifndef RULES_H
#define RULES_H

#include "../common/tool.h"

#include <stdint.h>
#include <stdio.h>

enum { MOST = 100, TOP_SCORE = 10000000 }; // MOST buyers, and as many days

/* The judge's other bounds. Those of the coefficients are in units of 0.00001, their last decimal. */
enum { TOP_PRICE = 1000000000, TOP_LIMIT = 100000, TOP_BOXES = 1000000 };
enum { UNITS_IN_ONE = 100000, TOP_K = 1000000, TOP_EPS = 5000, TOP_ALPHA = 2500, TOP_BETA = 6000 };

typedef struct {
	int buyers, days;
	long boxes, limit[MOST];
	long double first_price[MOST], k[MOST][MOST], eps[MOST][MOST], beta[MOST];
	long double alpha[MOST][MOST][MOST]; // [later buyer][earlier buyer][day]
} Instance;

typedef struct {
	long boxes[MOST][MOST]; // [day][buyer]
} Sales;

typedef struct {
	long double price[MOST + 1][MOST]; // [day][buyer]
	long double error; // the sum over buyers
	long score;
} Outcome;

// ==== model.c

void play_in_double(const Instance *instance, const Sales *sales, Outcome *outcome);
void play_in_long_double(const Instance *instance, const Sales *sales, Outcome *outcome);

/* The judge's floating type is unknown, so this is the lower of the two scores. */
long score_of(const Instance *instance, const Sales *sales);

/* Of its values, to twelve decimals, and so the same however its file was saved. */
uint64_t checksum_of(const Instance *instance);

/* Each of the judge's bounds that it breaks, like "c = 0 (at least 1)". It is empty if there is none. */
const char *broken_bounds(const Instance *instance);

// ==== files.c

/* After a good read, the reason holds a warning or nothing. Values beyond the judge's bounds are taken. */
bool read_instance(const char *path, Instance *instance, Reason *reason);

/* Returns whether the file holds a valid schedule for the instance. */
bool read_sales(const char *path, const Instance *instance, Sales *sales, Reason *reason);

/* For tools called as TOOL INPUT OUTPUT. Fails on anything but an invalid schedule, for which it returns false. */
bool read_operands(int argc, char **argv, Instance *instance, Sales *sales, Reason *reason);

// ==== families.c: the benchmark's instances, which are this project's own and not the contest's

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
