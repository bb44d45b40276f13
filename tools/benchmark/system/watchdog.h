/* Ends the solvers when bench ends, however it does. Only bench holds the watch pipe open for writing, so
 * its readers learn of even a SIGKILL. */
#ifndef WATCHDOG_H
#define WATCHDOG_H

#include <stdbool.h>
#include <sys/types.h>

/* For bench, before it starts any worker. */
void open_watch_pipe(void);

/* For a worker, before anything else. */
void join_watch_pipe(void);

/* Whether bench is gone, or goes within this time. */
bool is_bench_gone(int milliseconds);

/* Starts a process that leads a new process group, and kills that group once bench is gone. */
pid_t start_watchdog(void);

#endif
