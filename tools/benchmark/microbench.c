/* Times full simulation and incremental moves at n = T = 100, in the solver's own code. */
int solution_main(int argc, char **argv);
#define main solution_main
#include "../../solution.c" // NOLINT(bugprone-suspicious-include): its functions are all static
#undef main

#include "../common/tool.h"
#include "../rules/families.h"

enum { SAMPLES = 15, MOVES = 4096 };

static const char USAGE[] = "usage: make microbench\nTimes the simulator on the instance `largest 1`.\n";

static struct {
	int from, to;
	double amount;
} moves[MOVES];
static volatile double sink; // keeps the timed work from being optimised away

static void simulate_fully(void) {
	for (int i = 0; i < buyers; i++) settle(&market.row[i]);
}

static void evaluate_moves(void) {
	for (int m = 0; m < MOVES; m++)
		sink = error_after(&market.row[m * buyers / MOVES], moves[m].from, moves[m].to, moves[m].amount);
}

static void make_and_undo_moves(void) {
	for (int m = 0; m < 2 * MOVES; m++)
		move_boxes(&market.row[m / 2 * buyers / MOVES], moves[m / 2].from, moves[m / 2].to,
				   moves[m / 2].amount * (1 - m % 2 * 2));
}

static double fastest(void (*work)(void)) {
	double least = HUGE_VAL;
	for (int sample = 0; sample < SAMPLES; sample++) {
		double start = wall_clock();
		work();
		least = lesser(least, wall_clock() - start);
	}
	return least;
}

/* Solves the instance, so that the moves act on realistic rows, and draws the moves. */
static void prepare(void) {
	FILE *file = tmpfile();
	if (!file) fail("cannot make a temporary file");
	write_instance(file, LARGEST, 1);
	rewind(file);
	read_problem(fileno(file));
	fclose(file);
	run.steps = 1e5;
	back_load(&answer);
	improve();
	load_schedule(&answer);
	for (int m = 0; m < MOVES; m++) {
		const Row *row = &market.row[m * buyers / MOVES];
		moves[m].from = pick_day(row, true);
		moves[m].to = (moves[m].from + 1 + below(days - 1)) % days;
		moves[m].amount = ceil(row->day[moves[m].from].boxes * uniform());
	}
}

static void print_time(const char *name, double seconds, double scalar) {
	printf("%-34s %12.3f us %10.1f times as fast\n", name, seconds * 1e6, scalar / seconds);
}

int main(int argc, char **argv) {
	start_tool("microbench", USAGE, argc, argv);
	if (argc > 1) fail("unknown argument '%s'", argv[1]);
	prepare();
	double scalar = fastest(simulate_fully);
	print_time("full simulation, scalar libm", scalar, scalar);
	choose_kernels();
	if (couple == couple_portable)
		puts("no vector path on this processor");
	else
		print_time("full simulation, vector path", fastest(simulate_fully), scalar);
	print_time("incremental move, evaluated", fastest(evaluate_moves) / MOVES, scalar);
	print_time("incremental move, applied", fastest(make_and_undo_moves) / (2 * MOVES), scalar);
	finish_output();
	return 0;
}
