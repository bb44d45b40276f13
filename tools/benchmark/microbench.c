/* Times full simulation and the annealer's moves at n = T = 100, in the solver's own code. */
int solution_main(int argc, char **argv);
#define main solution_main
#include "../../solution.c" // NOLINT(bugprone-suspicious-include): its functions are all static
#undef main

static Reader reader;
static Search search;

#include "../common/tool.h"
#include "../rules/families.h"

enum { SAMPLES = 15, MOVES_A_BUYER = 50 };

static const char USAGE[] =
	"usage: make microbench\nTimes the simulator and the annealer on the instance `largest 1`.\n";

static double simulate_fully(void) {
	double start = wall_clock();
	for (int i = 0; i < buyers; i++) settle(&search.result, &search.result.row[i]);
	return wall_clock() - start;
}

/* Moves a box from a day with sales to any other, and back. */
static double move_in_rows(void) {
	double start = wall_clock();
	for (int i = 0; i < buyers; i++) {
		Row row = search.result.row[i];
		int from = pick_sale(&row);
		for (int move = 0; move < MOVES_A_BUYER; move++)
			move_boxes(&row, from, (from + 1 + move / 2 * 4) % days, move % 2 ? -1 : 1);
	}
	return (wall_clock() - start) / (buyers * MOVES_A_BUYER);
}

/* Proposal, forecast and acceptance, in the annealer's own mix of kinds. Setting up each visit is not timed. */
static double make_whole_moves(void) {
	double seconds = 0;
	search.annealer.market = search.result;
	search.annealer.stiffness = search.annealer.mean_error / problem.boxes;
	assess_market(&search.annealer, RETUNE);
	memset(&search.annealer.state, 0, sizeof search.annealer.state);
	for (int i = 0; i < buyers; i++) {
		visit(&search.annealer, &search.annealer.market.row[i], 0); // the budget is spent, so it makes no move
		State before = search.annealer.state;
		double start = wall_clock();
		for (int move = 0; move < MOVES_A_BUYER; move++) try_move(&search.annealer, 0);
		seconds += wall_clock() - start;
		search.annealer.state = before;
	}
	return seconds / (buyers * MOVES_A_BUYER);
}

static double fastest(double (*timed_work)(void)) {
	double least = HUGE_VAL;
	for (int sample = 0; sample < SAMPLES; sample++) least = smaller(least, timed_work());
	return least;
}

/* Solves the instance, so that the moves act on realistic rows. */
static void prepare(void) {
	FILE *file = tmpfile();
	if (!file) fail("cannot make a temporary file");
	write_instance(file, LARGEST, 1);
	rewind(file);
	if (dup2(fileno(file), STDIN_FILENO) < 0) fail("cannot read the instance");
	read_problem(&reader);
	fclose(file);
	run.steps = 1e6;
	back_load(&search.result);
	improve(&search);
	run.work = run.steps;
}

static void print_time(const char *name, double seconds, double full) {
	printf("%-34s %12.3f us %10.1f times as fast\n", name, seconds * 1e6, full / seconds);
}

int main(int argc, char **argv) {
	start_tool("microbench", USAGE, argc, argv);
	if (argc > 1) fail("unknown argument '%s'", argv[1]);
	prepare();
	double full = fastest(simulate_fully);
	print_time("full simulation", full, full);
	print_time("incremental move, applied", fastest(move_in_rows), full);
	print_time("whole move of the annealer", fastest(make_whole_moves), full);
	finish_output();
	return 0;
}
