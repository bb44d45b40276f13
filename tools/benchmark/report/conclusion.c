#include "conclusion.h"

#include "../../common/tool.h"
#include "setbacks.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const double ROUNDING = 1e-7; // a smaller gain, or distance of the ratio from 1, is a tie

static Estimate loss_ratio(const Pairing *pairing, int run, int rival, const Group *group) {
	double *logarithms = resize(NULL, group->count * sizeof *logarithms);
	for (size_t m = 0; m < group->count; m++) {
		const CaseRuns *own = &pairing->common[run].at[group->members[m]];
		const CaseRuns *other = &pairing->common[rival].at[group->members[m]];
		logarithms[m] = log((own->loss + LOSS_FLOOR) / (other->loss + LOSS_FLOOR));
	}
	Estimate estimate = sign_flip_estimate(logarithms, group->count);
	free(logarithms);
	return (Estimate){exp(estimate.mean), exp(estimate.low), exp(estimate.high)};
}

/* `own` and `other` say whether the run, and its rival, has a setback against the other one. */
static const char *word_for(const Pairing *pairing, const Conclusion *conclusion, bool own, bool other) {
	bool lower = conclusion->ratio.high<1, higher = conclusion->ratio.low> 1;
	if (own && other) return "mixed";
	if (lower && conclusion->gain > 0 && !own && !pairing->other_zeros[conclusion->run]) return "better";
	if (higher && conclusion->gain < 0 && !other && !pairing->other_zeros[conclusion->rival]) return "worse";
	if (own || other) return own ? "riskier" : "safer";
	return lower || higher ? "mixed" : "no clear difference";
}

Conclusion conclude(const Pairing *pairing, int run, int rival, const Group *group) {
	bool own = has_setback(pairing, run, rival, group), other = has_setback(pairing, rival, run, group);
	Conclusion conclusion = {.run = run,
							 .rival = rival,
							 .ratio = loss_ratio(pairing, run, rival, group),
							 .gain = mean_loss(pairing, rival, group) - mean_loss(pairing, run, group),
							 .has_setbacks = own || other};
	conclusion.word = word_for(pairing, &conclusion, own, other);
	return conclusion;
}

void print_disagreement(const Conclusion *conclusion) {
	bool ratio_for_run = conclusion->ratio.mean<1, score_for_run = conclusion->gain> 0;
	bool tied = fabs(conclusion->ratio.mean - 1) < ROUNDING || fabs(conclusion->gain) < ROUNDING;
	if (tied || ratio_for_run == score_for_run) return;
	printf("the ratio and the mean score disagree: the ratio favours %c, but %c scores %.1f more on average, and the "
		   "judge adds up scores\n",
		   'A' + (ratio_for_run ? conclusion->run : conclusion->rival),
		   'A' + (score_for_run ? conclusion->run : conclusion->rival), fabs(conclusion->gain));
}
