#include "harness.h"

#include <math.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

enum { HUNG = 120 }; // seconds: only to end an endless loop

enum { PASSED, FAILED, CHECKED_NOTHING = 77 }; // how a case's process ends

static int tests, failures;
static bool has_checked;

void check(bool holds, const char *what, const char *file, int line) {
	has_checked = true;
	if (holds) return;
	fprintf(stderr, "%s:%d: expected %s\n", file, line, what);
	_exit(FAILED);
}

void check_near(double got, double wanted, double tolerance, const char *what, const char *file, int line) {
	has_checked = true;
	if (fabs(got - wanted) <= tolerance) return;
	fprintf(stderr, "%s:%d: %s is %.15g, not %.15g within %g\n", file, line, what, got, wanted, tolerance);
	_exit(FAILED);
}

static int run_case(void (*test)(int seed), int seed) {
	int status = 0;
	fflush(NULL);
	pid_t child = fork();
	if (child == 0) {
		alarm(HUNG);
		has_checked = false;
		test(seed);
		_exit(has_checked ? PASSED : CHECKED_NOTHING);
	}
	return child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : FAILED;
}

void run_test(const char *name, void (*test)(int seed), int cases) {
	int seed = 0, ending = CHECKED_NOTHING;
	while (seed < cases && (!seed || ending == PASSED)) ending = run_case(test, ++seed);
	tests++;
	failures += ending != PASSED;
	if (ending == PASSED)
		printf("ok %s\n", name);
	else
		printf("FAIL %s (case %d%s)\n", name, seed, ending == CHECKED_NOTHING ? " checked nothing" : "");
}

int test_status(void) { return failures > 0 || !tests; }
