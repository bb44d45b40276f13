/* optimum INPUT: prints the best score of a small instance, by playing every schedule. */
#include "../../tools/rules/rules.h"

static Instance instance;
static Sales sales;
static long taken[MOST], sold; // by each buyer, and in all

static void add_boxes(int day, int buyer, long boxes) {
	sales.boxes[day][buyer] += boxes;
	taken[buyer] += boxes;
	sold += boxes;
}

/* Steps like an odometer through the schedules of at most c boxes, and returns false after the last. */
static bool next_schedule(void) {
	for (int i = 0; i < instance.buyers; i++) {
		for (int t = 0; t < instance.days; t++) {
			bool has_room = sold < instance.boxes && taken[i] < instance.limit[i];
			add_boxes(t, i, has_room ? 1 : -sales.boxes[t][i]);
			if (has_room) return true;
		}
	}
	return false;
}

int main(int argc, char **argv) {
	static Outcome outcome;
	Reason reason;
	long best = 0;
	start_tool("optimum", "usage: optimum INPUT\n", argc, argv);
	if (argc != 2) fail("expected one file, INPUT");
	if (!read_instance(argv[1], &instance, &reason)) fail("%s: %s", argv[1], reason.text);
	do {
		if (sold < instance.boxes) continue;
		play_in_double(&instance, &sales, &outcome);
		if (outcome.score > best) best = outcome.score;
	} while (next_schedule());
	printf("%ld\n", best);
	return 0;
}
