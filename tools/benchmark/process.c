/* Runs one program under a time limit, and measures it. Bench supervises workers, and each worker runs a program in
 * the process group of a watchdog. Only bench holds the watch pipe open for writing, so the workers and the watchdogs
 * learn of its end even after SIGKILL. */
#include "system.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
enum { MAXRSS_UNITS_IN_A_KIB = 1024 };
#else
enum { MAXRSS_UNITS_IN_A_KIB = 1 };
#endif

enum { READ_END, WRITE_END };

typedef struct {
	Streams streams;
	pid_t watchdog, program;
	double started, seconds;
} Process;

static volatile sig_atomic_t interrupted, paused;
static int watch_pipe[2];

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

/* No program inherits either end. */
static void open_pipe(int ends[2]) {
	if (pipe(ends) != 0) fail("cannot make a pipe: %s", strerror(errno));
	for (int end = 0; end < 2; end++) fcntl(ends[end], F_SETFD, FD_CLOEXEC);
}

void become_supervisor(void) {
	handle_unless_ignored(SIGINT, note_interrupt);
	handle_unless_ignored(SIGQUIT, note_interrupt);
	handle_unless_ignored(SIGTERM, note_interrupt);
	handle_unless_ignored(SIGHUP, note_interrupt);
	handle(SIGCHLD, SIG_DFL); // if it were ignored, children would vanish with their exit status
	open_pipe(watch_pipe);
}

void become_worker(void) {
	close(watch_pipe[WRITE_END]);
	handle_unless_ignored(SIGTSTP, note_pause);
	handle(SIGCONT, note_pause);
	handle(SIGUSR1, note_interrupt);
}

void dismiss(pid_t worker) { kill(worker, SIGUSR1); }

/* Whether bench is gone, or goes within this time. */
static bool is_bench_gone(int milliseconds) {
	struct pollfd watched = {.fd = watch_pipe[READ_END], .events = POLLIN};
	return poll(&watched, 1, milliseconds) > 0;
}

/* It leads a new process group, and kills that group once bench is gone. It is a shell, so that it outlives a kill of
 * every process called bench. */
static pid_t start_watchdog(void) {
	static char *const NO_ENVIRONMENT[] = {NULL};
	pid_t watchdog = fork();
	if (watchdog < 0) fail("cannot start a process: %s", strerror(errno));
	setpgid(watchdog, watchdog); // in both, so that the group exists whichever runs first
	if (watchdog) return watchdog;
	if (getpgrp() == getpid() && dup2(watch_pipe[READ_END], STDIN_FILENO) >= 0 && fcntl(STDIN_FILENO, F_SETFD, 0) == 0)
		execle("/bin/sh", "sh", "-c", "read line; kill -s KILL 0", (char *)NULL, NO_ENVIRONMENT);
	_exit(1);
}

static bool redirect(int descriptor, const char *path) {
	int flags = descriptor == STDIN_FILENO ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC;
	int opened = open(path, flags | O_CLOEXEC, 0666);
	return opened >= 0 && dup2(opened, descriptor) >= 0;
}

static _Noreturn void become_program(const Process *process, Words command, int report) {
	if (setpgid(0, process->watchdog) == 0 && redirect(STDIN_FILENO, process->streams.input) &&
		redirect(STDOUT_FILENO, process->streams.output) && redirect(STDERR_FILENO, process->streams.errors))
		execvp(command[0], (char *const *)command);
	int cause = errno;
	_exit(write(report, &cause, sizeof cause) > 0 ? 127 : 126);
}

/* Returns errno if the command does not start, or else 0. */
static int start_program(Process *process, Words command) {
	int cause = 0, report[2]; // carries errno if the command does not start, and closes if it does
	open_pipe(report);
	process->started = seconds_now();
	process->program = fork();
	if (process->program < 0) fail("cannot start a process: %s", strerror(errno));
	if (process->program == 0) become_program(process, command, report[WRITE_END]);
	close(report[WRITE_END]);
	if (read(report[READ_END], &cause, sizeof cause) <= 0) cause = 0;
	close(report[READ_END]);
	return cause;
}

static bool is_full(const char *path) { return facts_of(path).st_size >= OUTPUT_CAP_MIB << 20; }

/* The two files are watched, because a resource limit would also hit the solver's own files. */
static const char *flooded_stream(Streams streams) {
	return is_full(streams.output) ? "stdout" : is_full(streams.errors) ? "stderr" : NULL;
}

/* A program may have made a process group of its own. */
static void kill_groups(const Process *process) {
	kill(-process->watchdog, SIGKILL);
	kill(-process->program, SIGKILL);
}

static double seconds_in(struct timeval time) { return (double)time.tv_sec + 1e-6 * (double)time.tv_usec; }

static void await(const Process *process, Usage *usage) {
	struct rusage used = {0};
	while (wait4(process->program, &usage->status, WNOHANG, &used) == 0) {
		bool late = seconds_now() - process->started > process->seconds;
		if (!is_bench_gone(1) && !interrupted && !paused && !late && !flooded_stream(process->streams)) continue;
		kill_groups(process);
		kill(process->program, SIGKILL);
	}
	usage->wall = seconds_now() - process->started;
	kill_groups(process); // with whatever it left running
	while (waitpid(process->watchdog, NULL, 0) < 0 && errno == EINTR) {
	}
	usage->cpu = seconds_in(used.ru_utime) + seconds_in(used.ru_stime);
	usage->memory = used.ru_maxrss / MAXRSS_UNITS_IN_A_KIB;
	usage->disturbed = interrupted || paused || is_bench_gone(0);
}

Usage run_process(Words command, Streams streams, double seconds) {
	Process process = {.streams = streams, .watchdog = start_watchdog(), .seconds = seconds};
	Usage usage = {.start_error = start_program(&process, command)};
	await(&process, &usage);
	usage.flooded = flooded_stream(streams);
	return usage;
}
