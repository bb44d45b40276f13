/* A small picture of one lever, as an SVG file of its own. */
#ifndef LEVER_PICTURE_H
#define LEVER_PICTURE_H

#include "story.h"

/* The lever's price, and the later buyers' errors without its sales and with them. */
void print_lever_picture(const Story *story, int lever);

#endif
