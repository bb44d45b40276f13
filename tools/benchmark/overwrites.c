/* What a benchmark must not write over. */
#include "bench.h"

static void refuse_if_same(const Solver *solver, const char *source, const char *what) {
	const char *csv = solver->file.results.path;
	if (is_same_file(csv, source)) fail("the results would overwrite %s, which is %s: save them elsewhere", csv, what);
}

static void refuse_to_overwrite_commands(const Benchmark *benchmark, const Solver *own) {
	for (const Solver *solver = benchmark->solvers; solver < benchmark->solvers + benchmark->solver_count; solver++) {
		for (Words name = names_in(solver->command); *name; name++) refuse_if_same(own, *name, "a solver's");
		if (solver != own) refuse_if_same(own, solver->file.results.path, "for another solver's results");
	}
	for (Words name = names_in(benchmark->generator); *name; name++) refuse_if_same(own, *name, "the generator's");
}

static void refuse_to_overwrite_cases(const Plan *plan, const Solver *solver) {
	for (size_t c = 0; c < plan->case_count; c++) {
		const Result *chosen = plan->cases[c];
		if (!*chosen->file) continue;
		refuse_if_same(solver, chosen->file, "an instance");
		bool is_among_them = is_same_file(text_of("%s/%s", solver->folder, chosen->name), chosen->file) ||
							 is_same_file(kept_files(plan, solver, chosen).input, chosen->file);
		if (solver->keeps_all && is_among_them) fail("--keep needs another folder than that of the instances");
	}
}

void refuse_overwrites(const Benchmark *benchmark, const Solver *solver) {
	if (benchmark->plan.rerun) refuse_if_same(solver, benchmark->plan.rerun->path, "the file being rerun");
	refuse_to_overwrite_commands(benchmark, solver);
	refuse_to_overwrite_cases(&benchmark->plan, solver);
}
