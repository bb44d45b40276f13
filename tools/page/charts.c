/* Draws the charts. A price's height is asinh of its multiple: linear near zero, and logarithmic far from it on both
 * sides. */
#include "page.h"

#include <math.h>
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
	long long whole = llrintl(size);
	for (; whole >= 1000; whole /= 1000) thousands = text_of(",%03lld%s", whole % 1000, thousands);
	return text_of("%s%lld%s", value < 0 ? "-" : "", whole, thousands);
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

static void print_text(double x, double y, const char *style, const char *text) {
	printf("<text x='%.1f' y='%.1f' class='%s'>%s</text>\n", x, y, style, text);
}

/* A chart across the page. On a narrow screen it scrolls sideways, so that its text stays legible. */
static void open_wide_chart(double plot_width, double height) {
	double width = LEFT + plot_width + RIGHT;
	printf("<div class='scroll'><div style='min-width:%.0fpx;max-width:%.0fpx'>", 0.75 * width, 1.1 * width);
	open_svg(width, height);
}

/* Whether to print this label of an axis numbered from 1 to `count`. */
static bool is_tick(int label, int count) { return count <= 25 || label == 1 || label % 5 == 0; }

/* It ends with the horizontal axis. */
static void close_wide_chart(const char *name, int count, double step, double y) {
	for (int label = 1; label <= count; label++)
		if (is_tick(label, count)) print_text(LEFT + (label - 0.5) * step, y + 15, "mid", number(label));
	print_text(LEFT + count * step / 2, y + 32, "mid", name);
	puts("</svg></div></div>");
}

/* Where a chart is drawn, and the values at its foot and its top. */
typedef struct {
	double left, top, width, height, low, high;
} Panel;

static double height_in(const Panel *panel, double value) {
	return panel->top + panel->height * (panel->high - value) / (panel->high - panel->low);
}

static void print_rule(const Panel *panel, double value, const char *label, const char *style) {
	if (value < panel->low || value > panel->high) return;
	printf("<path class='%s' d='M%.0f %.1fh%.0f'/>", style, panel->left, height_in(panel, value), panel->width);
	print_text(panel->left - 6, height_in(panel, value) + 4, "end", label);
}

/* Labels both ends of the horizontal axis. */
static void print_span(double left, double width, double y, const char *name, int first, int last) {
	print_text(left, y, "", text_of("%s %d", name, first));
	if (last > first) print_text(left + width, y, "end", text_of("%s %d", name, last));
}

/* Widens the panel's range to hold a buyer's price, and a little either side of home. */
static void fit_price(Panel *panel, const Story *story, const Outcome *outcome, int buyer) {
	for (int t = 0; t <= story->instance.days; t++) {
		panel->low = fmin(panel->low, asinh(fmin(0.99, ratio_of(outcome, t, buyer))));
		panel->high = fmax(panel->high, asinh(fmax(1.01, ratio_of(outcome, t, buyer))));
	}
}

static void print_price(const Panel *panel, const Story *story, const Outcome *outcome, int buyer, const char *style) {
	printf("<polyline class='%s' points='", style);
	for (int t = 0, days = story->instance.days; t <= days; t++)
		printf("%.1f,%.1f ", panel->left + panel->width * t / days,
			   height_in(panel, asinh(ratio_of(outcome, t, buyer))));
	puts("'/>");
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

static void print_label(int y, const char *text) { print_text(LABELS - 5, y + 4, "end", text); }

static void print_frame(const Scale *scale, int days) {
	printf("<path class='axis' d='M%d %dh%dM%d %dh%d'/>", LABELS, K_ZERO, SPAN, LABELS, SALES_FLOOR, SPAN);
	print_label(K_ZERO - K_REACH, number_below(scale->most_k, 1e5));
	print_label(K_ZERO, "k");
	print_label(K_ZERO + K_REACH, number_below(-scale->most_k, 1e5));
	print_label(SALES_FLOOR - SALES_REACH + 4, scale->most_boxes ? number_below(scale->most_boxes, 1e6) : "");
	print_label(SALES_FLOOR - 8, scale->most_boxes ? "boxes" : "none");
	print_span(LABELS, SPAN, CHART_HEIGHT - 4, "day", 1, days);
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
static double lightness_of(long boxes, long most) { return 86 - 64 * log((double)boxes) / log(fmax((double)most, 2)); }

static const char *colour_of(long boxes, long most) {
	return boxes ? text_of("hsl(212,70%%,%.0f%%)", lightness_of(boxes, most)) : "#f4f4f1";
}

static void print_heat_key(long most) {
	printf("<p class='key'>Boxes:");
	for (long boxes = 0;; boxes = boxes ? (boxes * 10 < most ? boxes * 10 : most) : 1) {
		printf(" <span><i style='background:%s'></i>%s</span>", colour_of(boxes, most), number(boxes));
		if (boxes == most) break;
	}
	puts("</p>");
}

static void print_cell(const Story *story, int buyer, int t, double width, double height, long most) {
	long boxes = story->sales.boxes[t][buyer];
	double x = LEFT + t * width, y = TOP + buyer * height;
	printf("<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' ", x, y, width - 0.6, height - 0.6);
	printf("fill='%s'><title>buyer %d, day %d: %s, k %.2Lf, price %s to %s</title></rect>\n", colour_of(boxes, most),
		   buyer + 1, t + 1, counted(boxes, "box", "boxes"), story->instance.k[buyer][t],
		   number(story->outcome.price[t][buyer]), number(story->outcome.price[t + 1][buyer]));
	if (boxes && width >= 50 && height >= 14)
		print_text(x + width / 2, y + height / 2 + 4, lightness_of(boxes, most) < 55 ? "mid white" : "mid black",
				   number(boxes));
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
	print_text(LEFT - 6, TOP - 8, "end", "buyer");
	for (int i = 0; i < buyers; i++) {
		if (is_tick(i + 1, buyers)) print_text(LEFT - 6, TOP + (i + 0.5) * height + 4, "end", number(i + 1));
		for (int t = 0; t < days; t++) print_cell(story, i, t, width, height, most);
	}
	close_wide_chart("day", days, width, TOP + buyers * height);
}

// ==== Each buyer's final error, beside the one with no sales

static const char *first_and_last(const Story *story, int buyer) {
	return text_of("first price %s, last %s", number(story->instance.first_price[buyer]),
				   number(story->outcome.price[story->instance.days][buyer]));
}

static void print_error_bars(const Panel *panel, const Story *story, int buyer, double step) {
	double lost[2] = {fabs(points_off(story, &story->idle, buyer)), fabs(error_of(story, buyer))};
	printf("<g><title>buyer %d loses %s (%s with no sales): %s</title>", buyer + 1, points(lost[1]), number(lost[0]),
		   first_and_last(story, buyer));
	for (int bar = 0; bar < 2; bar++) {
		double foot = height_in(panel, panel->low), top = fmin(foot - 1, height_in(panel, log10(lost[bar])));
		printf("<rect class='%s' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>", bar ? "sold" : "idle",
			   LEFT + (buyer + 0.1 + 0.4 * bar) * step, top, 0.4 * step, foot - top);
	}
	puts("</g>");
}

static void print_errors(const Story *story) {
	enum { HEIGHT = 260, LOWEST = -3 }; // the axis starts at 10^LOWEST points
	int buyers = story->instance.buyers;
	double step = fmin(80, (double)PLOT / buyers), most = 1;
	for (int i = 0; i < buyers; i++)
		most = fmax(most, fmax(fabs(points_off(story, &story->idle, i)), fabs(error_of(story, i))));
	Panel panel = {LEFT, TOP, step * buyers, HEIGHT, LOWEST, ceil(log10(most))};
	puts("<h2>Final errors</h2><p>The points that each buyer loses, on a logarithmic scale. Lower is "
		 "better.</p><p class='key'><i class='idle'></i>with no sales <i class='sold'></i>with this schedule</p>");
	open_wide_chart(panel.width, TOP + HEIGHT + BOTTOM);
	for (int power = LOWEST; power <= panel.high; power++)
		print_rule(&panel, power, number_below(pow(10, power), 5e7), "rule");
	for (int i = 0; i < buyers; i++) print_error_bars(&panel, story, i, step);
	close_wide_chart("buyer", buyers, step, TOP + HEIGHT);
}

// ==== Each buyer's price

enum { SMALL_WIDTH = 170, SMALL_HEIGHT = 64, MARGIN = 58 }; // the margin fits the longest label, -99999x

static void print_buyer_path(const Story *story, int buyer) {
	bool thrown = story->role[buyer].is_lever;
	Panel panel = {MARGIN, 6, SMALL_WIDTH - MARGIN - 2, SMALL_HEIGHT - 12, HUGE_VAL, -HUGE_VAL};
	fit_price(&panel, story, &story->idle, buyer);
	fit_price(&panel, story, &story->outcome, buyer);
	printf("<figure id='buyer-%d' title='%s'>", buyer + 1, first_and_last(story, buyer));
	printf("<figcaption><b>buyer %d</b>%s<br>sold %s of %s</figcaption>", buyer + 1, thrown ? ", a lever" : "",
		   number(boxes_of(story, buyer)), number(story->instance.limit[buyer]));
	open_svg(SMALL_WIDTH, SMALL_HEIGHT);
	print_rule(&panel, asinh(1), "", "home");
	print_price(&panel, story, &story->idle, buyer, "idle");
	print_price(&panel, story, &story->outcome, buyer, thrown ? "thrown" : "sold");
	print_text(MARGIN - 3, 10, "end small", multiple(sinh(panel.high)));
	print_text(MARGIN - 3, SMALL_HEIGHT - 3, "end small", multiple(sinh(panel.low)));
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
enum { PRICE_LEFT = 62, ERRORS_LEFT = 465, LABEL_ROOM = 18, SPAN_Y = PANEL_TOP + PANEL_HEIGHT + 22 };

/* There is no background, and these middle tones can be read on white and on black. */
static const char PICTURE_STYLE[] =
	"text{font:13px sans-serif;fill:#777f88}.title{font-size:15px;font-weight:bold}.end{text-anchor:end}"
	".rule{stroke:#777f88;opacity:.25}.home{stroke:#777f88;stroke-dasharray:4 3}.without{stroke:#8b939c}"
	".thrown{fill:none;stroke:#e0661a;stroke-width:2;stroke-linejoin:round}"
	".with{stroke:#2f81f7;stroke-linecap:round}tspan{fill:#2f81f7;font-weight:bold}";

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

static void print_throw(const Story *story, int lever) {
	Panel panel = {PRICE_LEFT, PANEL_TOP, PANEL_WIDTH, PANEL_HEIGHT, HUGE_VAL, -HUGE_VAL};
	const char *boxes = counted(boxes_of(story, lever), "box", "boxes");
	fit_price(&panel, story, &story->outcome, lever);
	print_text(panel.left, 20, "title", text_of("Buyer %d is thrown out and brought home", lever + 1));
	print_text(panel.left, 40, "", text_of("its price goes to %s, for %s", multiple(peak_of(story, lever)), boxes));
	print_price_rules(&panel);
	print_price(&panel, story, &story->outcome, lever, "thrown");
	print_span(panel.left, panel.width, SPAN_Y, "day", 1, story->instance.days);
}

/* The largest of 1, 2, 5, 10, 20 and so on that is at most `value`. */
static double round_down(double value) {
	double power = pow(10, floor(log10(value)));
	return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}

/* An error without the lever is a bar. One with it is a dot, because so short a bar could not be seen. */
static void print_marks(const Panel *panel, double x, double width, double without, double with) {
	printf("<path class='without' stroke-width='%.1f' d='M%.1f %.0fV%.1f'/>", width, x, height_in(panel, 0),
		   height_in(panel, without));
	printf("<path class='with' stroke-width='%.1f' d='M%.1f %.1fh0'/>\n", width + 1, x, height_in(panel, with));
}

static void print_later_errors(const Story *story, int lever) {
	static Outcome unaided;
	int buyers = story->instance.buyers;
	double step = (double)PANEL_WIDTH / (buyers - lever - 1), most = 1, loss = 0;
	play_without(story, lever, &unaided);
	for (int i = lever + 1; i < buyers; i++) {
		loss += fabs(error_of(story, i));
		most = fmax(most, fmax(fabs(error_of(story, i)), fabs(points_off(story, &unaided, i))));
	}
	Panel panel = {ERRORS_LEFT, PANEL_TOP, PANEL_WIDTH, PANEL_HEIGHT, -most, most};
	const char *without = points(loss + story->role[lever].won_for_later), *with = number(round(loss));
	print_text(panel.left, 20, "title", "Its swings cure the buyers after it");
	print_text(panel.left, 40, "", text_of("they lose %s without it, <tspan>%s with it</tspan>", without, with));
	print_rule(&panel, round_down(most), number_below(round_down(most), 1e6), "rule");
	print_rule(&panel, 0, "home", "home");
	print_rule(&panel, -round_down(most), number_below(-round_down(most), 1e6), "rule");
	for (int i = lever + 1; i < buyers; i++)
		print_marks(&panel, panel.left + (i - lever - 0.5) * step, fmin(0.75 * step, 12),
					points_off(story, &unaided, i), error_of(story, i));
	print_span(panel.left, panel.width, SPAN_Y, "buyer", lever + 2, buyers);
}

void print_lever_picture(const Story *story, int lever) {
	printf("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' role='img'>\n",
		   PICTURE_WIDTH, PICTURE_HEIGHT, PICTURE_WIDTH, PICTURE_HEIGHT);
	printf("<title>A lever's price, and the errors of the buyers after it</title>\n<style>%s</style>\n", PICTURE_STYLE);
	print_throw(story, lever);
	print_later_errors(story, lever);
	puts("</svg>");
}
