#include "lever_picture.h"

#include "drawing.h"

#include <math.h>
#include <stdio.h>

enum { PICTURE_WIDTH = 800, PICTURE_HEIGHT = 290, PANEL_WIDTH = 325, PANEL_TOP = 58, PANEL_HEIGHT = 190 };
enum { PRICE_LEFT = 62, ERRORS_LEFT = 465, LABEL_ROOM = 18 };

/* There is no background, and these middle tones can be read on white and on black. */
static const char STYLE[] = "text{font:13px sans-serif;fill:#777f88}.title{font-size:15px;font-weight:bold}"
							".end{text-anchor:end}.mid{text-anchor:middle}path{fill:none;stroke-linejoin:round}"
							".rule{stroke:#777f88;opacity:.25}.home{stroke:#777f88;stroke-dasharray:4 3}";
static const char THROWN[] = "#e0661a", WITHOUT[] = "#8b939c", WITH[] = "#2f81f7";

/* A chart's frame, with the values at its foot and its top. */
typedef struct {
	int left;
	double low, high;
} Panel;

static double height_in(const Panel *panel, double value) {
	return PANEL_TOP + PANEL_HEIGHT * (panel->high - value) / (panel->high - panel->low);
}

static void print_rule(const Panel *panel, double value, const char *label, const char *style) {
	double y = height_in(panel, value);
	if (value < panel->low || value > panel->high) return;
	printf("<path class='%s' d='M%d %.1fh%d'/><text x='%d' y='%.1f' class='end'>%s</text>\n", style, panel->left, y,
		   PANEL_WIDTH, panel->left - 6, y + 4, label);
}

static void print_span(const Panel *panel, const char *name, int first, int last) {
	int y = PANEL_TOP + PANEL_HEIGHT + 22;
	printf("<text x='%d' y='%d'>%s %d</text>\n", panel->left, y, name, first);
	if (last > first)
		printf("<text x='%d' y='%d' class='end'>%s %d</text>\n", panel->left + PANEL_WIDTH, y, name, last);
}

/* Powers of ten on both sides of zero, as many as have room for their labels. */
static void print_price_rules(const Panel *panel) {
	double decade = height_in(panel, 0) - height_in(panel, log(10));
	int stride = (int)ceil(LABEL_ROOM / decade);
	print_rule(panel, asinh(1), "home", "home");
	for (int power = stride; asinh(pow(10, power)) <= fmax(panel->high, -panel->low); power += stride) {
		print_rule(panel, asinh(pow(10, power)), multiple(pow(10, power)).text, "rule");
		print_rule(panel, -asinh(pow(10, power)), multiple(-pow(10, power)).text, "rule");
	}
}

/* Heights are asinh(ratio): linear near zero, and logarithmic far from it on both sides. */
static void print_price(const Story *story, int lever) {
	int days = story->instance.days;
	Panel panel = {PRICE_LEFT, asinh(0.99), asinh(1.01)};
	for (int t = 0; t <= days; t++) {
		panel.low = fmin(panel.low, asinh(ratio_of(&story->outcome, t, lever)));
		panel.high = fmax(panel.high, asinh(ratio_of(&story->outcome, t, lever)));
	}
	printf("<text x='%d' y='20' class='title'>Buyer %d is thrown out and brought home</text>\n", panel.left, lever + 1);
	printf("<text x='%d' y='40'>its price goes to %s, for %s</text>\n", panel.left,
		   multiple(peak_of(&story->instance, &story->outcome, lever)).text,
		   counted(boxes_of(story, lever), "box", "boxes").text);
	print_price_rules(&panel);
	printf("<path stroke='%s' stroke-width='2' d='M", THROWN);
	for (int t = 0; t <= days; t++)
		printf(" %.1f,%.1f", panel.left + (double)PANEL_WIDTH * t / days,
			   height_in(&panel, asinh(ratio_of(&story->outcome, t, lever))));
	puts("'/>");
	print_span(&panel, "day", 1, days);
}

/* The errors of the buyers after the lever, in points. */
typedef struct {
	double of[MOST], loss;
	int count;
} Errors;

static Errors errors_after(const Instance *instance, const Outcome *outcome, int lever) {
	Errors errors = {0};
	for (int i = lever + 1; i < instance->buyers; i++) {
		errors.of[errors.count++] = points_off(instance, outcome, i);
		errors.loss += fabs(points_off(instance, outcome, i));
	}
	return errors;
}

/* The largest of 1, 2, 5, 10, 20 and so on that is at most `value`. */
static double round_down(double value) {
	double power = pow(10, floor(log10(value)));
	return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}

static double place_in(const Panel *panel, const Errors *errors, int e) {
	return panel->left + (e + 0.5) * PANEL_WIDTH / errors->count;
}

static double mark_width(const Errors *errors) { return fmin(0.75 * PANEL_WIDTH / errors->count, 12); }

static void print_bars(const Panel *panel, const Errors *errors) {
	printf("<path stroke='%s' stroke-width='%.1f' d='", WITHOUT, mark_width(errors));
	for (int e = 0; e < errors->count; e++)
		printf("M%.1f %.0fV%.1f", place_in(panel, errors, e), height_in(panel, 0), height_in(panel, errors->of[e]));
	puts("'/>");
}

/* Bars this short could not be seen. */
static void print_dots(const Panel *panel, const Errors *errors) {
	printf("<path stroke='%s' stroke-width='%.1f' stroke-linecap='round' d='", WITH, mark_width(errors) + 1);
	for (int e = 0; e < errors->count; e++)
		printf("M%.1f %.1fh0", place_in(panel, errors, e), height_in(panel, errors->of[e]));
	puts("'/>");
}

static void print_later_errors(const Story *story, int lever) {
	static Outcome unaided;
	play_without(story, lever, &unaided);
	Errors without = errors_after(&story->instance, &unaided, lever);
	Errors with = errors_after(&story->instance, &story->outcome, lever);
	double most = 1;
	for (int e = 0; e < with.count; e++) most = fmax(most, fmax(fabs(with.of[e]), fabs(without.of[e])));
	Panel panel = {ERRORS_LEFT, -most, most};
	printf("<text x='%d' y='20' class='title'>Its swings cure the buyers after it</text>\n", panel.left);
	printf(
		"<text x='%d' y='40'>they lose %s without it, <tspan fill='%s' font-weight='bold'>%s with it</tspan></text>\n",
		panel.left, points(without.loss).text, WITH, number(round(with.loss)).text);
	print_rule(&panel, round_down(most), number_below(round_down(most), 1e6).text, "rule");
	print_rule(&panel, 0, "home", "home");
	print_rule(&panel, -round_down(most), number_below(-round_down(most), 1e6).text, "rule");
	print_bars(&panel, &without);
	print_dots(&panel, &with);
	print_span(&panel, "buyer", lever + 2, story->instance.buyers);
}

void print_lever_picture(const Story *story, int lever) {
	printf("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' role='img'>\n",
		   PICTURE_WIDTH, PICTURE_HEIGHT, PICTURE_WIDTH, PICTURE_HEIGHT);
	printf("<title>A lever's price, and the errors of the buyers after it</title>\n<style>%s</style>\n", STYLE);
	print_price(story, lever);
	print_later_errors(story, lever);
	puts("</svg>");
}
