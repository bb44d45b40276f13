/* Linked into the tunable build of the solver. Before main, it sets each real tunable NAME from the variable TUNE_NAME,
 * if there is one. A variable that it cannot use is an error, or a tuner would measure nothing and never know. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

extern char **environ;

/* copy.awk adds these to the solver. The names end with NULL. */
extern const char *tuning_names[];
extern double *tuning_values[];

static const char PREFIX[] = "TUNE_";

static void refuse(const char *variable, const char *cause) {
	fprintf(stderr, "%s: %s\n", variable, cause);
	exit(2);
}

static void set_tunable(const char *variable) {
	const char *name = variable + strlen(PREFIX);
	size_t length = strcspn(name, "="), t = 0;
	while (tuning_names[t] && (strlen(tuning_names[t]) != length || strncmp(tuning_names[t], name, length) != 0)) t++;
	if (!tuning_names[t]) refuse(variable, "no real tunable has that name (a whole one needs a build of its own)");
	const char *text = name + length + (name[length] == '=');
	char *end = NULL;
	*tuning_values[t] = strtod(text, &end);
	if (end == text || *end || !isfinite(*tuning_values[t])) refuse(variable, "expected a number");
}

__attribute__((constructor)) static void read_tunables(void) {
	for (char **variable = environ; *variable; variable++)
		if (!strncmp(*variable, PREFIX, strlen(PREFIX))) set_tunable(*variable);
}
