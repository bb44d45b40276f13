/* The command line of bench. */
#include "bench.h"

#include <string.h>

static const char USAGE[] =
	"usage: bench [OPTION]... [-- COMMAND [ARGUMENT]...]   run a solver (default ./solution)\n"
	"       bench list                                     list the saved runs\n"
	"       bench show RUN.csv [--by KEY] [--worst N] [--gap]\n"
	"                                                      summarise a saved run\n"
	"       bench compare A.csv B.csv [MORE.csv]... [--by KEY] [--worst N] [--baseline LETTER]\n"
	"                                                      pair two runs case by case, or rank more\n"
	"  --families LIST  such as scarce,drift (default: all but mixed, corner and chaos)\n"
	"  --seeds LIST     such as 1-20,31 (default: 1-100 of uniform, 1-20 of the others)\n"
	"  --generator TEXT run the instances that this command prints, with each seed as its last argument;\n"
	"                   quotes work as in a shell, but no shell runs it\n"
	"  --folder PATH... run the instances in these folders, or these files; may be repeated\n"
	"  --rerun RUN.csv  run that run's cases below the ceiling, or with --worst N, its N worst,\n"
	"                   with the solver seeds that it saved\n"
	"  --repeat N       run each case N times, giving the solver --seed 1, --seed 2 and so on\n"
	"  --vary NAME=A,B  set NAME in the solver's environment to A or B at random, and end with its effect;\n"
	"                   may be repeated. --runs N says how many runs to share among the cases.\n"
	"  --beside PROGRAM also run PROGRAM, with the same arguments, case by case in turn, and print the\n"
	"                   comparison; may be repeated. Its results go to FILE.beside.csv, unless\n"
	"                   --beside-csv FILE follows. --beside-label TEXT names its run.\n"
	"  --baseline LETTER the run that a ranking's ratios are to (default: A, or COMMAND with --beside)\n"
	"  --jobs N         solvers at a time (default 2)\n"
	"  --limit SECONDS  wall time allowed for a case (default 4)\n"
	"  --csv FILE       where to save the results (default results/DATE-TIME.csv)\n"
	"  --resume         keep what that file holds, and run only what is missing\n"
	"  --label TEXT     a name for the run, saved with it\n"
	"  --keep DIR       keep each case's input, schedule and stderr in DIR\n"
	"  --by KEY         also group by family, n, T or supply, which is sum(L)/c; may be repeated\n"
	"  --worst N        how many worst cases, regressions or wins to list (default 5)\n"
	"  --gap            the worst cases, also for --rerun, are those furthest from their best saved loss\n"
	"  --tuned          for tools/tune, which chooses the program: advice names only its arguments\n"
	"Without --keep, the files of failed cases are kept in the folder FILE.failed.\n"
	"exit status: 0 all ok, 1 some case failed, 2 any other trouble, 130 interrupted\n";

static const char *const VERB_NAMES[] = {"run", "show", "compare", "list"};

enum { NO_BASELINE = -1, MOST_JOBS = 256, MOST_VARIED = 200 };
enum { MOST_VARIED_RUNS = 20000 }; // each saves all its settings, and a file of results has a limit

static bool is(const char *word, const char *wanted) { return !strcmp(word, wanted); }

/* Each list of the options has room for the whole command line. */
static void append(Words list, const char *word) { ((const char **)list)[count_words(list)] = word; }

static double number_for(const char *option, const char *text, double low, double high, bool whole) {
	long double value = 0;
	if (!parse_decimal(text, &value) || (double)value < low || value > high || (whole && value != (long)value))
		fail("%s takes a %snumber from %g to %g, not '%s'", option, whole ? "whole " : "", low, high, text);
	return (double)value;
}

static int run_lettered(const char *text) {
	if (*text < 'A' || *text > 'Z' || text[1]) fail("--baseline takes a run's letter, such as A, not '%s'", text);
	return *text - 'A';
}

static bool is_two_numbers(const char *text) {
	long double first = 0, second = 0;
	Words values = split(text, ',');
	return count_words(values) == 2 && parse_decimal(values[0], &first) && parse_decimal(values[1], &second) &&
		   (double)first != (double)second && !strpbrk(text, " \t\r\n");
}

static void add_varied(Options *options, const char *text) {
	size_t length = strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_");
	if (!length || text[length] != '=' || !is_two_numbers(text + length + 1))
		fail("--vary takes a name and two different numbers, like HEAT=0.02,0.1, not '%s'", text);
	for (Words earlier = options->varied; *earlier; earlier++)
		if (!strncmp(*earlier, text, length + 1)) fail("%.*s is varied twice", (int)length, text);
	if (count_words(options->varied) == MOST_VARIED) fail("--vary can be given at most %d times", MOST_VARIED);
	append(options->varied, text);
}

static Entrant *add_beside(Options *options) {
	if (options->beside_count == MOST_RUNS - 1) fail("--beside can be given at most %d times", MOST_RUNS - 1);
	return &options->beside[options->beside_count++];
}

static Entrant *last_beside(Options *options, const char *name) {
	if (!options->beside_count) fail("%s goes after a --beside", name);
	return &options->beside[options->beside_count - 1];
}

/* For the options that choose cases, which a user may expect to add up. */
static const char **only_once(const char **text, const char *name) {
	if (*text) tell("note: only the last %s counts", name);
	return text;
}

/* Where the value of an option that takes text goes, or NULL for any other. */
static const char **text_option(Options *options, const char *name) {
	if (is(name, "--families")) return only_once(&options->families, name);
	if (is(name, "--seeds")) return only_once(&options->seeds, name);
	if (is(name, "--generator")) return only_once(&options->generator, name);
	if (is(name, "--rerun")) return only_once(&options->rerun, name);
	if (is(name, "--csv")) return &options->own.csv;
	if (is(name, "--label")) return &options->own.label;
	if (is(name, "--keep")) return &options->keep;
	if (is(name, "--beside")) return &add_beside(options)->program;
	if (is(name, "--beside-csv")) return &last_beside(options, name)->csv;
	if (is(name, "--beside-label")) return &last_beside(options, name)->label;
	return NULL;
}

/* Likewise for an option without a value. */
static bool *flag_option(Options *options, const char *name) {
	if (is(name, "--resume")) return &options->resume;
	if (is(name, "--gap")) return &options->layout.by_gap;
	return is(name, "--tuned") ? &options->is_tuned : NULL;
}

static void set_option(Options *options, const char *name, const char *value) {
	const char **text = text_option(options, name);
	if (text)
		*text = value;
	else if (is(name, "--folder"))
		append(options->folders, value);
	else if (is(name, "--by"))
		options->layout.by[grouping_named(value)] = true;
	else if (is(name, "--worst"))
		options->layout.worst = (size_t)number_for(name, value, 0, 1e6, true);
	else if (is(name, "--baseline"))
		options->layout.baseline = run_lettered(value);
	else if (is(name, "--repeat"))
		options->repeats = (int)number_for(name, value, 1, 1000, true);
	else if (is(name, "--vary"))
		add_varied(options, value);
	else if (is(name, "--runs"))
		options->runs = (size_t)number_for(name, value, 2, MOST_VARIED_RUNS, true);
	else if (is(name, "--jobs"))
		options->jobs = (int)number_for(name, value, 1, MOST_JOBS, true);
	else if (is(name, "--limit"))
		options->seconds = number_for(name, value, 0.001, 1e6, false);
	else
		fail("unknown option '%s' (see --help)", name);
	if (!*value || is(value, "--")) fail("%s needs a value", name);
	if (is(name, "--worst")) options->has_worst = true;
}

static Verb verb_named(const char *word) {
	for (Verb verb = SHOW; verb <= LIST; verb++)
		if (is(word, VERB_NAMES[verb])) return verb;
	if (ends_with(word, ".csv"))
		fail("unexpected argument '%s' (for saved runs, use 'bench compare A.csv B.csv' or 'bench show RUN.csv')",
			 word);
	fail("unexpected argument '%s' (a solver command goes after --)", word);
}

/* A pattern of the shell may have put several paths after one --folder. */
static void add_operand(Options *options, const char *word, const char *last_option) {
	if (options->verb != RUN)
		append(options->files, word);
	else if (is(last_option, "--folder"))
		append(options->folders, word);
	else
		options->verb = verb_named(word);
}

static bool is_for_tables(const char *name) {
	return is(name, "--by") || is(name, "--worst") || is(name, "--gap") || is(name, "--baseline");
}

/* `run_option` is one that only a run can use, if any was given. */
static void check_verb(const Options *options, const char *run_option, int argc) {
	size_t files = count_words(options->files);
	if (options->verb == LIST && argc > 2) fail("list takes no arguments");
	if (options->verb == SHOW && files != 1) fail("show takes one CSV file");
	if (options->verb == COMPARE && files < 2) fail("compare takes two CSV files, or more");
	if (files > MOST_RUNS) fail("at most %d runs can be compared", MOST_RUNS);
	if (options->verb == COMPARE && options->layout.by_gap) fail("--gap does not go with compare");
	if (options->verb != RUN && run_option) fail("%s does not go with %s", run_option, VERB_NAMES[options->verb]);
}

static void check_run(const Options *options) {
	bool has_choice = options->families || options->seeds;
	size_t varied = count_words(options->varied), fewest = 2 * (varied + SPARE_ROWS);
	if (*options->folders && has_choice) fail("--folder does not go with --families or --seeds");
	if (options->generator && (*options->folders || options->families))
		fail("--generator does not go with --folder or --families");
	if (options->rerun && has_choice) fail("--rerun does not go with --families or --seeds");
	if (options->rerun && !options->layout.worst) fail("--worst 0 leaves nothing to rerun");
	if (options->resume && !options->own.csv) fail("--resume needs the --csv of the run to go on with");
	if (options->runs && !varied) fail("--runs goes with --vary");
	if (varied && (options->repeats || options->beside_count)) fail("--vary does not go with --repeat or --beside");
	if (varied && options->runs < fewest)
		fail("to vary %zu setting%s, --runs must be at least %zu", varied, plural(varied), fewest);
}

static void settle_baseline(Options *options) {
	int runs = options->verb == RUN ? options->beside_count + 1 : (int)count_words(options->files);
	int *baseline = &options->layout.baseline;
	if (*baseline == NO_BASELINE)
		*baseline = options->verb == RUN ? runs - 1 : 0;
	else if (runs < 3)
		fail("--baseline is for a ranking, of three runs or more");
	else if (*baseline >= runs)
		fail("--baseline takes a letter from A to %c", 'A' + runs - 1);
}

static Options default_options(int argc) {
	static const char *const SOLUTION[] = {"./solution", NULL};
	return (Options){.files = zeroed((size_t)argc, sizeof(char *)),
					 .layout = {.worst = 5, .baseline = NO_BASELINE},
					 .folders = zeroed((size_t)argc, sizeof(char *)),
					 .varied = zeroed((size_t)argc, sizeof(char *)),
					 .command = SOLUTION,
					 .jobs = 2,
					 .seconds = JUDGE_SECONDS};
}

Options parse_options(int argc, char **argv) {
	start_tool("bench", USAGE, argc, argv);
	Options options = default_options(argc);
	const char *run_option = NULL, *last_option = "";
	Words words = (Words)argv + 1;
	for (; *words && !is(*words, "--"); words++) {
		if (**words != '-' || is(*words, "-")) {
			add_operand(&options, *words, last_option);
			continue;
		}
		last_option = *words;
		if (!is_for_tables(last_option)) run_option = last_option;
		bool *flag = flag_option(&options, last_option);
		if (flag)
			*flag = true;
		else
			set_option(&options, last_option, words[1] ? *++words : "");
	}
	if (*words && !words[1]) fail("expected a command after --");
	if (*words) options.command = words + 1;
	check_verb(&options, *words ? "a command" : run_option, argc);
	check_run(&options);
	settle_baseline(&options);
	return options;
}
