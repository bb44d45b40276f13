/* Why a buyer's price does not end where it began. */
#ifndef CAUSES_H
#define CAUSES_H

#include "story.h"

/* One sentence or more, as plain text. */
void print_causes(const Story *story, int buyer);

#endif
