/* Compares runs: two in a duel, and more in a ranking. */
#include "report.h"

bool print_comparison(const Results **runs, int count, const Layout *layout) {
	Pairing pairing = {.runs = count, .results = runs};
	if (!pair_cases(&pairing)) return false;
	if (count == 2)
		print_duel(&pairing, layout);
	else
		print_ranking(&pairing, layout);
	return true;
}
