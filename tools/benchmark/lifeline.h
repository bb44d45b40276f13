/* Ends the solvers when bench ends, however it does. The lifeline is a pipe that only bench holds open for writing, so
 * its readers learn of even a SIGKILL. */
#ifndef LIFELINE_H
#define LIFELINE_H

#include <stdbool.h>
#include <sys/types.h>

/* For bench, before it starts any worker. */
void hold_lifeline(void);

/* For a worker, before anything else. */
void follow_lifeline(void);

/* Whether bench is gone, or goes within this time. */
bool is_lifeline_cut(int milliseconds);

/* Starts a process that leads a new process group, and kills that group once bench is gone. */
pid_t start_guard(void);

#endif
