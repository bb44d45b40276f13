/* Fuzzes the solver's reader and, on what it accepts, a short search. */
#include "trap.h"

int solution_main(int argc, char **argv);
#define main solution_main
#include "../../solution.c" // NOLINT(bugprone-suspicious-include): its functions are all static
#undef main

static Reader reader;
static Search search;

static void check_answer(void) {
	double total = 0;
	for (int i = 0; i < buyers; i++) {
		double sold = 0;
		for (int t = 0; t < days; t++) {
			double boxes = search.result.row[i].day[t].boxes;
			if (boxes < 0 || boxes != floor(boxes)) abort();
			sold += boxes;
		}
		if (sold > problem.limit[i]) abort();
		total += sold;
	}
	if (total != problem.boxes) abort();
}

void fuzz_file(const char *path) {
	if (!freopen(path, "rb", stdin)) abort();
	memset(&reader, 0, sizeof reader);
	memset(&problem, 0, sizeof problem);
	memset(&search.result, 0, sizeof search.result);
	memset(&search.annealer, 0, sizeof search.annealer);
	memset(&search.planner, 0, sizeof search.planner);
	run.work = 0;
	run.random = 1;
	run.steps = 3000;
	read_problem(&reader);
	back_load(&search.result);
	improve(&search);
	check_answer();
}
