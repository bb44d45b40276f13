/* bench: runs a solver on many cases, and shows and compares saved runs. */
#include "../common/tool.h"
#include "options.h"
#include "report/compare.h"
#include "results/format.h"
#include "run.h"

#include <stdio.h>

static void show(const Options *options) {
	static Results results;
	static History history;
	const Origin *origin = &results.origin;
	read_results(options->files[0], &results);
	history.tells_of_faults = options->layout.by_gap;
	read_history(&history, options->files[0]);
	if (is_partial(&results))
		printf("partial: %zu of %zu runs; --resume, with the same options, runs the rest\n", results.count,
			   origin->planned);
	if (results.count && *origin->label) printf("label: %s\n", origin->label);
	if (results.count && *origin->command) printf("command: %s\n\n", origin->command);
	print_summary(&results, &history, &options->layout);
}

static void compare(const Options *options) {
	static Pairing pairing;
	for (; pairing.runs < options->file_count; pairing.runs++) {
		pairing.names[pairing.runs] = pairing.paths[pairing.runs] = options->files[pairing.runs];
		read_results(pairing.paths[pairing.runs], &pairing.results[pairing.runs]);
	}
	if (!pair_cases(&pairing)) fail("the runs have no case in common");
	print_pairing(&pairing, &options->layout);
}

int main(int argc, char **argv) {
	static Options options;
	options = parse_options(argc, argv);
	if (options.verb == RUN) return run_benchmark(&options);
	if (options.verb == SHOW)
		show(&options);
	else
		compare(&options);
	finish_output();
	return 0;
}
