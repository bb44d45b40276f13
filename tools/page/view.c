/* view INPUT OUTPUT: prints a schedule, or the differences between two, as one self-contained web page. */
#include "charts.h"
#include "page.h"

#include <string.h>

static const char USAGE[] =
	"usage: view INPUT OUTPUT > page.html\n"
	"       view INPUT A B > page.html\n"
	"       view --lever INPUT OUTPUT > lever.svg\n"
	"Draws the schedule in OUTPUT for the instance in INPUT: what can still be won, where its loss is and why,\n"
	"its levers, boxes and prices. With two schedules, A and B, it shows where they differ, buyer by buyer.\n"
	"The page needs no network. For an invalid schedule it shows the reason.\n"
	"With --lever, it draws only the lever that wins most, as a small picture.\n"
	"One of the files may be -, for standard input.\n"
	"exit status: 0 valid, 1 an invalid schedule, 2 any other trouble\n";

/* Takes the flag out of the arguments, wherever it stands, and returns whether it was there. */
static bool take_flag(const char *flag, int *argc, char **argv) {
	int count = *argc;
	*argc = 1;
	for (int a = 1; a < count; a++)
		if (strcmp(argv[a], flag) != 0) argv[(*argc)++] = argv[a];
	return *argc < count;
}

static void check_files(int argc, char **argv, bool only_lever) {
	int piped = 0;
	for (int a = 1; a < argc; a++) {
		if (!strncmp(argv[a], "--", 2)) fail("unknown option '%s' (see --help)", argv[a]);
		piped += !strcmp(argv[a], "-");
	}
	if (argc != 3 && argc != 4) fail("expected two files, INPUT and OUTPUT, or three, INPUT, A and B (see --help)");
	if (argc == 4 && only_lever) fail("--lever draws one schedule, not two");
	if (piped > 1) fail("only one of the files can be standard input");
}

/* Completes a story whose schedule has been read, and says if that is invalid. */
static void complete_story(Story *story, const Instance *instance, const char *path) {
	story->instance = instance;
	story->path = path;
	if (!story->is_valid) fprintf(stderr, "view: %s: %s\n", path, story->reason.text);
	if (!is_drawable(story)) return;
	play_story(story);
	find_roles(story);
}

static void print_best_lever(const Story *story) {
	int lever = most_helpful(story, true);
	if (lever < 0) fail("%s: this schedule has no levers", story->path);
	print_lever_picture(story, lever);
}

int main(int argc, char **argv) {
	static Instance instance;
	static Story first, second;
	start_tool("view", USAGE, argc, argv);
	bool only_lever = take_flag("--lever", &argc, argv), is_paired = argc == 4;
	check_files(argc, argv, only_lever);
	first.is_valid = read_operands(3, argv, &instance, &first.sales, &first.reason);
	second.is_valid = !is_paired || read_sales(argv[3], &instance, &second.sales, &second.reason);
	if (second.reason.unreadable) fail("%s: %s", argv[3], second.reason.text);
	complete_story(&first, &instance, argv[2]);
	if (is_paired) {
		complete_story(&second, &instance, argv[3]);
		print_paired_page(argv[1], &first, &second);
	} else if (!only_lever) {
		print_single_page(argv[1], &first);
	} else if (first.is_valid) {
		print_best_lever(&first);
	}
	finish_output();
	return first.is_valid && second.is_valid ? 0 : EXIT_INVALID;
}
