/* Draws the schedule, as a buyer-by-day heat map. */
#include "charts.h"
#include "frames.h"

#include <math.h>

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
		   buyer + 1, t + 1, counted(boxes, "box", "boxes"), story->instance->k[buyer][t],
		   number(story->outcome.price[t][buyer]), number(story->outcome.price[t + 1][buyer]));
	if (boxes && width >= 50 && height >= 14)
		print_text(x + width / 2, y + height / 2 + 4, lightness_of(boxes, most) < 55 ? "mid white" : "mid black",
				   number(boxes));
}

void print_heat_map(const Story *story) {
	int buyers = story->instance->buyers, days = story->instance->days;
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
