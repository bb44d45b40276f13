/* view INPUT OUTPUT: prints a schedule as one self-contained web page. */
#include "charts.h"
#include "common.h"
#include "files.h"

#include <stdio.h>

static const char USAGE[] =
	"usage: view INPUT OUTPUT > page.html\n"
	"Draws the schedule in OUTPUT for the instance in INPUT: its score, boxes, prices and errors.\n"
	"The page needs no network. For an invalid schedule it shows the reason.\n"
	"exit status: 0 valid, 1 invalid schedule, 2 any other trouble\n";

static const char STYLE[] =
	"body{font:15px/1.4 system-ui,sans-serif;color:#222;max-width:1100px;margin:auto;padding:16px}"
	"h1{margin-bottom:4px}h2{margin:28px 0 4px}p{margin:4px 0}code{overflow-wrap:anywhere}"
	"svg{display:block;width:100%}text{font-size:12px;fill:#555;pointer-events:none}"
	".mid{text-anchor:middle}.end{text-anchor:end}.small{font-size:10px}"
	".idle{color:#b4b4ae}.sold{color:#1f66b8}.thrown{color:#d4560f}.invalid{color:#b3261e}"
	"rect.idle,rect.sold{fill:currentColor}rect:hover{stroke:#000}"
	"polyline{fill:none;stroke:currentColor;stroke-linejoin:round}"
	".home{stroke:#333;stroke-dasharray:3 2;stroke-width:.6}.rule{stroke:#e4e4e0}"
	".key i{display:inline-block;width:14px;height:12px;margin:0 4px 0 8px;background:currentColor}"
	".grid{display:grid;gap:8px;grid-template-columns:repeat(auto-fill,minmax(145px,1fr))}"
	".few{grid-template-columns:repeat(auto-fill,minmax(240px,1fr))}"
	"figure{margin:0;padding:3px;border:1px solid #e4e4e0}figcaption{font-size:12px}";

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

static void print_story(Story *story) {
	static const Sales NO_SALES;
	const Instance *instance = &story->instance;
	long score = score_of(instance, &story->sales), room = 0, served = 0;
	play_in_long_double(instance, &story->sales, &story->outcome);
	play_in_long_double(instance, &NO_SALES, &story->idle);
	for (int i = 0; i < instance->buyers; i++) {
		room += instance->limit[i];
		served += boxes_of(story, i) > 0;
	}
	printf("<h1>Score %ld</h1><p>It loses %ld of %d points. With no sales, the loss would be %ld.</p>\n", score,
		   TOP_SCORE - score, TOP_SCORE, TOP_SCORE - story->idle.score);
	printf("<p>%ld boxes go to %ld of %d buyers over %d days. The limits add up to %ld.</p>\n", instance->boxes, served,
		   instance->buyers, instance->days, room);
	print_heat_map(story);
	print_errors(story);
	print_price_paths(story);
}

int main(int argc, char **argv) {
	static Story story;
	Reason reason;
	start_tool("view", USAGE, argc, argv);
	bool valid = read_operands(argc, argv, &story.instance, &story.sales, &reason);
	print_head(argv[1], argv[2]);
	if (valid) {
		print_story(&story);
	} else {
		fprintf(stderr, "view: %s: %s\n", argv[2], reason.text);
		printf("<h1 class='invalid'>Invalid schedule: score 0</h1><p>");
		print_escaped(reason.text);
		puts("</p>");
	}
	puts("</body></html>");
	finish_output();
	return valid ? 0 : EXIT_INVALID;
}
