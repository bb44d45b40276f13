/* impatient COMMAND...: runs a command with its stdin made non-blocking, and prints on stderr the
 * milliseconds of processor time that it used. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv) {
	struct rusage usage;
	int status = 0;
	if (argc < 2 || fcntl(STDIN_FILENO, F_SETFL, O_NONBLOCK) != 0) return 125;
	if (fork() == 0) {
		execvp(argv[1], argv + 1);
		return 127;
	}
	if (wait(&status) < 0 || getrusage(RUSAGE_CHILDREN, &usage) != 0) return 125;
	long seconds = usage.ru_utime.tv_sec + usage.ru_stime.tv_sec;
	fprintf(stderr, "%ld\n", seconds * 1000 + (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1000);
	return WIFEXITED(status) ? WEXITSTATUS(status) : 126;
}
