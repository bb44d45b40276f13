/* A small chart of each buyer's price. */
#include "drawing.h"
#include "sections.h"

#include <math.h>
#include <stdio.h>

enum { SMALL_WIDTH = 170, SMALL_HEIGHT = 64, MARGIN = 58 }; // the margin fits the longest label, -99999x

/* Heights are asinh(ratio): linear near zero, and logarithmic far from it on both sides. */
static double path_height(double ratio, double low, double high) {
	double span = fmax(asinh(high) - asinh(low), 1e-9);
	return 6 + (SMALL_HEIGHT - 12) * (asinh(high) - asinh(ratio)) / span;
}

static void print_path(const Story *story, const Outcome *outcome, int buyer, double low, double high,
					   const char *style) {
	int days = story->instance.days;
	printf("<polyline class='%s' points='", style);
	for (int t = 0; t <= days; t++) {
		double ratio = fmax(low, fmin(high, ratio_of(outcome, t, buyer)));
		printf("%.1f,%.1f ", MARGIN + (SMALL_WIDTH - MARGIN - 2.0) * t / days, path_height(ratio, low, high));
	}
	printf("'/>");
}

static void print_caption(const Story *story, int buyer, bool thrown) {
	const Instance *instance = &story->instance;
	printf("<figure id='buyer-%d' title='first price %s, last %s'>", buyer + 1,
		   number(instance->first_price[buyer]).text, number(story->outcome.price[instance->days][buyer]).text);
	printf("<figcaption><b>buyer %d</b>%s<br>sold %s of %s</figcaption>", buyer + 1, thrown ? ", a lever" : "",
		   number(boxes_of(story, buyer)).text, number(instance->limit[buyer]).text);
}

static void print_buyer_path(const Story *story, int buyer) {
	double low = 0.99, high = 1.01;
	for (int t = 0; t <= story->instance.days; t++) {
		low = fmin(low, fmin(ratio_of(&story->outcome, t, buyer), ratio_of(&story->idle, t, buyer)));
		high = fmax(high, fmax(ratio_of(&story->outcome, t, buyer), ratio_of(&story->idle, t, buyer)));
	}
	bool thrown = story->role[buyer].is_lever;
	print_caption(story, buyer, thrown);
	open_svg(SMALL_WIDTH, SMALL_HEIGHT);
	printf("<path class='home' d='M%d %.1fH%d'/>", MARGIN, path_height(1, low, high), SMALL_WIDTH);
	print_path(story, &story->idle, buyer, low, high, "idle");
	print_path(story, &story->outcome, buyer, low, high, thrown ? "thrown" : "sold");
	for (int end = 0; end < 2; end++)
		printf("<text x='%d' y='%d' class='end small'>%s</text>", MARGIN - 3, end ? SMALL_HEIGHT - 3 : 10,
			   multiple(end ? low : high).text);
	puts("</svg></figure>");
}

void print_price_paths(const Story *story) {
	printf(
		"<h2>Prices</h2><p>Each buyer's price over the days, as a multiple of its first price "
		"(the dashed line). Each chart has its own scale, logarithmic far from zero on both "
		"sides. Its caption gives the boxes sold and the limit.</p><p class='key'>"
		"<span><i class='sold'></i>with this schedule</span> <span><i class='thrown'></i>the same, for a lever</span> "
		"<span><i class='idle'></i>with no sales</span></p>"
		"<div class='grid%s'>\n",
		story->instance.buyers <= 12 ? " few" : "");
	for (int i = 0; i < story->instance.buyers; i++) print_buyer_path(story, i);
	puts("</div>");
}
