/* view INPUT OUTPUT: prints a schedule as one self-contained web page. */
#include "../common/tool.h"
#include "../rules/files.h"
#include "drawing.h"
#include "lever_picture.h"
#include "levers.h"
#include "sections.h"

#include <stdio.h>
#include <string.h>

static const char USAGE[] =
	"usage: view INPUT OUTPUT > page.html\n"
	"       view --lever INPUT OUTPUT > lever.svg\n"
	"Draws the schedule in OUTPUT for the instance in INPUT: where its loss is, its levers, boxes and prices.\n"
	"The page needs no network. For an invalid schedule it shows the reason.\n"
	"With --lever, it draws only the lever that wins most, as a small picture.\n"
	"Either file may be -, for standard input.\n"
	"exit status: 0 valid, 1 invalid schedule, 2 any other trouble\n";

static const char STYLE[] =
	"body{font:15px/1.4 system-ui,sans-serif;color:#222;max-width:1100px;margin:auto;padding:16px}"
	"h1{margin-bottom:4px}h2{margin:28px 0 4px}p{margin:4px 0}code{overflow-wrap:anywhere}"
	"svg{display:block;width:100%}text{font-size:12px;fill:#555;pointer-events:none}"
	".mid{text-anchor:middle}.end{text-anchor:end}.small{font-size:10px}"
	".idle{color:#b4b4ae}.sold{color:#1f66b8}.thrown{color:#d4560f}.invalid{color:#b3261e}"
	".raises{color:#2e8b57}.lowers{color:#8e44ad}.selling{color:#e3ecf7}.axis{stroke:#888;stroke-width:.6}"
	".scroll{overflow-x:auto}.key span{white-space:nowrap}"
	".grid.causes{margin-top:8px;grid-template-columns:repeat(auto-fill,minmax(min(320px,100%),1fr))}"
	".causes figure{display:flex;flex-direction:column;justify-content:space-between;padding:6px}"
	".causes figcaption{font-size:14px}"
	"rect[class]{fill:currentColor}rect:hover{stroke:#000}"
	"polyline{fill:none;stroke:currentColor;stroke-linejoin:round}"
	".home{stroke:#333;stroke-dasharray:3 2;stroke-width:.6}.rule{stroke:#e4e4e0}"
	".key i{display:inline-block;width:14px;height:12px;margin:0 4px 0 8px;background:currentColor}"
	".grid{display:grid;gap:8px;grid-template-columns:repeat(auto-fill,minmax(170px,1fr))}"
	".few{grid-template-columns:repeat(auto-fill,minmax(240px,1fr))}"
	"figure{margin:0;padding:3px;border:1px solid #e4e4e0}figcaption{font-size:12px}"
	"figure:target{outline:3px solid #1f66b8}ul{margin:4px 0}table{border-collapse:collapse}"
	"td,th{padding:2px 20px 2px 0;text-align:right;border-bottom:1px solid #e4e4e0}tr>:first-child{text-align:left}"
	"td{white-space:nowrap}tr>:last-child{padding-right:0}"
	"@media(max-width:520px){body{padding:10px}td,th{padding-right:6px;font-size:13px}.grid{grid-template-columns:1fr "
	"1fr}}";

static void print_escaped(const char *text) {
	for (; *text; text++) {
		if (*text == '<' || *text == '>' || *text == '&' || *text == '"' || *text == '\'')
			printf("&#%d;", *text);
		else
			putchar(*text);
	}
}

static void print_head(const char *input, const char *output) {
	printf("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>"
		   "<meta name='viewport' content='width=device-width'><title>");
	print_escaped(output);
	printf("</title>\n<style>%s</style></head><body>\n<p>Schedule <code>", STYLE);
	print_escaped(output);
	printf("</code> for <code>");
	print_escaped(input);
	puts("</code></p>");
}

static void print_score(const Story *story) {
	long score = score_of(&story->instance, &story->sales);
	printf("<h1>Score %s</h1><p>It loses %s of %s points. With no sales, the loss would be %s.</p>\n",
		   number(score).text, number(TOP_SCORE - score).text, number(TOP_SCORE).text,
		   number(TOP_SCORE - story->idle.score).text);
}

static void print_fault(const Reason *reason) {
	printf("<h1 class='invalid'>Invalid schedule: score 0</h1><p>");
	print_escaped(reason->text);
	puts(reason->only_total ? ". That is its only fault, so it is drawn as it stands.</p>" : "</p>");
}

static void print_page(Story *story, const char *input, const char *output, bool valid, const Reason *reason) {
	print_head(input, output);
	if (valid)
		print_score(story);
	else
		print_fault(reason);
	if (valid || reason->only_total) {
		find_roles(story);
		print_answer(story);
		print_heat_map(story);
		print_errors(story);
		print_price_paths(story);
	}
	puts("</body></html>");
}

static void print_best_lever(Story *story, const char *output) {
	find_roles(story);
	int lever = best_lever(story);
	if (lever == NO_LEVER) fail("%s: this schedule has no levers", output);
	print_lever_picture(story, lever);
}

/* Takes the flag out of the arguments, wherever it stands, and returns whether it was there. */
static bool take_flag(const char *flag, int *argc, char **argv) {
	int count = *argc;
	*argc = 1;
	for (int a = 1; a < count; a++)
		if (strcmp(argv[a], flag) != 0) argv[(*argc)++] = argv[a];
	return *argc < count;
}

int main(int argc, char **argv) {
	static Story story;
	Reason reason;
	start_tool("view", USAGE, argc, argv);
	bool only_lever = take_flag("--lever", &argc, argv);
	bool valid = read_operands(argc, argv, &story.instance, &story.sales, &reason);
	if (!valid) fprintf(stderr, "view: %s: %s\n", argv[2], reason.text);
	play_story(&story);
	if (!only_lever)
		print_page(&story, argv[1], argv[2], valid, &reason);
	else if (valid)
		print_best_lever(&story, argv[2]);
	finish_output();
	return valid ? 0 : EXIT_INVALID;
}
