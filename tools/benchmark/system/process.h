/* Runs one solver under a time limit, and measures it. */
#ifndef PROCESS_H
#define PROCESS_H

#include <stdbool.h>
#include <sys/types.h>

enum { OUTPUT_CAP_MIB = 64 }; // for stdout and for stderr, so that a runaway solver cannot fill the disk

typedef struct {
	double wall, cpu; // seconds
	long memory; // peak, in KiB
	int status; // as from wait
	int start_error; // errno if the command could not be started, or 0
	const char *flooded; // "stdout" or "stderr" if it reached the cap, or NULL
	bool disturbed; // by an interrupt, a pause or the end of bench, so that the rest means nothing
} Usage;

double seconds_now(void);

/* From here on, SIGINT, SIGQUIT, SIGTERM and SIGHUP only set what was_interrupted returns. Ignored ones stay ignored.
 */
void catch_interrupts(void);
bool was_interrupted(void);

/* For a worker: from here on, being paused or resumed disturbs run_process, and so does dismiss. */
void catch_pauses(void);
void dismiss(pid_t worker);

/* Runs `command`, without a shell, on the three files. It is killed, with all that it started,
 * after `seconds`, when it reaches the cap, or when it is disturbed. */
Usage run_process(char *const *command, const char *input, const char *output, const char *errors, double seconds);

#endif
