/* What more boxes would do for a buyer, and what they do where they are now. */
#ifndef CURE_H
#define CURE_H

#include "story.h"

/* A sentence or two, as plain text, or nothing if no day's extra boxes would win the buyer a point. */
void print_cure(const Story *story, int buyer);

#endif
