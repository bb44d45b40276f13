#include "verdict.h"

#include "../common/tool.h"
#include "setbacks.h"

#include <math.h>
#include <stdlib.h>

static const double ROUNDING = 1e-7; // a smaller gain, or distance of the ratio from 1, is a tie

static Estimate loss_ratio(const Field *field, int run, int rival, const Group *group) {
	double *logarithms = resize(NULL, group->count * sizeof *logarithms);
	for (size_t m = 0; m < group->count; m++) {
		const Tally *own = &field->common[run].at[group->members[m]];
		const Tally *other = &field->common[rival].at[group->members[m]];
		logarithms[m] = log((own->loss + LOSS_FLOOR) / (other->loss + LOSS_FLOOR));
	}
	Estimate estimate = sign_flip_estimate(logarithms, group->count);
	free(logarithms);
	return (Estimate){exp(estimate.mean), exp(estimate.low), exp(estimate.high)};
}

/* `own` and `other` say whether the run, and its rival, has a setback against the other one. */
static const char *verdict_on(const Field *field, const Judgement *judgement, bool own, bool other) {
	bool lower = judgement->ratio.high<1, higher = judgement->ratio.low> 1;
	if (own && other) return "mixed";
	if (lower && judgement->gain > 0 && !own && !field->other_zeros[judgement->run]) return "better";
	if (higher && judgement->gain < 0 && !other && !field->other_zeros[judgement->rival]) return "worse";
	if (own || other) return own ? "riskier" : "safer";
	return lower || higher ? "mixed" : "no clear difference";
}

Judgement judge_run(const Field *field, int run, int rival, const Group *group) {
	bool own = has_setback(field, run, rival, group), other = has_setback(field, rival, run, group);
	Judgement judgement = {.run = run,
						   .rival = rival,
						   .ratio = loss_ratio(field, run, rival, group),
						   .gain = mean_tally(field, rival, group).loss - mean_tally(field, run, group).loss,
						   .has_setbacks = own || other};
	judgement.verdict = verdict_on(field, &judgement, own, other);
	return judgement;
}

void print_disagreement(const Judgement *judgement) {
	bool ratio_for_run = judgement->ratio.mean<1, score_for_run = judgement->gain> 0;
	bool tied = fabs(judgement->ratio.mean - 1) < ROUNDING || fabs(judgement->gain) < ROUNDING;
	if (tied || ratio_for_run == score_for_run) return;
	printf("the ratio and the mean score disagree: the ratio favours %c, but %c scores %.1f more on average, and the "
		   "judge adds up scores\n",
		   'A' + (ratio_for_run ? judgement->run : judgement->rival),
		   'A' + (score_for_run ? judgement->run : judgement->rival), fabs(judgement->gain));
}
