/* Opens a comparison with its verdict, and with all that bears on how far it can be trusted. */
#include "report.h"

#include <string.h>

static const Identity *identity_of(const Pairing *pairing, int run) { return &pairing->results[run]->origin.identity; }

/* An older file may not record them. */
static bool have_other_budgets(const Identity *first, const Identity *second) {
	return *budget_of(first) && *budget_of(second) && strcmp(budget_of(first), budget_of(second)) != 0;
}

static bool have_other_limits(const Identity *first, const Identity *second) {
	return first->seconds > 0 && second->seconds > 0 && first->seconds != second->seconds;
}

static bool any_two(const Pairing *pairing, bool (*differ)(const Identity *, const Identity *)) {
	for (int run = 0; run < pairing->runs; run++)
		for (int earlier = 0; earlier < run; earlier++)
			if (differ(identity_of(pairing, earlier), identity_of(pairing, run))) return true;
	return false;
}

static const char *limit_of(const Identity *identity) {
	return identity->seconds > 0 ? text_of("%g s", identity->seconds) : "";
}

static void warn_of_difference(const Pairing *pairing, const char *what, const char *(*describe)(const Identity *)) {
	printf("warning: the %s differ:", what);
	for (int run = 0; run < pairing->runs; run++) {
		const char *described = describe(identity_of(pairing, run));
		printf("%s %s in %c", run ? "," : "", *described ? printable(described) : "unknown", 'A' + run);
	}
	putchar('\n');
}

static void print_legend(const Pairing *pairing, int run) {
	const Results *results = pairing->results[run];
	const Origin *origin = &results->origin;
	if (pairing->runs == 2 && !*origin->label && !*origin->identity.command) return;
	printf("%c: %s", 'A' + run, printable(results->path));
	if (*origin->label) printf(", \"%s\"", printable(origin->label));
	if (*origin->identity.command) printf(", by %s", printable(origin->identity.command));
	if (*origin->identity.environment) printf(", with %s", printable(origin->identity.environment));
	if (is_partial(results)) printf(", partial: %zu of %zu runs", results->count, origin->planned);
	putchar('\n');
}

/* That is what a change looks like if it was never built. */
static void mention_twin(const Pairing *pairing, int run) {
	const Identity *own = identity_of(pairing, run);
	int twin = 0;
	while (checksum_of_identity(identity_of(pairing, twin)) != checksum_of_identity(own)) twin++;
	if (twin < run && has_whole_identity(own))
		printf("note: %c and %c have the same command, files and environment\n", 'A' + twin, 'A' + run);
}

void print_heading(const Pairing *pairing, const char *lead, const Conclusion *conclusion) {
	const Finding *finding = &conclusion->finding;
	bool is_uneven = have_other_budgets(identity_of(pairing, conclusion->run), identity_of(pairing, conclusion->rival));
	printf("verdict: %s%s%s\n", lead,
		   finding->sentence ? finding->sentence : text_of("%c is %s", 'A' + conclusion->run, finding->word),
		   is_uneven ? ", on unequal budgets" : "");
	if (any_two(pairing, have_other_budgets)) warn_of_difference(pairing, "budgets", budget_of);
	for (int run = 0; run < pairing->runs; run++) {
		warn_if_starved(pairing, run);
		warn_of_setbacks(pairing, run);
	}
	if (any_two(pairing, have_other_limits)) warn_of_difference(pairing, "time limits", limit_of);
	for (int run = 0; run < pairing->runs; run++) print_legend(pairing, run);
	for (int run = 0; run < pairing->runs; run++) mention_twin(pairing, run);
}
