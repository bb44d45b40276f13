/* launch SIGNAL COMMAND...: runs a command as a terminal's shell would, in a process group of its
 * own and with no signal ignored but the one named: HUP, CHLD or none. */
#include <signal.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv) {
	if (argc < 3 || setpgid(0, 0) != 0) return 125;
	signal(SIGINT, SIG_DFL);
	signal(SIGQUIT, SIG_DFL);
	signal(SIGTSTP, SIG_DFL);
	signal(SIGHUP, strcmp(argv[1], "HUP") != 0 ? SIG_DFL : SIG_IGN);
	signal(SIGCHLD, strcmp(argv[1], "CHLD") != 0 ? SIG_DFL : SIG_IGN);
	execvp(argv[2], argv + 2);
	return 127;
}
