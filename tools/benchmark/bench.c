/* bench: runs a solver on many cases, and shows and compares saved runs. */
#include "../common/tool.h"
#include "options.h"
#include "report/compare.h"
#include "run.h"

static void show(const Options *options) {
	static Results results;
	read_results(options->files[0], &results);
	if (results.count && *results.label) printf("label: %s\n", results.label);
	if (results.count && *results.command) printf("command: %s\n\n", results.command);
	print_summary(&results, &options->layout);
}

static void compare(const Options *options) {
	static Pairing pairing;
	for (; pairing.runs < options->file_count; pairing.runs++) {
		pairing.paths[pairing.runs] = options->files[pairing.runs];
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
