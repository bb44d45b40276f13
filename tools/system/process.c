/* Runs one program under a time limit, and measures it. Bench supervises workers, and each worker runs a program in
 * the process group of a watchdog. Only bench holds the watch pipe open for writing, so the workers and the watchdogs
 * learn of its end even after SIGKILL. */
#include "system.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
enum { MAXRSS_UNITS_IN_A_KIB = 1024 };
#else
enum { MAXRSS_UNITS_IN_A_KIB = 1 };
#endif

typedef struct {
	const char *input;
	Capture output, errors;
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
static void do_nothing(int number) { (void)number; }
bool was_interrupted(void) { return interrupted != 0; }

static void handle(int number, void (*handler)(int)) {
	struct sigaction action = {.sa_handler = handler};
	sigaction(number, &action, NULL);
}

static void handle_unless_ignored(int number, void (*handler)(int)) {
	struct sigaction before;
	if (sigaction(number, NULL, &before) == 0 && before.sa_handler != SIG_IGN) handle(number, handler);
}

/* A handler, unlike SIG_IGN, does not pass to the programs. */
void survive_size_limit(void) { handle_unless_ignored(SIGXFSZ, do_nothing); }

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

void *shared_memory(size_t size) {
	void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (memory == MAP_FAILED) fail("out of memory");
	return memory;
}

void dismiss(pid_t worker) { kill(worker, SIGUSR1); }

static bool is_disturbed(void) {
	struct pollfd watched = {.fd = watch_pipe[READ_END], .events = POLLIN};
	bool is_bench_gone = poll(&watched, 1, 0) > 0;
	return interrupted || paused || is_bench_gone;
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

static _Noreturn void become_program(const Process *process, Words command, int report) {
	int input = open(process->input, O_RDONLY | O_CLOEXEC);
	if (input >= 0 && setpgid(0, process->watchdog) == 0 && dup2(input, STDIN_FILENO) >= 0 &&
		dup2(process->output.pipe[WRITE_END], STDOUT_FILENO) >= 0 &&
		dup2(process->errors.pipe[WRITE_END], STDERR_FILENO) >= 0)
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
	close(process->output.pipe[WRITE_END]);
	close(process->errors.pipe[WRITE_END]);
	if (read(report[READ_END], &cause, sizeof cause) <= 0) cause = 0;
	close(report[READ_END]);
	return cause;
}

static struct pollfd news_of(const Capture *capture) {
	return (struct pollfd){.fd = capture->has_ended ? -1 : capture->pipe[READ_END], .events = POLLIN};
}

/* Waits a millisecond at most for the program to print, and returns whether it may go on. */
static bool attend(Process *process) {
	struct pollfd pipes[] = {news_of(&process->output), news_of(&process->errors)};
	poll(pipes, 2, 1);
	carry(&process->output);
	carry(&process->errors);
	if (is_flooded(&process->output) || is_flooded(&process->errors)) return false;
	if (process->output.error || process->errors.error) return false;
	return seconds_now() - process->started <= process->seconds && !is_disturbed();
}

/* A program may have made a process group of its own. */
static void kill_groups(const Process *process) {
	kill(-process->watchdog, SIGKILL);
	kill(-process->program, SIGKILL);
}

static double seconds_in(struct timeval time) { return (double)time.tv_sec + 1e-6 * (double)time.tv_usec; }

static void await(Process *process, Usage *usage) {
	struct rusage used = {0};
	while (wait4(process->program, &usage->status, WNOHANG, &used) == 0) {
		if (attend(process)) continue;
		kill_groups(process);
		kill(process->program, SIGKILL);
	}
	usage->wall = seconds_now() - process->started;
	kill_groups(process); // with whatever it left running
	while (waitpid(process->watchdog, NULL, 0) < 0 && errno == EINTR) {
	}
	usage->cpu = seconds_in(used.ru_utime) + seconds_in(used.ru_stime);
	usage->memory = used.ru_maxrss / MAXRSS_UNITS_IN_A_KIB;
	usage->disturbed = is_disturbed();
}

Usage run_process(Words command, Streams streams, double seconds) {
	Process process = {.input = streams.input, .watchdog = start_watchdog(), .seconds = seconds};
	process.output = open_capture(streams.output);
	process.errors = open_capture(streams.errors);
	Usage usage = {.start_error = start_program(&process, command)};
	await(&process, &usage);
	close_capture(&process.output);
	close_capture(&process.errors);
	usage.flooded = is_flooded(&process.output) ? "stdout" : is_flooded(&process.errors) ? "stderr" : NULL;
	usage.write_error = process.output.error ? process.output.error : process.errors.error;
	return usage;
}
