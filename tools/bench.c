/* bench: the command line of the benchmark runner. */
#include "common.h"
#include "pool.h"
#include "process.h"
#include "report.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static const char USAGE[] = "usage: bench [OPTION]... [-- COMMAND [ARGUMENT]...]   run a solver (default ./solution)\n"
							"       bench show RUN.csv [--by KEY] [--worst N]      summarise a saved run\n"
							"       bench compare A.csv B.csv [--worst N]          pair two runs case by case\n"
							"  --families LIST  such as scarce,drift (default: all ten)\n"
							"  --seeds LIST     such as 1-20,31 (default: 1-100 of uniform, 1-20 of the others)\n"
							"  --folder DIR     run the instance files in DIR instead\n"
							"  --jobs N         solvers at a time (default 2)\n"
							"  --limit SECONDS  wall time allowed for a case (default 4)\n"
							"  --csv FILE       where to save the results (default results/DATE-TIME.csv)\n"
							"  --by KEY         also summarise by n, T or supply, which is sum(L)/c; may be repeated\n"
							"  --worst N        how many worst cases or regressions to list (default 5)\n"
							"The files of failed cases are kept in the folder FILE.failed.\n"
							"exit status: 0 all ok, 1 some case failed, 2 any other trouble, 130 interrupted\n";

enum { EXIT_INTERRUPTED = 130 };

typedef struct {
	const char *families, *seeds, *folder, *csv, *operands[3];
	const char *run_option; // one that only a run can use, if any was given
	int operand_count, jobs;
	size_t worst;
	bool by[GROUPINGS];
	Rules rules;
} Options;

static double number_for(const char *option, const char *text, double low, double high, bool whole) {
	long double value = 0;
	if (!parse_decimal(text, &value) || value < low || value > high || (whole && value != (long)value))
		fail("%s takes a %snumber from %g to %g, not '%s'", option, whole ? "whole " : "", low, high, text);
	return (double)value;
}

static void set_option(Options *options, const char *name, const char *given) {
	const char *value = given ? given : "";
	if (!strcmp(name, "--by"))
		options->by[grouping_named(value)] = true;
	else if (!strcmp(name, "--worst"))
		options->worst = (size_t)number_for(name, value, 0, 1e6, true);
	else if (!strcmp(name, "--families"))
		options->families = value;
	else if (!strcmp(name, "--seeds"))
		options->seeds = value;
	else if (!strcmp(name, "--folder"))
		options->folder = value;
	else if (!strcmp(name, "--csv"))
		options->csv = value;
	else if (!strcmp(name, "--jobs"))
		options->jobs = (int)number_for(name, value, 1, MOST_JOBS, true);
	else if (!strcmp(name, "--limit"))
		options->rules.seconds = number_for(name, value, 0.001, 1e6, false);
	else
		fail("unknown option '%s' (see --help)", name);
	if (!*value) fail("%s needs a value", name);
	if (strcmp(name, "--by") != 0 && strcmp(name, "--worst") != 0) options->run_option = name;
}

static Options parse_options(char **words) {
	static char solution[] = "./solution";
	static char *const DEFAULT_COMMAND[] = {solution, NULL};
	Options options = {.jobs = 2, .worst = 5, .by = {[BY_FAMILY] = true}, .rules = {DEFAULT_COMMAND, 4, NULL}};
	for (; *words && strcmp(*words, "--") != 0; words++) {
		if (**words == '-') {
			set_option(&options, words[0], words[1]);
			words++;
		} else if (options.operand_count < 3) {
			options.operands[options.operand_count++] = *words;
		} else {
			fail("unexpected argument '%s' (see --help)", *words);
		}
	}
	if (*words && !words[1]) fail("expected a command after --");
	if (*words) options.rules.command = words + 1, options.run_option = "a command";
	if (options.folder && (options.families || options.seeds)) fail("--folder does not go with --families or --seeds");
	return options;
}

static void print_tables(const Options *options, const Results *results) {
	for (int grouping = 0; grouping < GROUPINGS; grouping++) {
		if (!options->by[grouping]) continue;
		if (grouping != BY_FAMILY) putchar('\n');
		print_summary(results, (Grouping)grouping);
	}
	print_worst(results, options->worst);
}

static void make_folder(const char *path) {
	if (mkdir(path, 0777) != 0 && errno != EEXIST) fail("%s: %s", path, strerror(errno));
}

static char *new_csv_path(void) {
	char stamp[32];
	time_t now = time(NULL);
	strftime(stamp, sizeof stamp, "%Y%m%d-%H%M%S", localtime(&now));
	make_folder("results");
	char *path = text_of("results/%s.csv", stamp);
	for (int copy = 2; access(path, F_OK) == 0; copy++) {
		free(path);
		path = text_of("results/%s-%d.csv", stamp, copy);
	}
	return path;
}

static int status_of(const Cases *cases, const Results *results) {
	if (results->count < cases->count) return was_interrupted() ? EXIT_INTERRUPTED : EXIT_TROUBLE;
	for (size_t r = 0; r < results->count; r++)
		if (results->at[r].verdict != OK) return EXIT_INVALID;
	return 0;
}

static int run(const Options *options) {
	Cases cases = {0};
	Results results = {0};
	if (options->folder)
		list_folder(&cases, options->folder);
	else
		list_generated(&cases, options->families, options->seeds);
	char *path = options->csv ? text_of("%s", options->csv) : new_csv_path();
	char *folder = text_of("%s.failed", path);
	FILE *csv = fopen(path, "w");
	if (!csv) fail("%s: %s", path, strerror(errno));
	fcntl(fileno(csv), F_SETFD, FD_CLOEXEC);
	write_header(csv);
	make_folder(folder);
	run_cases(&(Rules){options->rules.command, options->rules.seconds, folder}, &cases, options->jobs, csv, &results);
	rmdir(folder); // only if nothing was kept
	if (fclose(csv) != 0) fail("%s: %s", path, strerror(errno));
	int status = status_of(&cases, &results);
	if (status != EXIT_TROUBLE && results.count) print_tables(options, &results);
	finish_output();
	fprintf(stderr, "%zu of %zu cases saved in %s\n", results.count, cases.count, path);
	free(folder);
	free(path);
	free_results(&results);
	free_cases(&cases);
	return status;
}

static int read_saved(const Options *options) {
	static Results first, second;
	const char *verb = options->operands[0];
	bool comparing = !strcmp(verb, "compare");
	if (!comparing && strcmp(verb, "show") != 0)
		fail("unexpected argument '%s' (a solver command goes after --)", verb);
	if (options->operand_count != 2 + comparing)
		fail("%s takes %s", verb, comparing ? "two CSV files" : "one CSV file");
	if (options->run_option) fail("%s does not go with %s", options->run_option, verb);
	if (comparing && (options->by[BY_BUYERS] || options->by[BY_DAYS] || options->by[BY_SUPPLY]))
		fail("--by does not go with compare");
	read_results(options->operands[1], &first);
	if (comparing) {
		read_results(options->operands[2], &second);
		print_comparison(&first, &second, options->worst);
	} else {
		print_tables(options, &first);
	}
	finish_output();
	return 0;
}

int main(int argc, char **argv) {
	start_tool("bench", USAGE, argc, argv);
	Options options = parse_options(argv + 1);
	return options.operand_count ? read_saved(&options) : run(&options);
}
