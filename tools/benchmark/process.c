#include "process.h"

#include "../common/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static volatile sig_atomic_t interrupted, paused;

double seconds_now(void) {
	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void note_interrupt(int number) { interrupted = number; }
static void note_pause(int number) { paused = number; }
bool was_interrupted(void) { return interrupted != 0; }

static void handle(int number, void (*handler)(int)) {
	struct sigaction action = {.sa_handler = handler};
	sigaction(number, &action, NULL);
}

static void handle_unless_ignored(int number, void (*handler)(int)) {
	struct sigaction before;
	if (sigaction(number, NULL, &before) == 0 && before.sa_handler != SIG_IGN) handle(number, handler);
}

void catch_interrupts(void) {
	handle_unless_ignored(SIGINT, note_interrupt);
	handle_unless_ignored(SIGQUIT, note_interrupt);
	handle_unless_ignored(SIGTERM, note_interrupt);
	handle_unless_ignored(SIGHUP, note_interrupt);
	handle(SIGCHLD, SIG_DFL); // if it were ignored, children would vanish with their exit status
}

void catch_pauses(void) {
	handle_unless_ignored(SIGTSTP, note_pause);
	handle(SIGCONT, note_pause);
	handle(SIGUSR1, note_interrupt);
}

void dismiss(pid_t worker) { kill(worker, SIGUSR1); }

static bool redirect(int descriptor, const char *path) {
	int flags = descriptor == STDIN_FILENO ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC;
	int opened = open(path, flags | O_CLOEXEC, 0666);
	return opened >= 0 && dup2(opened, descriptor) >= 0;
}

static double seconds_in(struct timeval time) { return (double)time.tv_sec + 1e-6 * (double)time.tv_usec; }

static void await(pid_t child, double started, double seconds, Usage *usage) {
	const struct timespec pause = {0, 1000000};
	struct rusage used = {0};
	while (wait4(child, &usage->status, WNOHANG, &used) == 0) {
		if (interrupted || paused || seconds_now() - started > seconds) {
			kill(-child, SIGKILL);
			kill(child, SIGKILL);
		}
		nanosleep(&pause, NULL);
	}
	usage->wall = seconds_now() - started;
	kill(-child, SIGKILL); // whatever it left running
	usage->cpu = seconds_in(used.ru_utime) + seconds_in(used.ru_stime);
	usage->memory = used.ru_maxrss;
	usage->disturbed = interrupted || paused;
}

Usage run_process(char *const *command, const char *input, const char *output, const char *errors, double seconds) {
	Usage usage = {0};
	int report[2]; // carries errno if the command does not start, and closes if it does
	if (pipe(report) != 0) fail("cannot make a pipe: %s", strerror(errno));
	fcntl(report[1], F_SETFD, FD_CLOEXEC);
	double started = seconds_now();
	pid_t child = fork();
	if (child < 0) fail("cannot start a process: %s", strerror(errno));
	if (child == 0) {
		const struct rlimit most = {OUTPUT_CAP_MIB << 20, OUTPUT_CAP_MIB << 20};
		close(report[0]);
		setpgid(0, 0);
		setrlimit(RLIMIT_FSIZE, &most);
		if (redirect(STDIN_FILENO, input) && redirect(STDOUT_FILENO, output) && redirect(STDERR_FILENO, errors))
			execvp(command[0], command);
		int cause = errno;
		_exit(write(report[1], &cause, sizeof cause) > 0 ? 127 : 126);
	}
	close(report[1]);
	if (read(report[0], &usage.start_error, sizeof usage.start_error) <= 0) usage.start_error = 0;
	close(report[0]);
	await(child, started, seconds, &usage);
	return usage;
}
