/* Draws each buyer's final error in two outcomes, side by side. */
#include "charts.h"
#include "frames.h"

#include <math.h>

enum { HEIGHT = 260, LOWEST = -3, MOST_RULES = 14 }; // the axis starts at 10^LOWEST points

/* One buyer's two losses, and the text to show on hover. */
typedef struct {
	double lost[2];
	const char *title;
} Bars;

static void print_bars(const Panel *panel, const Bars *bars, double left, double step, const char *first_style) {
	printf("<g><title>%s</title>", bars->title);
	for (int bar = 0; bar < 2; bar++) {
		double foot = height_in(panel, panel->low), top = fmin(foot - 1, height_in(panel, log10(bars->lost[bar])));
		printf("<rect class='%s' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>", bar ? "sold" : first_style,
			   left + (0.1 + 0.4 * bar) * step, top, 0.4 * step, foot - top);
	}
	puts("</g>");
}

static void print_chart(const Bars *bars, int buyers, const char *first_style, const char *const names[2]) {
	double step = fmin(80, (double)PLOT / buyers), most = 1;
	for (int i = 0; i < buyers; i++) most = fmax(most, fmax(bars[i].lost[0], bars[i].lost[1]));
	Panel panel = {LEFT, TOP, step * buyers, HEIGHT, LOWEST, ceil(log10(most))};
	printf("<h2>Final errors</h2><p>The points that each buyer loses, on a logarithmic scale. Lower is better.</p>"
		   "<p class='key'><i class='%s'></i>%s <i class='sold'></i>%s</p>\n",
		   first_style, names[0], names[1]);
	open_wide_chart(panel.width, TOP + HEIGHT + BOTTOM);
	for (int power = LOWEST; power <= panel.high; power += (int)ceil((panel.high - LOWEST) / MOST_RULES))
		print_rule(&panel, power, number_below(pow(10, power), 5e7), "rule");
	for (int i = 0; i < buyers; i++) print_bars(&panel, &bars[i], LEFT + i * step, step, first_style);
	close_wide_chart("buyer", buyers, step, TOP + HEIGHT);
}

void print_errors(const Story *story) {
	Bars bars[MOST] = {0};
	for (int i = 0; i < story->instance->buyers; i++) {
		double idle = fabs(points_off(story, &story->idle, i)), lost = fabs(error_of(story, i));
		const char *title = text_of("buyer %d loses %s (%s with no sales): %s", i + 1, points(lost), number(idle),
									first_and_last(story, i));
		bars[i] = (Bars){{idle, lost}, title};
	}
	print_chart(bars, story->instance->buyers, "idle", (const char *[]){"with no sales", "with this schedule"});
}

void print_paired_errors(const Story *first, const Story *second) {
	Bars bars[MOST] = {0};
	for (int i = 0; i < first->instance->buyers; i++) {
		double in_first = fabs(error_of(first, i)), in_second = fabs(error_of(second, i));
		const char *title = text_of("buyer %d loses %s in A, and %s in B", i + 1, points(in_first), number(in_second));
		bars[i] = (Bars){{in_first, in_second}, title};
	}
	print_chart(bars, first->instance->buyers, "rival", (const char *[]){"A", "B"});
}
