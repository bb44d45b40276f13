/* The charts, as inline SVG. Where one takes two stories, they are A and B, of one instance. */
#ifndef CHARTS_H
#define CHARTS_H

#include "story.h"

// ==== sales_chart.c

/* One buyer's k over the days, above its sales, on a scale that holds those of the other story too. */
void print_sales_chart(const Story *story, const Story *other, int buyer);
void print_sales_key(void);

// ==== heat_map.c

void print_heat_map(const Story *story);

// ==== error_chart.c

void print_errors(const Story *story);
void print_paired_errors(const Story *first, const Story *second);

// ==== price_chart.c: buyer N's chart has the id "buyer-N"

void print_price_paths(const Story *story);
void print_paired_price_paths(const Story *first, const Story *second);

// ==== lever_picture.c

/* An SVG file of its own: the lever's price, and the later buyers' errors without its sales and with them. */
void print_lever_picture(const Story *story, int lever);

#endif
