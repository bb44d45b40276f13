#include "process.h"

#include "../../common/tool.h"
#include "watchdog.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

typedef struct {
	const char *input, *output, *errors;
	pid_t watchdog, solver; // the watchdog leads their process group
	double started, seconds;
} Process;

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

static bool is_full(const char *path) {
	struct stat about;
	return stat(path, &about) == 0 && about.st_size >= OUTPUT_CAP_MIB << 20;
}

/* The two files are watched, because a resource limit would also hit the solver's own files. */
static const char *flooded_stream(const Process *process) {
	return is_full(process->output) ? "stdout" : is_full(process->errors) ? "stderr" : NULL;
}

static void cut_to_cap(const char *path) {
	if (is_full(path) && truncate(path, OUTPUT_CAP_MIB << 20) != 0) fail("%s: %s", path, strerror(errno));
}

/* A solver may have made a process group of its own. */
static void kill_groups(const Process *process) {
	kill(-process->watchdog, SIGKILL);
	kill(-process->solver, SIGKILL);
}

static void await(const Process *process, Usage *usage) {
	struct rusage used = {0};
	while (wait4(process->solver, &usage->status, WNOHANG, &used) == 0) {
		bool late = seconds_now() - process->started > process->seconds;
		if (!is_bench_gone(1) && !interrupted && !paused && !late && !flooded_stream(process)) continue;
		kill_groups(process);
		kill(process->solver, SIGKILL);
	}
	usage->wall = seconds_now() - process->started;
	kill_groups(process); // with whatever it left running
	while (waitpid(process->watchdog, NULL, 0) < 0 && errno == EINTR) {
	}
	usage->cpu = seconds_in(used.ru_utime) + seconds_in(used.ru_stime);
	usage->memory = used.ru_maxrss;
	usage->disturbed = interrupted || paused || is_bench_gone(0);
}

static _Noreturn void become_solver(const Process *process, char *const *command, int report) {
	if (setpgid(0, process->watchdog) == 0 && redirect(STDIN_FILENO, process->input) &&
		redirect(STDOUT_FILENO, process->output) && redirect(STDERR_FILENO, process->errors))
		execvp(command[0], command);
	int cause = errno;
	_exit(write(report, &cause, sizeof cause) > 0 ? 127 : 126);
}

/* Returns errno if the command does not start, or else 0. */
static int start_solver(Process *process, char *const *command) {
	int cause = 0, report[2]; // carries errno if the command does not start, and closes if it does
	if (pipe(report) != 0) fail("cannot make a pipe: %s", strerror(errno));
	for (int end = 0; end < 2; end++) fcntl(report[end], F_SETFD, FD_CLOEXEC);
	process->started = seconds_now();
	process->solver = fork();
	if (process->solver < 0) fail("cannot start a process: %s", strerror(errno));
	if (process->solver == 0) become_solver(process, command, report[1]);
	close(report[1]);
	if (read(report[0], &cause, sizeof cause) <= 0) cause = 0;
	close(report[0]);
	return cause;
}

Usage run_process(char *const *command, const char *input, const char *output, const char *errors, double seconds) {
	Process process = {
		.input = input, .output = output, .errors = errors, .watchdog = start_watchdog(), .seconds = seconds};
	Usage usage = {.start_error = start_solver(&process, command)};
	await(&process, &usage);
	usage.flooded = flooded_stream(&process);
	cut_to_cap(output);
	cut_to_cap(errors);
	return usage;
}
