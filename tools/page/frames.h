/* The parts that the charts share. A price's height is asinh of its multiple: linear near zero, and logarithmic far
 * from it on both sides. */
#ifndef FRAMES_H
#define FRAMES_H

#include "story.h"
#include "words.h"

enum { WIDTH = 1000, LEFT = 80, RIGHT = 20, TOP = 24, BOTTOM = 40, PLOT = WIDTH - LEFT - RIGHT }; // of a wide chart

/* Where a chart is drawn, and the values at its foot and its top. */
typedef struct {
	double left, top, width, height, low, high;
} Panel;

void open_svg(double width, double height);
void print_text(double x, double y, const char *style, const char *text);

/* A chart across the page. On a narrow screen it scrolls sideways, so that its text stays legible. */
void open_wide_chart(double plot_width, double height);

/* Ends it with the horizontal axis. */
void close_wide_chart(const char *name, int count, double step, double y);

/* Whether to print this label of an axis numbered from 1 to `count`. */
bool is_tick(int label, int count);

/* The largest of 1, 2, 5, 10, 20 and so on that is at most `value`. */
double round_down(double value);

double height_in(const Panel *panel, double value);

/* A labelled line across the panel, if the value is within its range. */
void print_rule(const Panel *panel, double value, const char *label, const char *style);

/* Labels both ends of the horizontal axis. */
void print_span(double left, double width, double y, const char *name, int first, int last);

/* Widens the panel's range to hold a buyer's price, and a little either side of home. */
void fit_price(Panel *panel, const Story *story, const Outcome *outcome, int buyer);
void print_price(const Panel *panel, const Story *story, const Outcome *outcome, int buyer, const char *style);

#endif
