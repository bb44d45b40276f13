/* Draws each buyer's price over the days, in two outcomes. */
#include "charts.h"
#include "frames.h"

#include <math.h>

enum { SMALL_WIDTH = 170, SMALL_HEIGHT = 64, MARGIN = 58 }; // the margin fits the longest label, -99999x
enum { FEW_BUYERS = 12 }; // get larger charts

typedef struct {
	const Outcome *outcome;
	const char *style;
} Line;

static void print_lines(const Story *story, int buyer, Line under, Line over) {
	Panel panel = {MARGIN, 6, SMALL_WIDTH - MARGIN - 2, SMALL_HEIGHT - 12, HUGE_VAL, -HUGE_VAL};
	fit_price(&panel, story, under.outcome, buyer);
	fit_price(&panel, story, over.outcome, buyer);
	open_svg(SMALL_WIDTH, SMALL_HEIGHT);
	print_rule(&panel, asinh(1), "", "home");
	print_price(&panel, story, under.outcome, buyer, under.style);
	print_price(&panel, story, over.outcome, buyer, over.style);
	print_text(MARGIN - 3, 10, "end small", multiple(sinh(panel.high)));
	print_text(MARGIN - 3, SMALL_HEIGHT - 3, "end small", multiple(sinh(panel.low)));
	puts("</svg>");
}

static void open_grid(const Story *story, const char *caption, const char *key) {
	printf("<h2>Prices</h2><p>Each buyer's price over the days, as a multiple of its first price (the dashed line). "
		   "Each chart has its own scale, logarithmic far from zero on both sides. Its caption gives %s."
		   "</p><p class='key'>%s</p><div class='grid%s'>\n",
		   caption, key, story->instance->buyers <= FEW_BUYERS ? " few" : "");
}

void print_price_paths(const Story *story) {
	open_grid(story, "the boxes sold and the limit",
			  "<span><i class='sold'></i>with this schedule</span> "
			  "<span><i class='thrown'></i>the same, for a lever</span> "
			  "<span><i class='idle'></i>with no sales</span>");
	for (int i = 0; i < story->instance->buyers; i++) {
		bool is_lever = story->role[i].is_lever;
		printf("<figure id='buyer-%d' title='%s'>", i + 1, first_and_last(story, i));
		printf("<figcaption><b>buyer %d</b>%s<br>sold %s of %s</figcaption>", i + 1, is_lever ? ", a lever" : "",
			   number(boxes_of(story, i)), number(story->instance->limit[i]));
		print_lines(story, i, (Line){&story->idle, "idle"}, (Line){&story->outcome, is_lever ? "thrown" : "sold"});
		puts("</figure>");
	}
	puts("</div>");
}

void print_paired_price_paths(const Story *first, const Story *second) {
	open_grid(first, "the boxes sold", "<i class='rival'></i>A <i class='sold'></i>B");
	for (int i = 0; i < first->instance->buyers; i++) {
		const char *lever = lever_in(first, second, i);
		printf("<figure id='buyer-%d'><figcaption><b>buyer %d</b>%s%s<br>A %s, B %s</figcaption>", i + 1, i + 1,
			   *lever ? ", a lever in " : "", lever, number(boxes_of(first, i)), number(boxes_of(second, i)));
		print_lines(first, i, (Line){&first->outcome, "rival"}, (Line){&second->outcome, "sold"});
		puts("</figure>");
	}
	puts("</div>");
}
