/* The parts that the charts share: frames, axes and the line of a price. */
#include "frames.h"

#include <math.h>

void open_svg(double width, double height) { printf("<svg viewBox='0 0 %.0f %.0f' role='img'>\n", width, height); }

void print_text(double x, double y, const char *style, const char *text) {
	printf("<text x='%.1f' y='%.1f' class='%s'>%s</text>\n", x, y, style, text);
}

void open_wide_chart(double plot_width, double height) {
	double width = LEFT + plot_width + RIGHT;
	printf("<div class='scroll'><div style='min-width:%.0fpx;max-width:%.0fpx'>", 0.75 * width, 1.1 * width);
	open_svg(width, height);
}

bool is_tick(int label, int count) { return count <= 25 || label == 1 || label % 5 == 0; }

void close_wide_chart(const char *name, int count, double step, double y) {
	for (int label = 1; label <= count; label++)
		if (is_tick(label, count)) print_text(LEFT + (label - 0.5) * step, y + 15, "mid", number(label));
	print_text(LEFT + count * step / 2, y + 32, "mid", name);
	puts("</svg></div></div>");
}

double height_in(const Panel *panel, double value) {
	return panel->top + panel->height * (panel->high - value) / (panel->high - panel->low);
}

void print_rule(const Panel *panel, double value, const char *label, const char *style) {
	if (value < panel->low || value > panel->high) return;
	printf("<path class='%s' d='M%.0f %.1fh%.0f'/>", style, panel->left, height_in(panel, value), panel->width);
	print_text(panel->left - 6, height_in(panel, value) + 4, "end", label);
}

void print_span(double left, double width, double y, const char *name, int first, int last) {
	print_text(left, y, "", text_of("%s %d", name, first));
	if (last > first) print_text(left + width, y, "end", text_of("%s %d", name, last));
}

void fit_price(Panel *panel, const Story *story, const Outcome *outcome, int buyer) {
	for (int t = 0; t <= story->instance->days; t++) {
		panel->low = fmin(panel->low, asinh(fmin(0.99, ratio_of(outcome, t, buyer))));
		panel->high = fmax(panel->high, asinh(fmax(1.01, ratio_of(outcome, t, buyer))));
	}
}

void print_price(const Panel *panel, const Story *story, const Outcome *outcome, int buyer, const char *style) {
	printf("<polyline class='%s' points='", style);
	for (int t = 0, days = story->instance->days; t <= days; t++)
		printf("%.1f,%.1f ", panel->left + panel->width * t / days,
			   height_in(panel, asinh(ratio_of(outcome, t, buyer))));
	puts("'/>");
}

double round_down(double value) {
	double power = pow(10, floor(log10(value)));
	return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}
