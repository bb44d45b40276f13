/* The charts of the schedule page. Each prints one section of HTML with inline SVG. */
#ifndef CHARTS_H
#define CHARTS_H

#include "model.h"

typedef struct {
	Instance instance;
	Sales sales;
	Outcome outcome, idle; // with the sales, and with none
} Story;

void print_heat_map(const Story *story);
void print_price_paths(const Story *story);
void print_errors(const Story *story);

/* The boxes that a buyer takes in all. */
long boxes_of(const Story *story, int buyer);

#endif
