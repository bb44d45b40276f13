/* Fuzzes the solver's reader and, on what it accepts, a short search. */
#include "trap.h"

int solution_main(int argc, char **argv);
#define main solution_main
#include "../../solution.c" // NOLINT(bugprone-suspicious-include): its functions are all static
#undef main

static void check_answer(void) {
	double total = 0;
	for (int i = 0; i < buyers; i++) {
		double sold = 0;
		for (int t = 0; t < days; t++) {
			if (answer.boxes[t][i] < 0) abort();
			sold += answer.boxes[t][i];
		}
		if (sold > problem.limit[i]) abort();
		total += sold;
	}
	if (total != problem.boxes) abort();
}

void fuzz_file(const char *path) {
	static FILE *file;
	file = file ? freopen(path, "rb", file) : fopen(path, "rb");
	memset(&reader, 0, sizeof reader);
	memset(planner.best.uses, 0, sizeof planner.best.uses);
	problem.point = problem.top_price = planner.sets = run.work = 0;
	run.random = 1;
	run.steps = 3000;
	read_problem(fileno(file));
	choose_kernels();
	back_load(&answer);
	improve();
	check_answer();
}
