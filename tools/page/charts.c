/* Draws the charts. A price's height is asinh of its multiple: linear near zero, and logarithmic far from it on both
 * sides. */
#include "page.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

// ==== Numbers as text

/* From `huge` on, it is like 2e15. */
static const char *number_below(long double value, double huge) {
	long double size = fabsl(value);
	if (!isfinite(value)) return "overflow";
	if (size >= huge) {
		long double power = floorl(log10l(size / 0.95L));
		return text_of("%.0Lfe%.0Lf", value / powl(10, power), power);
	}
	if (size < 999.95L) return text_of("%.*Lg", size < 1 ? 2 : size < 10 ? 3 : 4, value);
	const char *thousands = "";
	for (size = rintl(size); size >= 1000; size = floorl(size / 1000))
		thousands = text_of(",%03.0Lf%s", fmodl(size, 1000), thousands);
	return text_of("%.0Lf%s", copysignl(size, value), thousands);
}

const char *number(long double value) { return number_below(value, 1e16); }

/* It has no separators, so that it fits a chart's margin. */
const char *multiple(long double value) {
	bool has_thousands = fabsl(value) >= 999.95L && fabsl(value) < 99999;
	return has_thousands ? text_of("%.0Lf&#215;", value) : text_of("%s&#215;", number_below(value, 99999));
}

const char *points(double value) {
	return text_of("%s point%s", number(value), strcmp(number(value), "1") != 0 ? "s" : "");
}

const char *counted(long count, const char *one, const char *many) {
	return text_of("%s %s", number(count), count == 1 ? one : many);
}

// ==== Frames

enum { WIDTH = 1000, LEFT = 80, RIGHT = 20, TOP = 24, BOTTOM = 40, PLOT = WIDTH - LEFT - RIGHT };

static void open_svg(double width, double height) {
	printf("<svg viewBox='0 0 %.0f %.0f' role='img'>\n", width, height);
}

/* A chart across the page. On a narrow screen it scrolls sideways, so that its text stays legible. */
static void open_wide_chart(double plot_width, double height) {
	double width = LEFT + plot_width + RIGHT;
	printf("<div class='scroll'><div style='min-width:%.0fpx;max-width:%.0fpx'>", 0.75 * width, 1.1 * width);
	open_svg(width, height);
}

static void close_wide_chart(void) { puts("</svg></div></div>"); }

/* Whether to print this label of an axis numbered from 1 to `count`. */
static bool is_tick(int label, int count) { return count <= 25 || label == 1 || label % 5 == 0; }

static void print_axis(const char *name, int count, double step, double y) {
	for (int label = 1; label <= count; label++)
		if (is_tick(label, count))
			printf("<text x='%.1f' y='%.0f' class='mid'>%d</text>", LEFT + (label - 0.5) * step, y, label);
	printf("<text x='%.0f' y='%.0f' class='mid'>%s</text>\n", LEFT + count * step / 2, y + 17, name);
}

// ==== One buyer's k and sales

enum { CHART_WIDTH = 380, LABELS = 56, SPAN = CHART_WIDTH - LABELS - 4 };
enum { K_ZERO = 36, K_REACH = 28, SALES_FLOOR = 124, SALES_REACH = 42, CHART_HEIGHT = 142 }; // down from the top

typedef struct {
	double step; // the width of a day
	long double most_k;
	long most_boxes;
} Scale;

static Scale scale_of(const Story *story, int buyer) {
	Scale scale = {(double)SPAN / story->instance.days, 0.01L, 0};
	for (int t = 0; t < story->instance.days; t++) {
		scale.most_k = fmaxl(scale.most_k, fabsl(story->instance.k[buyer][t]));
		if (story->sales.boxes[t][buyer] > scale.most_boxes) scale.most_boxes = story->sales.boxes[t][buyer];
	}
	return scale;
}

static void print_bar(const char *style, const Scale *scale, int t, double top, double height) {
	double width = fmin(0.8 * scale->step, 28);
	printf("<rect class='%s' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>", style,
		   LABELS + (t + 0.5) * scale->step - width / 2, top, width, height);
}

static void print_day(const Story *story, int buyer, int t, const Scale *scale) {
	long double k = story->instance.k[buyer][t];
	long boxes = story->sales.boxes[t][buyer];
	double k_height = (double)(K_REACH * fabsl(k) / scale->most_k);
	double sale_height = fmax(2, SALES_REACH * (double)boxes / fmax(1, (double)scale->most_boxes));
	printf("<g><title>day %d: k %s, %s</title>", t + 1, number(k), counted(boxes, "box", "boxes"));
	if (boxes) print_bar("selling", scale, t, K_ZERO - K_REACH, SALES_FLOOR - K_ZERO + K_REACH);
	print_bar(k > 0 ? "raises" : "lowers", scale, t, k > 0 ? K_ZERO - k_height : K_ZERO, k_height);
	if (boxes) print_bar("sold", scale, t, SALES_FLOOR - sale_height, sale_height);
	puts("</g>");
}

static void print_label(int y, const char *text) {
	printf("<text x='%d' y='%d' class='end'>%s</text>", LABELS - 5, y + 4, text);
}

static void print_frame(const Scale *scale, int days) {
	printf("<path class='axis' d='M%d %dh%dM%d %dh%d'/>", LABELS, K_ZERO, SPAN, LABELS, SALES_FLOOR, SPAN);
	print_label(K_ZERO - K_REACH, number_below(scale->most_k, 1e5));
	print_label(K_ZERO, "k");
	print_label(K_ZERO + K_REACH, number_below(-scale->most_k, 1e5));
	print_label(SALES_FLOOR - SALES_REACH + 4, scale->most_boxes ? number_below(scale->most_boxes, 1e6) : "");
	print_label(SALES_FLOOR - 8, scale->most_boxes ? "boxes" : "none");
	printf("<text x='%d' y='%d'>day 1</text>", LABELS, CHART_HEIGHT - 4);
	if (days > 1) printf("<text x='%d' y='%d' class='end'>day %d</text>", LABELS + SPAN, CHART_HEIGHT - 4, days);
}

void print_sales_chart(const Story *story, int buyer) {
	Scale scale = scale_of(story, buyer);
	open_svg(CHART_WIDTH, CHART_HEIGHT);
	for (int t = 0; t < story->instance.days; t++) print_day(story, buyer, t, &scale);
	print_frame(&scale, story->instance.days);
	puts("</svg>");
}

// ==== The schedule, as a buyer-by-day heat map

/* From pale for one box to dark for `most`, by the logarithm. */
static double lightness_of(double boxes, double most) { return 86 - 64 * log(boxes) / log(fmax(most, 2)); }

static void print_heat_key(long most) {
	printf("<p class='key'>Boxes: <i style='background:#f4f4f1'></i>0");
	for (long boxes = 1; most; boxes = boxes * 10 < most ? boxes * 10 : most) {
		printf(" <span><i style='background:hsl(212,70%%,%.0f%%)'></i>%s</span>",
			   lightness_of((double)boxes, (double)most), number(boxes));
		if (boxes == most) break;
	}
	puts("</p>");
}

static void print_cell(const Story *story, int buyer, int t, double width, double height, long most) {
	long boxes = story->sales.boxes[t][buyer];
	double x = LEFT + t * width, y = TOP + buyer * height;
	double lightness = boxes ? lightness_of((double)boxes, (double)most) : 100;
	printf("<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' ", x, y, width - 0.6, height - 0.6);
	if (boxes)
		printf("fill='hsl(212,70%%,%.0f%%)'", lightness);
	else
		printf("fill='#f4f4f1'");
	printf("><title>buyer %d, day %d: %s, k %.2Lf, price %s to %s</title></rect>\n", buyer + 1, t + 1,
		   counted(boxes, "box", "boxes"), story->instance.k[buyer][t], number(story->outcome.price[t][buyer]),
		   number(story->outcome.price[t + 1][buyer]));
	if (boxes && width >= 50 && height >= 14)
		printf("<text x='%.1f' y='%.1f' class='mid' style='fill:%s'>%s</text>", x + width / 2, y + height / 2 + 4,
			   lightness < 55 ? "#fff" : "#000", number(boxes));
}

static void print_heat_map(const Story *story) {
	int buyers = story->instance.buyers, days = story->instance.days;
	double width = fmin(80, (double)PLOT / days), height = fmin(32, fmax(8, 600.0 / buyers));
	long most = 0;
	for (int t = 0; t < days; t++)
		for (int i = 0; i < buyers; i++)
			if (story->sales.boxes[t][i] > most) most = story->sales.boxes[t][i];
	puts("<h2>Schedule</h2><p>A row for each buyer, a column for each day. Hover for the values.</p>");
	print_heat_key(most);
	open_wide_chart(days * width, TOP + buyers * height + BOTTOM);
	printf("<text x='%d' y='%d' class='end'>buyer</text>", LEFT - 6, TOP - 8);
	for (int i = 0; i < buyers; i++) {
		if (is_tick(i + 1, buyers))
			printf("<text x='%d' y='%.1f' class='end'>%d</text>", LEFT - 6, TOP + (i + 0.5) * height + 4, i + 1);
		for (int t = 0; t < days; t++) print_cell(story, i, t, width, height, most);
	}
	print_axis("day", days, width, TOP + buyers * height + 15);
	close_wide_chart();
}

// ==== Each buyer's final error, beside the one with no sales

static void print_error_bars(const Story *story, int buyer, double step, double floor_y, double decade, int lowest) {
	const Instance *instance = &story->instance;
	double lost[2] = {fabs(points_off(story, &story->idle, buyer)), fabs(error_of(story, buyer))};
	printf("<g><title>buyer %d loses %s (%s with no sales): first price %s, last %s</title>", buyer + 1,
		   points(lost[1]), number(lost[0]), number(instance->first_price[buyer]),
		   number(story->outcome.price[instance->days][buyer]));
	for (int bar = 0; bar < 2; bar++) {
		double height = fmax(1, (log10(fmax(lost[bar], 1e-99)) - lowest) * decade);
		printf("<rect class='%s' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>", bar ? "sold" : "idle",
			   LEFT + (buyer + 0.1 + 0.4 * bar) * step, floor_y - height, 0.4 * step, height);
	}
	puts("</g>");
}

static void print_errors(const Story *story) {
	enum { HEIGHT = 260, LOWEST = -3 }; // the axis starts at 10^LOWEST points
	const Instance *instance = &story->instance;
	double step = fmin(80, (double)PLOT / instance->buyers), most = 1;
	for (int i = 0; i < instance->buyers; i++)
		most = fmax(most, fmax(fabs(points_off(story, &story->idle, i)), fabs(error_of(story, i))));
	int highest = (int)ceil(log10(most));
	double decade = (double)HEIGHT / (highest - LOWEST);
	puts("<h2>Final errors</h2><p>The points that each buyer loses, on a logarithmic scale. Lower is "
		 "better.</p><p class='key'><i class='idle'></i>with no sales <i class='sold'></i>with this schedule</p>");
	open_wide_chart(step * instance->buyers, TOP + HEIGHT + BOTTOM);
	for (int power = LOWEST; power <= highest; power++) {
		double y = TOP + (highest - power) * decade;
		printf("<path class='rule' d='M%d %.1fh%.0f'/><text x='%d' y='%.1f' class='end'>%s</text>\n", LEFT, y,
			   step * instance->buyers, LEFT - 6, y + 4, number_below(pow(10, power), 5e7));
	}
	for (int i = 0; i < instance->buyers; i++) print_error_bars(story, i, step, TOP + HEIGHT, decade, LOWEST);
	print_axis("buyer", instance->buyers, step, TOP + HEIGHT + 15);
	close_wide_chart();
}

// ==== Each buyer's price

enum { SMALL_WIDTH = 170, SMALL_HEIGHT = 64, MARGIN = 58 }; // the margin fits the longest label, -99999x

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
	printf("<figure id='buyer-%d' title='first price %s, last %s'>", buyer + 1, number(instance->first_price[buyer]),
		   number(story->outcome.price[instance->days][buyer]));
	printf("<figcaption><b>buyer %d</b>%s<br>sold %s of %s</figcaption>", buyer + 1, thrown ? ", a lever" : "",
		   number(boxes_of(story, buyer)), number(instance->limit[buyer]));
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
			   multiple(end ? low : high));
	puts("</svg></figure>");
}

static void print_price_paths(const Story *story) {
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

void print_charts(const Story *story) {
	print_heat_map(story);
	print_errors(story);
	print_price_paths(story);
}

// ==== One lever

enum { PICTURE_WIDTH = 800, PICTURE_HEIGHT = 290, PANEL_WIDTH = 325, PANEL_TOP = 58, PANEL_HEIGHT = 190 };
enum { PRICE_LEFT = 62, ERRORS_LEFT = 465, LABEL_ROOM = 18 };

/* There is no background, and these middle tones can be read on white and on black. */
static const char PICTURE_STYLE[] = "text{font:13px sans-serif;fill:#777f88}.title{font-size:15px;font-weight:bold}"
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
		print_rule(panel, asinh(pow(10, power)), multiple(pow(10, power)), "rule");
		print_rule(panel, -asinh(pow(10, power)), multiple(-pow(10, power)), "rule");
	}
}

static void print_price(const Story *story, int lever) {
	int days = story->instance.days;
	Panel panel = {PRICE_LEFT, asinh(0.99), asinh(1.01)};
	for (int t = 0; t <= days; t++) {
		panel.low = fmin(panel.low, asinh(ratio_of(&story->outcome, t, lever)));
		panel.high = fmax(panel.high, asinh(ratio_of(&story->outcome, t, lever)));
	}
	printf("<text x='%d' y='20' class='title'>Buyer %d is thrown out and brought home</text>\n", panel.left, lever + 1);
	printf("<text x='%d' y='40'>its price goes to %s, for %s</text>\n", panel.left, multiple(peak_of(story, lever)),
		   counted(boxes_of(story, lever), "box", "boxes"));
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

static Errors errors_after(const Story *story, const Outcome *outcome, int lever) {
	Errors errors = {0};
	for (int i = lever + 1; i < story->instance.buyers; i++) {
		errors.of[errors.count++] = points_off(story, outcome, i);
		errors.loss += fabs(points_off(story, outcome, i));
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
	Errors without = errors_after(story, &unaided, lever);
	Errors with = errors_after(story, &story->outcome, lever);
	double most = 1;
	for (int e = 0; e < with.count; e++) most = fmax(most, fmax(fabs(with.of[e]), fabs(without.of[e])));
	Panel panel = {ERRORS_LEFT, -most, most};
	printf("<text x='%d' y='20' class='title'>Its swings cure the buyers after it</text>\n", panel.left);
	printf(
		"<text x='%d' y='40'>they lose %s without it, <tspan fill='%s' font-weight='bold'>%s with it</tspan></text>\n",
		panel.left, points(without.loss), WITH, number(round(with.loss)));
	print_rule(&panel, round_down(most), number_below(round_down(most), 1e6), "rule");
	print_rule(&panel, 0, "home", "home");
	print_rule(&panel, -round_down(most), number_below(-round_down(most), 1e6), "rule");
	print_bars(&panel, &without);
	print_dots(&panel, &with);
	print_span(&panel, "buyer", lever + 2, story->instance.buyers);
}

void print_lever_picture(const Story *story, int lever) {
	printf("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' role='img'>\n",
		   PICTURE_WIDTH, PICTURE_HEIGHT, PICTURE_WIDTH, PICTURE_HEIGHT);
	printf("<title>A lever's price, and the errors of the buyers after it</title>\n<style>%s</style>\n", PICTURE_STYLE);
	print_price(story, lever);
	print_later_errors(story, lever);
	puts("</svg>");
}
