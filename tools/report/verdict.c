/* Whether one run is better than another. The judge adds up scores, so one zero can outweigh every small gain. */
#include "report.h"

#include <math.h>

static Estimate loss_ratio(const Pairing *pairing, int run, int rival, const Group *group) {
	double *logarithms = zeroed(group->count, sizeof *logarithms);
	for (size_t m = 0; m < group->count; m++) {
		const Record *own = pairing->common[run][group->places[m]], *other = pairing->common[rival][group->places[m]];
		logarithms[m] = log((own->loss + LOSS_FLOOR) / (other->loss + LOSS_FLOOR));
	}
	Estimate estimate = sign_flip_estimate(logarithms, group->count);
	return (Estimate){exp(estimate.mean), exp(estimate.low), exp(estimate.high)};
}

static bool was_slowed(const Pairing *pairing, int run, int rival, const Group *group) {
	return pairing->starved[run][rival] || was_starved(pairing, run, rival, group);
}

static Finding finding_of(const Pairing *pairing, const Conclusion *conclusion, const Group *group) {
	static const Finding BOTH_WAYS = {"mixed", "the result is mixed"};
	int run = conclusion->run, rival = conclusion->rival;
	if (count_shared_failures(pairing, run, rival, group) == group->count)
		return (Finding){"no verdict: both failed", "none, because both failed on every case"};
	if (was_slowed(pairing, run, rival, group) || was_slowed(pairing, rival, run, group))
		return (Finding){"no verdict: busy machine", "none, because one run got much less processor time"};
	bool own = has_setback(pairing, run, rival, group), other = has_setback(pairing, rival, run, group);
	bool lower = conclusion->ratio.high < 1;
	bool higher = conclusion->ratio.low > 1;
	if (own && other) return BOTH_WAYS;
	if (lower && conclusion->gain > 0 && !own && !pairing->other_zeros[run]) return (Finding){"better", NULL};
	if (higher && conclusion->gain < 0 && !other && !pairing->other_zeros[rival]) return (Finding){"worse", NULL};
	if (own || other) return (Finding){own ? "riskier" : "safer", NULL};
	if (group->count < 2) return (Finding){"no verdict: one case", "none, because one case is too few"};
	return lower || higher ? BOTH_WAYS : (Finding){"no clear difference", "no clear difference"};
}

Conclusion conclude(const Pairing *pairing, int run, int rival, const Group *group) {
	Conclusion conclusion = {.run = run,
							 .rival = rival,
							 .ratio = loss_ratio(pairing, run, rival, group),
							 .gain = mean_loss(pairing->common[rival], group) - mean_loss(pairing->common[run], group)};
	conclusion.finding = finding_of(pairing, &conclusion, group);
	return conclusion;
}

void print_disagreement(const Conclusion *conclusion) {
	static const double ROUNDING = 1e-7; // a smaller gain, or distance of the ratio from 1, is a tie
	int by_ratio = conclusion->ratio.mean < 1 ? conclusion->run : conclusion->rival;
	int by_score = conclusion->gain > 0 ? conclusion->run : conclusion->rival;
	if (fabs(conclusion->ratio.mean - 1) < ROUNDING || fabs(conclusion->gain) < ROUNDING || by_ratio == by_score)
		return;
	printf("the ratio and the mean score disagree: the ratio favours %c, but %c scores %.1f more on average, and the "
		   "judge adds up scores\n",
		   'A' + by_ratio, 'A' + by_score, fabs(conclusion->gain));
}
