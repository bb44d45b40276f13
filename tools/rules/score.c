/* score INPUT OUTPUT: checks a schedule and prints its score. */
#include "rules.h"

#include <stdlib.h>

static const char USAGE[] =
	"usage: score INPUT OUTPUT\n"
	"Prints the score of the schedule in OUTPUT for the instance in INPUT: the lower of the scores\n"
	"in double and in long double, with a warning if they are more than a point apart.\n"
	"An invalid schedule gets its reason on stderr instead.\n"
	"Either file may be -, for standard input.\n"
	"exit status: 0 valid, 1 invalid schedule, 2 any other trouble\n";

int main(int argc, char **argv) {
	static Instance instance;
	static Sales sales;
	static Outcome narrow, wide;
	Reason reason;
	start_tool("score", USAGE, argc, argv);
	if (!read_operands(argc, argv, &instance, &sales, &reason)) {
		fprintf(stderr, "score: %s: %s\n", argv[2], reason.text);
		return EXIT_INVALID;
	}
	play_in_double(&instance, &sales, &narrow);
	play_in_long_double(&instance, &sales, &wide);
	if (labs(narrow.score - wide.score) > 1)
		fprintf(stderr, "score: warning: rounding decides this score: it is %ld in double, and %ld in long double\n",
				narrow.score, wide.score);
	printf("%ld\n", narrow.score < wide.score ? narrow.score : wide.score);
	finish_output();
	return 0;
}
