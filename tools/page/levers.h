/* Finds the levers: the buyers whose sales serve the buyers after them. */
#ifndef LEVERS_H
#define LEVERS_H

#include "story.h"

/* Fills in the story's roles, by playing the schedule without each buyer's sales in turn. */
void find_roles(Story *story);

enum { NO_LEVER = -1 };

/* The lever that wins the later buyers most. */
int best_lever(const Story *story);

#endif
