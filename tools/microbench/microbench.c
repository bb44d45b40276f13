/* Times full simulation, the annealer's moves and the planner's steps at n = T = 100, in the solver's own code. */
int solution_main(int argc, char **argv);
#define main solution_main
#include "../../solution.c" // NOLINT(bugprone-suspicious-include): it has no header
#undef main

#include "../rules/rules.h"

enum { SAMPLES = 15, MOVES_A_BUYER = 50, LEVERS = 4, LEVER_GAP = 20 };
static Market answer;
static Plan sample_plan, saved_plan;

static const char USAGE[] =
	"usage: make microbench\nTimes the simulator, the annealer and the planner on the instance `largest 1`.\n";

static double simulate_fully(void) {
	double start = read_clock();
	settle_all(&answer);
	return read_clock() - start;
}

/* Moves a box from a day with sales to any other, and back. */
static double move_in_rows(void) {
	double start = read_clock();
	for (int i = 0; i < buyers; i++) {
		Row row = answer.row[i];
		int from = pick_sale(&row);
		for (int move = 0; move < MOVES_A_BUYER; move++)
			move_boxes(&row, from, (from + 1 + move / 2 * 4) % days, move % 2 ? -1 : 1);
	}
	return (read_clock() - start) / (buyers * MOVES_A_BUYER);
}

/* Proposal, forecast and acceptance, in the annealer's own mix of kinds. Setting up each visit is not timed. */
static double make_whole_moves(void) {
	double seconds = 0;
	annealer.walk = answer;
	annealer.kind = CYCLE;
	annealer.penalty = annealer.usual_miss / problem.boxes;
	begin_sweep();
	for (int i = 0; i < buyers; i++) {
		Row *row = &annealer.walk.row[i];
		settle(&annealer.walk, row);
		visit(row, 0, 0); // its deadline has passed, so it makes few moves
		double start = read_clock();
		for (int move = 0; move < MOVES_A_BUYER; move++) try_move(row, 0);
		seconds += read_clock() - start;
		publish(&annealer.walk, row);
	}
	return seconds / (buyers * MOVES_A_BUYER);
}

/* A fixed set of levers, each with a small sale on every other day. */
static void prepare_plan(void) {
	build_model(&answer, 0);
	sample_plan.scale = loss_of(&answer) * problem.point / buyers;
	for (sample_plan.levers = 0; sample_plan.levers < LEVERS; sample_plan.levers++) {
		Row *row = &sample_plan.lever[sample_plan.levers];
		*row = model.base.row[(long)sample_plan.levers * LEVER_GAP];
		row->is_lever = true;
		row->whole_from = days + 1;
		for (int t = 0; t < days; t += 2) set_portion(row, t, 0.02);
	}
}

static double estimate_plan(void) {
	double start = read_clock();
	appraise(&sample_plan);
	return read_clock() - start;
}

/* What fit_plan does for a step that it keeps. */
static double step_plan(void) {
	appraise(&sample_plan);
	double start = read_clock();
	linearise(&sample_plan);
	saved_plan = sample_plan;
	take_step(&sample_plan, DAMPING);
	appraise(&sample_plan);
	double seconds = read_clock() - start;
	sample_plan = saved_plan;
	return seconds;
}

static double route_lever(void) {
	Row row = sample_plan.lever[0];
	double start = read_clock();
	find_route(&sample_plan, &row);
	return read_clock() - start;
}

static double fastest(double (*timed_work)(void)) {
	double least = HUGE_VAL;
	for (int sample = 0; sample < SAMPLES; sample++) least = min(least, timed_work());
	return least;
}

/* Solves the instance, so that the moves act on realistic rows. */
static void prepare(void) {
	FILE *file = tmpfile();
	if (!file) fail("cannot make a temporary file");
	write_instance(file, LARGEST, 1);
	rewind(file);
	if (dup2(fileno(file), STDIN_FILENO) < 0) fail("cannot read the instance");
	read_problem();
	fclose(file);
	run.steps = 1e6;
	back_load(&answer);
	improve(&answer);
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
	prepare_plan();
	print_time("estimate of a plan's cost", fastest(estimate_plan), full);
	print_time("step of a fit", fastest(step_plan), full);
	print_time("route of a lever", fastest(route_lever), full);
	finish_output();
	return 0;
}
