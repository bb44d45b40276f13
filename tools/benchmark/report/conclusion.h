/* Whether one run is better than another. The judge adds up scores, so one zero can outweigh every small gain. */
#ifndef CONCLUSION_H
#define CONCLUSION_H

#include "pairing.h"

typedef struct {
	int run, rival;
	Estimate ratio; // the geometric mean of the run's loss over its rival's
	double gain; // in mean score
	const char *word; // "better", "worse", "safer", "riskier", "mixed" or "no clear difference"
	bool has_setbacks; // on either side
} Conclusion;

Conclusion conclude(const Pairing *pairing, int run, int rival, const Group *group);

/* A line, if the ratio and the mean score favour different runs. */
void print_disagreement(const Conclusion *conclusion);

#endif
