/* Linked into the tunable build of the solver, which takes each real tunable NAME from the variable TUNE_NAME, if there
 * is one. A variable that it cannot use is an error, or a tuner would measure nothing and never know. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

extern char **environ;

/* The code that copy.awk adds to the solver calls these. */
double tuned_value(const char *name, double present, double low, double high);
void refuse_other_names(void);

/* It takes the variable out of the environment, so that those that are left are unknown. */
double tuned_value(const char *name, double present, double low, double high) {
	char variable[200], *end = NULL;
	snprintf(variable, sizeof variable, "TUNE_%s", name);
	const char *text = getenv(variable);
	if (!text) return present;
	double value = strtod(text, &end);
	if (end == text || *end || !isfinite(value))
		fprintf(stderr, "%s=%s: expected a number\n", variable, text);
	else if (value <= low || value > high)
		fprintf(stderr, "%s=%s: it must be %s %g\n", variable, text, value > high ? "at most" : "above",
				value > high ? high : low);
	else if (unsetenv(variable) == 0)
		return value;
	exit(2);
}

void refuse_other_names(void) {
	for (char **variable = environ; *variable; variable++) {
		if (strncmp(*variable, "TUNE_", strlen("TUNE_")) != 0) continue;
		fprintf(stderr, "%s: no real tunable has that name (a whole one needs a build of its own)\n", *variable);
		exit(2);
	}
}
