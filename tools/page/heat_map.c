/* The schedule as a buyer-by-day heat map. */
#include "drawing.h"
#include "sections.h"

#include <math.h>
#include <stdio.h>

/* From pale for one box to dark for `most`, by the logarithm. */
static double lightness_of(double boxes, double most) { return 86 - 64 * log(boxes) / log(fmax(most, 2)); }

static void print_heat_key(long most) {
	printf("<p class='key'>Boxes: <i style='background:#f4f4f1'></i>0");
	for (long boxes = 1; most; boxes = boxes * 10 < most ? boxes * 10 : most) {
		printf(" <span><i style='background:hsl(212,70%%,%.0f%%)'></i>%s</span>",
			   lightness_of((double)boxes, (double)most), number(boxes).text);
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
		   counted(boxes, "box", "boxes").text, story->instance.k[buyer][t],
		   number(story->outcome.price[t][buyer]).text, number(story->outcome.price[t + 1][buyer]).text);
	if (boxes && width >= 50 && height >= 14)
		printf("<text x='%.1f' y='%.1f' class='mid' style='fill:%s'>%s</text>", x + width / 2, y + height / 2 + 4,
			   lightness < 55 ? "#fff" : "#000", number(boxes).text);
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
