#include "lifeline.h"

#include "../common/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

enum { READ_END, WRITE_END, FOREVER = -1 };

static int lifeline[2];

void hold_lifeline(void) {
	if (pipe(lifeline) != 0) fail("cannot make a pipe: %s", strerror(errno));
	fcntl(lifeline[READ_END], F_SETFD, FD_CLOEXEC);
}

void follow_lifeline(void) { close(lifeline[WRITE_END]); }

bool is_lifeline_cut(int milliseconds) {
	struct pollfd watched = {.fd = lifeline[READ_END], .events = POLLIN};
	return poll(&watched, 1, milliseconds) > 0;
}

/* It becomes a shell if it can, and so outlives a kill of every process called bench. */
static _Noreturn void stand_guard(void) {
	static char *const NO_ENVIRONMENT[] = {NULL};
	if (setpgid(0, 0) != 0) _exit(1);
	if (dup2(lifeline[READ_END], STDIN_FILENO) == STDIN_FILENO && fcntl(STDIN_FILENO, F_SETFD, 0) == 0)
		execle("/bin/sh", "sh", "-c", "read line; kill -s KILL 0", (char *)NULL, NO_ENVIRONMENT);
	while (!is_lifeline_cut(FOREVER)) {
	}
	kill(0, SIGKILL);
	_exit(1);
}

pid_t start_guard(void) {
	pid_t guard = fork();
	if (guard < 0) fail("cannot start a process: %s", strerror(errno));
	if (guard == 0) stand_guard();
	setpgid(guard, guard); // here too, so that the group exists on return
	return guard;
}
