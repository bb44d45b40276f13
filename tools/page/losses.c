/* The heart of a schedule's page: what can still be won, where the loss is, and why. */
#include "charts.h"
#include "page.h"
#include "words.h"

#include <math.h>

/* It is rounded down to a tenth, so that only all is 100%. */
static const char *percentage(long part, long whole) {
	long tenths = (long)(1000.0L * part / whole);
	return tenths ? text_of("%s%%", number(tenths / 10.0L)) : "under 0.1%";
}

/* `score` is the best of any schedule that was tried. */
static void print_estimate(const Story *story, long score) {
	long gain = score - story->score;
	puts("<h2>What can still be won</h2>");
	if (gain)
		printf("<p><b>About %s</b>, or %s of the loss, could still be won by moving boxes. ", points((double)gain),
			   percentage(gain, TOP_SCORE - story->score));
	else
		printf("<p><b>Nothing was found</b> that moving boxes could still win. ");
	puts("This is an estimate that leaves out levers: a quick search shared out the other buyers' boxes again, and "
		 "tried no new lever. A longer search may win more.</p>");
}

/* The cells for the boxes that a buyer lacks, and for the points that each would win. */
static const char *cure_cells(const Survey *survey, int buyer) {
	const Story *story = survey->story;
	Cure cure = find_cure(&survey->menus[buyer]);
	long more = cure.total - boxes_of(story, buyer);
	if (story->role[buyer].is_lever) return "<td>a lever</td><td></td>";
	if (is_forced(story, &survey->capacity, buyer)) return "<td>forced sales</td><td></td>";
	if (cure.gain <= 0) return "<td>no cure</td><td></td>";
	if (more <= 0) return text_of("<td>has %s</td><td></td>", cure.total ? "enough" : "too many");
	return text_of("<td>%s%s</td><td>%s</td>", number(more), cure.is_whole ? "" : ", in part",
				   number(cure.gain / (double)more));
}

static void print_loser(const Survey *survey, int buyer, double total) {
	const Story *story = survey->story;
	double error = error_of(story, buyer);
	printf("<tr><td>%s</td><td>%.1f%%</td><td>%s</td><td>too %s</td><td>%s</td><td>%s</td>%s</tr>\n", link_to(buyer),
		   100 * fabs(error) / total, signed_number(error), error > 0 ? "high" : "low", number(boxes_of(story, buyer)),
		   number(story->instance->limit[buyer]), cure_cells(survey, buyer));
}

static void print_loser_table(const Survey *survey, const Ranking *losers) {
	const Box *worst = &survey->worst_box;
	puts("<h2>Where the loss is</h2><div class='scroll'><table><tr><th>who</th><th>share</th><th>error, in points</th>"
		 "<th>its price ends</th><th>boxes</th><th>limit</th><th>more to cure it</th><th>points a box</th></tr>");
	for (int rank = 0; rank < losers->leaders; rank++) print_loser(survey, losers->buyer[rank], losers->total);
	printf("</table></div><p>%s %.0f%% of the loss.", counted(losers->leaders, "buyer holds", "buyers hold"),
		   100 * losers->led / losers->total);
	if (worst->buyer >= 0)
		printf(" The worst box now sold, levers aside, is on day %d of %s, and %s.", worst->day + 1,
			   link_to(worst->buyer), effect_of(worst->worth));
	puts("</p>");
}

static void print_move(const Story *story, const Move *move) {
	printf("Moving %s from day %d of buyer %d to day %d of this buyer wins %s, for a score of %s.",
		   counted(move->boxes, "box", "boxes"), move->from_day + 1, move->from + 1, move->to_day + 1,
		   points((double)(move->score - story->score)), number(move->score));
}

static void print_loser_causes(const Survey *survey, const Ranking *losers, const Move *moves) {
	const Story *story = survey->story;
	puts("<h2>Why</h2><p>A cure, and the worth of a box, are estimates for one buyer alone. Where a move of boxes is "
		 "given, its score is that of the whole schedule with that one change.</p>");
	print_sales_key();
	puts("<div class='grid causes'>");
	for (int rank = 0; rank < losers->leaders; rank++) {
		int buyer = losers->buyer[rank];
		printf("<figure><figcaption><b>%s ends too %s.</b> ", link_to(buyer),
			   error_of(story, buyer) > 0 ? "high" : "low");
		print_causes(survey, buyer);
		if (moves[rank].boxes) print_move(story, &moves[rank]);
		puts("</figcaption>");
		print_sales_chart(story, story, buyer);
		puts("</figure>");
	}
	puts("</div>");
}

/* Fills in a move for each leading loser that has one, and returns the best score of those and of the estimate. */
static long search_for_gains(const Survey *survey, const Ranking *losers, Move *moves) {
	const Story *story = survey->story;
	long score = estimate_score(story, survey->menus);
	for (int rank = 0; rank < losers->leaders; rank++) {
		if (story->role[losers->buyer[rank]].is_lever) continue;
		moves[rank] = best_move_to(story, survey->menus, losers->buyer[rank]);
		if (moves[rank].score > score) score = moves[rank].score;
	}
	return score;
}

void print_losses(const Story *story) {
	double errors[MOST] = {0};
	Move moves[MOST_LEADERS] = {0};
	if (total_error(story, &story->outcome) <= 1) {
		puts("<h2>Where the loss is</h2>"
			 "<p>Nowhere: this is the ceiling. All the errors together are worth at most a point.</p>");
		return;
	}
	for (int i = 0; i < story->instance->buyers; i++) errors[i] = error_of(story, i);
	Ranking losers = rank_buyers(errors, story->instance->buyers);
	const Survey *survey = survey_market(story);
	if (story->is_valid) print_estimate(story, search_for_gains(survey, &losers, moves));
	print_loser_table(survey, &losers);
	print_loser_causes(survey, &losers, moves);
}
