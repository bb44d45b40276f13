/* Each buyer's final error, beside the one with no sales. */
#include "drawing.h"
#include "sections.h"

#include <math.h>
#include <stdio.h>

static double points_lost(const Instance *instance, const Outcome *outcome, int buyer) {
	return fabs(points_off(instance, outcome, buyer));
}

static void print_error_bars(const Story *story, int buyer, double step, double floor_y, double decade, int lowest) {
	const Instance *instance = &story->instance;
	double lost[2] = {points_lost(instance, &story->idle, buyer), points_lost(instance, &story->outcome, buyer)};
	printf("<g><title>buyer %d loses %s (%s with no sales): first price %s, last %s</title>", buyer + 1,
		   points(lost[1]).text, number(lost[0]).text, number(instance->first_price[buyer]).text,
		   number(story->outcome.price[instance->days][buyer]).text);
	for (int bar = 0; bar < 2; bar++) {
		double height = fmax(1, (log10(fmax(lost[bar], 1e-99)) - lowest) * decade);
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
	open_wide_chart(step * instance->buyers, TOP + HEIGHT + BOTTOM);
	for (int power = LOWEST; power <= highest; power++) {
		double y = TOP + (highest - power) * decade;
		printf("<path class='rule' d='M%d %.1fh%.0f'/><text x='%d' y='%.1f' class='end'>%s</text>\n", LEFT, y,
			   step * instance->buyers, LEFT - 6, y + 4, number_below(pow(10, power), 5e7).text);
	}
	for (int i = 0; i < instance->buyers; i++) print_error_bars(story, i, step, TOP + HEIGHT, decade, LOWEST);
	print_axis("buyer", instance->buyers, step, TOP + HEIGHT + 15);
	close_wide_chart();
}
