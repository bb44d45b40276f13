/* What the sections of the page share: numbers as text, and the frame of a wide chart. */
#ifndef DRAWING_H
#define DRAWING_H

#include <stdbool.h>

enum { WIDTH = 1000, LEFT = 80, RIGHT = 20, TOP = 24, BOTTOM = 40, PLOT = WIDTH - LEFT - RIGHT };

typedef struct {
	char text[40];
} Number;

/* With thousands separators, and never with the three decimals that would look like one: 3,534 and 1.66.
 * From `huge` on, it is like 2e15. */
Number number_below(long double value, double huge);
Number number(long double value);

/* A multiple, with its sign and no separators: 3534x. */
Number multiple(long double value);

/* Such as "1 point" or "0.5 points". */
Number points(double value);

/* Such as "1 box" or "1,200 boxes". */
Number counted(long count, const char *one, const char *many);

void open_svg(double width, double height);

/* A chart across the page. On a narrow screen it scrolls sideways, so that its text stays legible. */
void open_wide_chart(double plot_width, double height);
void close_wide_chart(void);

/* Whether to print this label of an axis numbered from 1 to `count`. */
bool is_tick(int label, int count);
void print_axis(const char *name, int count, double step, double y);

#endif
