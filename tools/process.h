/* Runs one solver under a time limit, and measures it. */
#ifndef PROCESS_H
#define PROCESS_H

#include <stdbool.h>

typedef struct {
	double wall, cpu; // seconds
	long memory; // peak, in KiB
	int status; // as from wait
	int start_error; // errno if the command could not be started, or 0
	bool interrupted;
} Usage;

double seconds_now(void);

/* From here on, SIGINT, SIGTERM and SIGHUP only set what was_interrupted returns. */
void catch_interrupts(void);
bool was_interrupted(void);

/* Runs `command`, without a shell, on the three files. It is killed, with all that it started,
 * after `seconds` or on an interrupt. */
Usage run_process(char *const *command, const char *input, const char *output, const char *errors, double seconds);

#endif
