/* Numbers and facts, as words for a page. */
#ifndef WORDS_H
#define WORDS_H

#include "story.h"

/* With thousands separators, and never with the three decimals that would look like one: 3,534 and 1.66. */
const char *number(long double value);

/* The same, but like 2e15 from `huge` on. */
const char *number_below(long double value, double huge);

/* Such as "+1,200", "3534x", "0.5 points" and "1,200 boxes". */
const char *signed_number(double value);
const char *multiple(long double value);
const char *points(double value);
const char *counted(long count, const char *one, const char *many);

/* What something is worth, as "wins 3 points" or "loses 1 point". */
const char *effect_of(double worth);

/* "buyer N", as a link to its price chart. */
const char *link_to(int buyer);

/* A buyer's first and last prices. */
const char *first_and_last(const Story *story, int buyer);

/* The schedules in which a buyer is a lever: "A", "B", "both" or "". */
const char *lever_in(const Story *first, const Story *second, int buyer);

/* A user's text, with nothing that a browser would take for markup. */
const char *escaped(const char *text);

#endif
