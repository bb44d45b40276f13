/* bench: runs a solver on many cases, and shows and compares saved runs. */
#include "../common/tool.h"
#include "compare.h"
#include "options.h"
#include "run.h"

static void show(const Options *options) {
	static Results results;
	read_results(options->files[0], &results);
	if (results.count && *results.label) printf("label: %s\n", results.label);
	if (results.count && *results.command) printf("command: %s\n\n", results.command);
	print_summary(&results, &options->layout);
}

static void compare(const Options *options) {
	static Field field;
	for (; field.runs < options->file_count; field.runs++) {
		field.paths[field.runs] = options->files[field.runs];
		read_results(field.paths[field.runs], &field.results[field.runs]);
	}
	if (!pair_cases(&field)) fail("the runs have no case in common");
	print_field(&field, &options->layout);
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
