#include "options.h"

#include "../common/tool.h"
#include "report/regression.h"
#include "system/paths.h"

#include <stdio.h>
#include <string.h>

static const char USAGE[] =
	"usage: bench [OPTION]... [-- COMMAND [ARGUMENT]...]   run a solver (default ./solution)\n"
	"       bench show RUN.csv [--by KEY] [--worst N] [--gap]\n"
	"                                                      summarise a saved run\n"
	"       bench compare A.csv B.csv [MORE.csv]... [--by KEY] [--worst N] [--baseline LETTER]\n"
	"                                                      pair two runs case by case, or rank more\n"
	"  --families LIST  such as scarce,drift (default: all but mixed, corner and chaos)\n"
	"  --seeds LIST     such as 1-20,31 (default: 1-100 of uniform, 1-20 of the others)\n"
	"  --folder DIR     run the instance files in DIR instead; may be repeated\n"
	"  --rerun RUN.csv  run that run's cases below the ceiling instead, or with --worst N, its N worst,\n"
	"                   with the solver seeds that it saved\n"
	"  --repeat N       run each case N times, giving the solver --seed 1, --seed 2 and so on\n"
	"  --vary NAME=A,B  set NAME in the solver's environment to A or B at random, and end with its effect;\n"
	"                   may be repeated. --runs N says how many runs to share among the cases.\n"
	"  --beside PROGRAM also run PROGRAM, with the same arguments, case by case in turn, and end with\n"
	"                   the comparison; may be repeated. Its results go to FILE.beside.csv, unless\n"
	"                   --beside-csv FILE follows. --beside-label TEXT names its run.\n"
	"  --baseline LETTER the run that a ranking's ratios are to (default: A, or COMMAND with --beside)\n"
	"  --jobs N         solvers at a time (default 2)\n"
	"  --limit SECONDS  wall time allowed for a case (default 4)\n"
	"  --csv FILE       where to save the results (default results/DATE-TIME.csv)\n"
	"  --resume         keep what that file holds, and run only what is missing\n"
	"  --label TEXT     a name for the run, saved with it\n"
	"  --keep DIR       keep each case's input, schedule and stderr in DIR\n"
	"  --by KEY         also group by family, n, T or supply, which is sum(L)/c; may be repeated\n"
	"  --worst N        how many worst cases or regressions to list (default 5)\n"
	"  --gap            the worst cases, also for --rerun, are those furthest from their best saved loss\n"
	"Without --keep, the files of failed cases are kept in the folder FILE.failed.\n"
	"exit status: 0 all ok, 1 some case failed, 2 any other trouble, 130 interrupted\n";

enum { NO_BASELINE = -1 };
enum { MOST_VARIED_RUNS = 20000 }; // each saves all its settings, and a file of results has a limit

static double number_for(const char *option, const char *text, double low, double high, bool whole) {
	long double value = 0;
	if (!parse_decimal(text, &value) || value < low || value > high || (whole && value != (long)value))
		fail("%s takes a %snumber from %g to %g, not '%s'", option, whole ? "whole " : "", low, high, text);
	return (double)value;
}

static Beside *add_beside(Options *options) {
	if (options->setup.beside_count == MOST_RUNS - 1) fail("--beside can be given at most %d times", MOST_RUNS - 1);
	return &options->setup.beside[options->setup.beside_count++];
}

static Beside *last_beside(Options *options, const char *name) {
	if (!options->setup.beside_count) fail("%s goes after a --beside", name);
	return &options->setup.beside[options->setup.beside_count - 1];
}

static const char **add_folder(Folders *folders) {
	if (folders->count == MOST_FOLDERS) fail("--folder can be given at most %d times", MOST_FOLDERS);
	return &folders->at[folders->count++];
}

static int run_lettered(const char *text) {
	if (*text < 'A' || *text > 'Z' || text[1]) fail("--baseline takes a run's letter, such as A, not '%s'", text);
	return *text - 'A';
}

/* Where the value of an option that takes text goes, or NULL for any other. */
static const char **text_option(Options *options, const char *name) {
	if (!strcmp(name, "--families")) return &options->choice.families;
	if (!strcmp(name, "--seeds")) return &options->choice.seeds;
	if (!strcmp(name, "--folder")) return add_folder(&options->choice.folders);
	if (!strcmp(name, "--rerun")) return &options->choice.rerun;
	if (!strcmp(name, "--csv")) return &options->setup.csv;
	if (!strcmp(name, "--label")) return &options->setup.label;
	if (!strcmp(name, "--keep")) return &options->setup.keep;
	if (!strcmp(name, "--beside")) return &add_beside(options)->program;
	if (!strcmp(name, "--beside-csv")) return &last_beside(options, name)->csv;
	if (!strcmp(name, "--beside-label")) return &last_beside(options, name)->label;
	return NULL;
}

static bool is_about_cases(const char *name) {
	return !strcmp(name, "--families") || !strcmp(name, "--seeds") || !strcmp(name, "--rerun");
}

static void set_option(Options *options, const char *name, const char *value) {
	const char **text = text_option(options, name);
	if (text && *text && is_about_cases(name)) fprintf(stderr, "note: only the last %s counts\n", name);
	if (text)
		*text = value;
	else if (!strcmp(name, "--by"))
		options->layout.by[grouping_named(value)] = true;
	else if (!strcmp(name, "--worst"))
		options->layout.worst = (size_t)number_for(name, value, 0, 1e6, true);
	else if (!strcmp(name, "--baseline"))
		options->layout.baseline = run_lettered(value);
	else if (!strcmp(name, "--repeat"))
		options->choice.repeats = (int)number_for(name, value, 1, 1000, true);
	else if (!strcmp(name, "--vary"))
		add_varied(&options->choice.variation, value);
	else if (!strcmp(name, "--runs"))
		options->choice.runs = (size_t)number_for(name, value, 2, MOST_VARIED_RUNS, true);
	else if (!strcmp(name, "--jobs"))
		options->jobs = (int)number_for(name, value, 1, MOST_JOBS, true);
	else if (!strcmp(name, "--limit"))
		options->setup.seconds = number_for(name, value, 0.001, 1e6, false);
	else
		fail("unknown option '%s' (see --help)", name);
	if (!*value || !strcmp(value, "--")) fail("%s needs a value", name);
	if (!strcmp(name, "--worst")) options->choice.worst = options->layout.worst;
}

/* Returns whether it is an option without a value. */
static bool set_flag(Options *options, const char *name) {
	if (!strcmp(name, "--resume"))
		options->setup.resume = true;
	else if (!strcmp(name, "--gap"))
		options->choice.by_gap = options->layout.by_gap = true;
	else
		return false;
	return true;
}

static bool is_for_tables(const char *name) {
	return !strcmp(name, "--by") || !strcmp(name, "--worst") || !strcmp(name, "--gap") || !strcmp(name, "--baseline");
}

static void add_operand(Options *options, const char *word) {
	if (options->verb != RUN) {
		if (options->file_count == MOST_RUNS) fail("at most %d runs can be compared", MOST_RUNS);
		options->files[options->file_count++] = word;
	} else if (!strcmp(word, "show")) {
		options->verb = SHOW;
	} else if (!strcmp(word, "compare")) {
		options->verb = COMPARE;
	} else if (ends_with(word, ".csv")) {
		fail("unexpected argument '%s' (for saved runs, use 'bench compare A.csv B.csv' or 'bench show RUN.csv')",
			 word);
	} else {
		fail("unexpected argument '%s' (a solver command goes after --)", word);
	}
}

/* `run_option` is one that only a run can use, if any was given. */
static void check_request(const Options *options, const char *run_option) {
	bool generated = options->choice.families || options->choice.seeds;
	if (options->verb == SHOW && options->file_count != 1) fail("show takes one CSV file");
	if (options->verb == COMPARE && options->file_count < 2) fail("compare takes two CSV files, or more");
	if (options->verb != RUN && run_option)
		fail("%s does not go with %s", run_option, options->verb == SHOW ? "show" : "compare");
	if (options->choice.folders.count && generated) fail("--folder does not go with --families or --seeds");
	if (options->choice.rerun && generated) fail("--rerun does not go with --families or --seeds");
	if (options->choice.rerun && !options->layout.worst) fail("--worst 0 leaves nothing to rerun");
	if (options->setup.resume && !options->setup.csv) fail("--resume needs the --csv of the run to go on with");
	if (options->verb == COMPARE && options->layout.by_gap) fail("--gap does not go with compare");
}

static void check_variation(const Choice *choice, int beside_count) {
	size_t varied = choice->variation.count, fewest = 2 * (varied + SPARE_ROWS);
	if (choice->runs && !varied) fail("--runs goes with --vary");
	if (!varied) return;
	if (choice->repeats || beside_count) fail("--vary does not go with --repeat or --beside");
	if (choice->runs < fewest)
		fail("to vary %zu setting%s, --runs must be at least %zu", varied, plural(varied), fewest);
}

static void settle_baseline(Options *options) {
	int runs = options->verb == RUN ? options->setup.beside_count + 1 : options->file_count;
	int *baseline = &options->layout.baseline;
	if (*baseline == NO_BASELINE)
		*baseline = options->verb == RUN ? runs - 1 : 0;
	else if (runs < 3)
		fail("--baseline is for a ranking, of three runs or more");
	else if (*baseline >= runs)
		fail("--baseline takes a letter from A to %c", 'A' + runs - 1);
}

Options parse_options(int argc, char **argv) {
	static char solution[] = "./solution";
	static char *const DEFAULT_COMMAND[] = {solution, NULL};
	Options options = {.layout = {.worst = 5, .baseline = NO_BASELINE},
					   .jobs = 2,
					   .setup = {.seconds = 4, .command = DEFAULT_COMMAND}};
	const char *run_option = NULL;
	char **words = argv + 1;
	start_tool("bench", USAGE, argc, argv);
	for (; *words && strcmp(*words, "--") != 0; words++) {
		if (**words != '-' || !strcmp(*words, "-")) {
			add_operand(&options, *words);
			continue;
		}
		if (!is_for_tables(*words)) run_option = *words;
		if (set_flag(&options, *words)) continue;
		set_option(&options, words[0], words[1] ? words[1] : "");
		words++;
	}
	if (*words && !words[1]) fail("expected a command after --");
	if (*words) options.setup.command = words + 1;
	options.choice.command = options.setup.command;
	check_request(&options, *words ? "a command" : run_option);
	check_variation(&options.choice, options.setup.beside_count);
	settle_baseline(&options);
	return options;
}
