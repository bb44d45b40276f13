#include "charts.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>

enum { WIDTH = 1000, LEFT = 70, RIGHT = 20, TOP = 24, BOTTOM = 40, PLOT = WIDTH - LEFT - RIGHT };
enum { SMALL_WIDTH = 150, SMALL_HEIGHT = 64 }; // of one buyer's price chart
static const double LEVER_HEIGHT = 8; // times its first price: a path that is marked as thrown
static const double HUGE_RATIO = 1e12; // where a price that overflows is drawn

long boxes_of(const Story *story, int buyer) {
	long total = 0;
	for (int t = 0; t < story->instance.days; t++) total += story->sales.boxes[t][buyer];
	return total;
}

static void open_svg(double width, double height) {
	printf("<svg viewBox='0 0 %.0f %.0f' role='img'>\n", width, height);
}

/* Whether to print this label of an axis numbered from 1 to `count`. */
static bool is_tick(int number, int count) { return count <= 25 || number == 1 || number % 5 == 0; }

static void print_axis(const char *name, int count, double step, double y) {
	for (int number = 1; number <= count; number++)
		if (is_tick(number, count))
			printf("<text x='%.1f' y='%.0f' class='mid'>%d</text>", LEFT + (number - 0.5) * step, y, number);
	printf("<text x='%.0f' y='%.0f' class='mid'>%s</text>\n", LEFT + count * step / 2, y + 17, name);
}

/* From pale for one box to dark for `most`, by the logarithm. */
static double lightness_of(double boxes, double most) { return 86 - 64 * log(boxes) / log(fmax(most, 2)); }

static void print_heat_key(long most) {
	printf("<p class='key'>Boxes: <i style='background:#f4f4f1'></i>0");
	for (long boxes = 1; most; boxes = boxes * 10 < most ? boxes * 10 : most) {
		printf(" <i style='background:hsl(212,70%%,%.0f%%)'></i>%ld", lightness_of((double)boxes, (double)most), boxes);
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
	printf("><title>buyer %d, day %d: %ld boxes, k %.2Lf, price %.6Lg to %.6Lg</title></rect>\n", buyer + 1, t + 1,
		   boxes, story->instance.k[buyer][t], story->outcome.price[t][buyer], story->outcome.price[t + 1][buyer]);
	if (boxes && width >= 44 && height >= 14)
		printf("<text x='%.1f' y='%.1f' class='mid' style='fill:%s'>%ld</text>", x + width / 2, y + height / 2 + 4,
			   lightness < 55 ? "#fff" : "#000", boxes);
}

void print_heat_map(const Story *story) {
	int buyers = story->instance.buyers, days = story->instance.days;
	double width = fmin(80, (double)PLOT / days), height = fmin(32, fmax(8, 600.0 / buyers));
	long most = 0;
	for (int t = 0; t < days; t++)
		for (int i = 0; i < buyers; i++)
			if (story->sales.boxes[t][i] > most) most = story->sales.boxes[t][i];
	puts("<h2>Schedule</h2><p>A row for each buyer, a column for each day. Hover for the values.</p>");
	print_heat_key(most);
	open_svg(WIDTH, TOP + buyers * height + BOTTOM);
	printf("<text x='%d' y='%d' class='end'>buyer</text>", LEFT - 6, TOP - 8);
	for (int i = 0; i < buyers; i++) {
		if (is_tick(i + 1, buyers))
			printf("<text x='%d' y='%.1f' class='end'>%d</text>", LEFT - 6, TOP + (i + 0.5) * height + 4, i + 1);
		for (int t = 0; t < days; t++) print_cell(story, i, t, width, height, most);
	}
	print_axis("day", days, width, TOP + buyers * height + 15);
	puts("</svg>");
}

static double ratio_of(const Outcome *outcome, int t, int buyer) {
	double ratio = (double)(outcome->price[t][buyer] / outcome->price[0][buyer]);
	return fmax(-HUGE_RATIO, fmin(HUGE_RATIO, ratio));
}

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
		printf("%.1f,%.1f ", 44 + (SMALL_WIDTH - 46.0) * t / days, path_height(ratio, low, high));
	}
	printf("'/>");
}

static void print_buyer_path(const Story *story, int buyer) {
	double low = 0.99, high = 1.01;
	for (int t = 0; t <= story->instance.days; t++) {
		low = fmin(low, fmin(ratio_of(&story->outcome, t, buyer), ratio_of(&story->idle, t, buyer)));
		high = fmax(high, fmax(ratio_of(&story->outcome, t, buyer), ratio_of(&story->idle, t, buyer)));
	}
	bool thrown = fmax(high, -low) > LEVER_HEIGHT;
	printf("<figure title='first price %.0Lf, last %.10Lg'><figcaption><b>buyer %d</b> %ld / %ld</figcaption>",
		   story->instance.first_price[buyer], story->outcome.price[story->instance.days][buyer], buyer + 1,
		   boxes_of(story, buyer), story->instance.limit[buyer]);
	open_svg(SMALL_WIDTH, SMALL_HEIGHT);
	printf("<path class='home' d='M44 %.1fH%d'/>", path_height(1, low, high), SMALL_WIDTH);
	print_path(story, &story->idle, buyer, low, high, "idle");
	print_path(story, &story->outcome, buyer, low, high, thrown ? "thrown" : "sold");
	for (int end = 0; end < 2; end++) {
		double ratio = end ? low : high, size = fabs(ratio);
		printf("<text x='41' y='%d' class='end small'>", end ? SMALL_HEIGHT - 3 : 10);
		printf(size >= 1e5 ? "%.0e" : size >= 10 ? "%.0f" : "%.2f", ratio);
		printf("&#215;</text>");
	}
	puts("</svg></figure>");
}

void print_price_paths(const Story *story) {
	printf("<h2>Prices</h2><p>Each buyer's price over the days, as a multiple of its first price "
		   "(the dashed line). Each chart has its own scale, logarithmic far from zero on both "
		   "sides. Its title gives the boxes sold and the limit.</p><p class='key'><i class='sold'></i>with this "
		   "schedule <i class='thrown'></i>"
		   "the same, beyond %g&#215;: a lever, or pushed by one <i class='idle'></i>with no sales</p>"
		   "<div class='grid%s'>\n",
		   LEVER_HEIGHT, story->instance.buyers <= 12 ? " few" : "");
	for (int i = 0; i < story->instance.buyers; i++) print_buyer_path(story, i);
	puts("</div>");
}

/* A buyer's final error, in points of score. */
static double points_lost(const Instance *instance, const Outcome *outcome, int buyer) {
	long double sum = 0;
	for (int i = 0; i < instance->buyers; i++) sum += instance->first_price[i];
	long double error = fabsl(outcome->price[instance->days][buyer] - instance->first_price[buyer]);
	return fmin((double)(error / sum * TOP_SCORE / 10), HUGE_RATIO);
}

static void print_error_bars(const Story *story, int buyer, double step, double floor_y, double decade, int lowest) {
	const Instance *instance = &story->instance;
	double points[2] = {points_lost(instance, &story->idle, buyer), points_lost(instance, &story->outcome, buyer)};
	printf("<g><title>buyer %d loses %.4g points (%.4g with no sales): first price %.0Lf, last %.10Lg</title>",
		   buyer + 1, points[1], points[0], instance->first_price[buyer], story->outcome.price[instance->days][buyer]);
	for (int bar = 0; bar < 2; bar++) {
		double height = fmax(1, (log10(fmax(points[bar], 1e-99)) - lowest) * decade);
		printf("<rect class='%s' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>", bar ? "sold" : "idle",
			   LEFT + (buyer + 0.1 + 0.4 * bar) * step, floor_y - height, 0.4 * step, height);
	}
	puts("</g>");
}

void print_errors(const Story *story) {
	enum { HEIGHT = 260, LOWEST = -3 }; // the axis starts at 10^LOWEST points
	const Instance *instance = &story->instance;
	double step = fmin(80, (double)PLOT / instance->buyers), most = 1;
	for (int i = 0; i < instance->buyers; i++)
		most = fmax(most, fmax(points_lost(instance, &story->idle, i), points_lost(instance, &story->outcome, i)));
	int highest = (int)ceil(log10(most));
	double decade = (double)HEIGHT / (highest - LOWEST);
	puts("<h2>Final errors</h2><p>The points that each buyer loses, on a logarithmic scale. Lower is "
		 "better.</p><p class='key'><i class='idle'></i>with no sales <i class='sold'></i>with this schedule</p>");
	open_svg(WIDTH, TOP + HEIGHT + BOTTOM);
	for (int power = LOWEST; power <= highest; power++) {
		double y = TOP + (highest - power) * decade;
		printf("<path class='rule' d='M%d %.1fh%.0f'/><text x='%d' y='%.1f' class='end'>%.7g</text>\n", LEFT, y,
			   step * instance->buyers, LEFT - 6, y + 4, pow(10, power));
	}
	for (int i = 0; i < instance->buyers; i++) print_error_bars(story, i, step, TOP + HEIGHT, decade, LOWEST);
	print_axis("buyer", instance->buyers, step, TOP + HEIGHT + 15);
	puts("</svg>");
}
