/* One buyer's k over the days, above its sales. */
#ifndef SALES_CHART_H
#define SALES_CHART_H

#include "story.h"

void print_sales_chart(const Story *story, int buyer);

#endif
