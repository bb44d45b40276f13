/* Fuzzes the solver's reader and, on what it accepts, a short search. */
#include "trap.h"

int solution_main(int argc, char **argv);
#define main solution_main
#include "../../solution.c" // NOLINT(bugprone-suspicious-include): it has no header
#undef main

static Market answer;

static void check_answer(void) {
	double total = 0;
	for (int i = 0; i < buyers; i++) {
		double sold = 0;
		for (int t = 0; t < days; t++) {
			double boxes = answer.row[i].day[t].boxes;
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
	memset(&input, 0, sizeof input);
	memset(&problem, 0, sizeof problem);
	memset(&answer, 0, sizeof answer);
	memset(&annealer, 0, sizeof annealer);
	memset(&model, 0, sizeof model);
	memset(&race, 0, sizeof race);
	run.work = 0;
	run.random = 1;
	run.steps = 3000;
	read_problem();
	back_load(&answer);
	improve(&answer);
	check_answer();
}
