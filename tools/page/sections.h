/* The sections of the schedule page, in order. Each prints HTML, with inline SVG for its charts. */
#ifndef SECTIONS_H
#define SECTIONS_H

#include "story.h"

/* Why the schedule loses what it does. It links to the buyers' price charts. */
void print_answer(const Story *story);

void print_heat_map(const Story *story);
void print_errors(const Story *story);

/* Buyer N's chart has the id "buyer-N". */
void print_price_paths(const Story *story);

#endif
