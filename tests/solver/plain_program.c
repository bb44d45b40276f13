/* Reads, asks the time, ignores a signal and prints: the system calls that any judge must allow. */
#include <signal.h>
#include <stdio.h>
#include <time.h>

int main(void) {
	struct timespec now;
	int first = getchar();
	signal(SIGPIPE, SIG_IGN);
	clock_gettime(CLOCK_MONOTONIC, &now);
	printf("%d %ld\n", first, (long)now.tv_sec);
	return 0;
}
