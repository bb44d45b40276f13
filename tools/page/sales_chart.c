/* Draws one buyer's k and sales. */
#include "charts.h"
#include "frames.h"

#include <math.h>

enum { CHART_WIDTH = 380, LABELS = 56, SPAN = CHART_WIDTH - LABELS - 4 };
enum { K_ZERO = 36, K_REACH = 28, SALES_FLOOR = 124, SALES_REACH = 42, CHART_HEIGHT = 142 }; // down from the top

typedef struct {
	double step; // the width of a day
	long double most_k;
	long most_boxes;
} Scale;

static Scale scale_of(const Story *story, const Story *other, int buyer) {
	Scale scale = {(double)SPAN / story->instance->days, 0.01L, 0};
	for (int t = 0; t < story->instance->days; t++) {
		scale.most_k = fmaxl(scale.most_k, fabsl(story->instance->k[buyer][t]));
		if (story->sales.boxes[t][buyer] > scale.most_boxes) scale.most_boxes = story->sales.boxes[t][buyer];
		if (other->sales.boxes[t][buyer] > scale.most_boxes) scale.most_boxes = other->sales.boxes[t][buyer];
	}
	return scale;
}

static void print_bar(const char *style, const Scale *scale, int t, double top, double height) {
	double width = fmin(0.8 * scale->step, 28);
	printf("<rect class='%s' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>", style,
		   LABELS + (t + 0.5) * scale->step - width / 2, top, width, height);
}

static void print_day(const Story *story, int buyer, int t, const Scale *scale) {
	long double k = story->instance->k[buyer][t];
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

void print_sales_chart(const Story *story, const Story *other, int buyer) {
	Scale scale = scale_of(story, other, buyer);
	open_svg(CHART_WIDTH, CHART_HEIGHT);
	for (int t = 0; t < story->instance->days; t++) print_day(story, buyer, t, &scale);
	print_frame(&scale, story->instance->days);
	puts("</svg>");
}

void print_sales_key(void) {
	puts("<p class='key'><span><i class='raises'></i>k above 0: a sale raises the price</span> "
		 "<span><i class='lowers'></i>k below 0: a sale lowers it</span> "
		 "<span><i class='sold'></i>boxes sold</span></p>");
}
