#include "harness.h"

#include <math.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

enum { HUNG = 120 }; // seconds: only to end an endless loop

static int failures;

void check(bool holds, const char *what, const char *file, int line) {
	if (holds) return;
	fprintf(stderr, "%s:%d: expected %s\n", file, line, what);
	_exit(1);
}

void check_near(double got, double wanted, double tolerance, const char *what, const char *file, int line) {
	if (fabs(got - wanted) <= tolerance) return;
	fprintf(stderr, "%s:%d: %s is %.15g, not %.15g within %g\n", file, line, what, got, wanted, tolerance);
	_exit(1);
}

static bool passes(void (*test)(int seed), int seed) {
	int status = 1;
	fflush(NULL);
	pid_t child = fork();
	if (child == 0) {
		alarm(HUNG);
		test(seed);
		_exit(0);
	}
	return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

void run_test(const char *name, void (*test)(int seed), int cases) {
	for (int seed = 1; seed <= cases; seed++) {
		if (passes(test, seed)) continue;
		printf("FAIL %s (case %d)\n", name, seed);
		failures++;
		return;
	}
	printf("ok %s\n", name);
}

int test_status(void) { return failures > 0; }
