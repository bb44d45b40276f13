/* Checks, and a runner that gives every case a process, and so a solver, of its own. */
#ifndef HARNESS_H
#define HARNESS_H

#include <stdbool.h>

#define CHECK(condition) check(condition, #condition, __FILE__, __LINE__)
#define CHECK_NEAR(got, wanted, tolerance) \
	check_near((double)(got), (double)(wanted), tolerance, #got, __FILE__, __LINE__)

void check(bool holds, const char *what, const char *file, int line);
void check_near(double got, double wanted, double tolerance, const char *what, const char *file, int line);

/* Runs test(1) to test(cases), and prints one line: "ok NAME" or "FAIL NAME". A case with no check fails. */
void run_test(const char *name, void (*test)(int seed), int cases);

/* The exit status for main. */
int test_status(void);

#endif
