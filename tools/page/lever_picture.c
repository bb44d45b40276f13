/* Draws one lever, as a picture of its own. */
#include "charts.h"
#include "frames.h"

#include <math.h>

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
	print_span(panel.left, panel.width, SPAN_Y, "day", 1, story->instance->days);
}

/* An error without the lever is a bar. One with it is a dot, because so short a bar could not be seen. */
static void print_marks(const Panel *panel, double x, double width, double without, double with) {
	printf("<path class='without' stroke-width='%.1f' d='M%.1f %.0fV%.1f'/>", width, x, height_in(panel, 0),
		   height_in(panel, without));
	printf("<path class='with' stroke-width='%.1f' d='M%.1f %.1fh0'/>\n", width + 1, x, height_in(panel, with));
}

static void print_later_errors(const Story *story, int lever) {
	static Outcome unaided;
	int buyers = story->instance->buyers;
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
