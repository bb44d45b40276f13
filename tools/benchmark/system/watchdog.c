#include "watchdog.h"

#include "../../common/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

enum { READ_END, WRITE_END, FOREVER = -1 };

static int watch_pipe[2];

void open_watch_pipe(void) {
	if (pipe(watch_pipe) != 0) fail("cannot make a pipe: %s", strerror(errno));
	fcntl(watch_pipe[READ_END], F_SETFD, FD_CLOEXEC);
}

void join_watch_pipe(void) { close(watch_pipe[WRITE_END]); }

bool is_bench_gone(int milliseconds) {
	struct pollfd watched = {.fd = watch_pipe[READ_END], .events = POLLIN};
	return poll(&watched, 1, milliseconds) > 0;
}

/* It becomes a shell if it can, and so outlives a kill of every process called bench. */
static _Noreturn void keep_watch(void) {
	static char *const NO_ENVIRONMENT[] = {NULL};
	if (setpgid(0, 0) != 0) _exit(1);
	if (dup2(watch_pipe[READ_END], STDIN_FILENO) == STDIN_FILENO && fcntl(STDIN_FILENO, F_SETFD, 0) == 0)
		execle("/bin/sh", "sh", "-c", "read line; kill -s KILL 0", (char *)NULL, NO_ENVIRONMENT);
	while (!is_bench_gone(FOREVER)) {
	}
	kill(0, SIGKILL);
	_exit(1);
}

pid_t start_watchdog(void) {
	pid_t watchdog = fork();
	if (watchdog < 0) fail("cannot start a process: %s", strerror(errno));
	if (watchdog == 0) keep_watch();
	setpgid(watchdog, watchdog); // here too, so that the group exists on return
	return watchdog;
}
