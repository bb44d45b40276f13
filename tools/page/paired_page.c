/* The page of two schedules, A and B: where they differ in loss, boxes and levers. */
#include "charts.h"
#include "page.h"
#include "words.h"

#include <math.h>

enum { OPEN_ROWS = 12 }; // of the table; the rest are folded away
static const double LEAST_DIFFERENCE = 0.5; // points: a buyer with less is not explained

typedef struct {
	const Story *first, *second;
	double change[MOST]; // in each buyer's loss, from A to B
	Ranking ranking; // by that
} Pair;

static void print_score(const char *letter, const Story *story) {
	printf("<p><b>%s</b> is <code>%s</code>. ", letter, escaped(story->path));
	if (story->is_valid) {
		printf("It scores %s, and loses %s.</p>\n", number(story->score), points((double)(TOP_SCORE - story->score)));
		return;
	}
	printf("<b class='invalid'>It is invalid, and scores 0:</b></p>");
	print_fault(story);
}

static void print_verdict(const Story *first, const Story *second) {
	long lead = (second->is_valid ? second->score : 0) - (first->is_valid ? first->score : 0);
	if (lead)
		printf("<h1>B scores %s %s than A</h1>\n", points(fabs((double)lead)), lead > 0 ? "more" : "less");
	else
		puts("<h1>A and B score the same</h1>");
	print_score("A", first);
	print_score("B", second);
}

// ==== The table of differences

static bool has_same_sales(const Pair *pair, int buyer) {
	for (int t = 0; t < pair->first->instance->days; t++)
		if (pair->first->sales.boxes[t][buyer] != pair->second->sales.boxes[t][buyer]) return false;
	return true;
}

static bool differs(const Pair *pair, int buyer) {
	return pair->change[buyer] != 0 || !has_same_sales(pair, buyer) ||
		   pair->first->role[buyer].is_lever != pair->second->role[buyer].is_lever;
}

static long more_boxes(const Pair *pair, int buyer) {
	return boxes_of(pair->second, buyer) - boxes_of(pair->first, buyer);
}

/* Of the buyers that lose more in B or, with a side of -1, less. */
static const char *summed_changes(const Pair *pair, int side) {
	const char *word = side > 0 ? "more" : "less";
	double sum = 0;
	long count = 0;
	for (int i = 0; i < pair->first->instance->buyers; i++) {
		sum += fmax(side * pair->change[i], 0);
		count += side * pair->change[i] > 0;
	}
	if (!count) return text_of("no buyer loses %s", word);
	return text_of("%s %s %s", counted(count, "buyer loses", "buyers lose"), points(sum), word);
}

static void print_totals(const Pair *pair) {
	long moved = 0;
	for (int i = 0; i < pair->first->instance->buyers; i++)
		if (more_boxes(pair, i) > 0) moved += more_boxes(pair, i);
	printf("<p>In B, %s, and %s.", summed_changes(pair, 1), summed_changes(pair, -1));
	if (moved) printf(" %s to other buyers than in A.", counted(moved, "box goes", "boxes go"));
	puts("</p>");
}

static void print_row(const Pair *pair, int buyer) {
	long more = more_boxes(pair, buyer);
	const char *unchanged = has_same_sales(pair, buyer) ? "same sales" : "other days";
	printf("<tr><td>%s</td><td>%s</td><td>%s</td><td><b>%s</b></td>", link_to(buyer),
		   number(fabs(error_of(pair->first, buyer))), number(fabs(error_of(pair->second, buyer))),
		   signed_number(pair->change[buyer]));
	printf("<td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>\n", number(boxes_of(pair->first, buyer)),
		   number(boxes_of(pair->second, buyer)), more ? signed_number((double)more) : unchanged,
		   lever_in(pair->first, pair->second, buyer));
}

static void print_table(const Pair *pair, const int *buyers, int count) {
	puts("<div class='scroll'><table><tr><th>who</th><th>loss in A</th><th>in B</th><th>change</th>"
		 "<th>boxes in A</th><th>in B</th><th>change</th><th>a lever in</th></tr>");
	for (int row = 0; row < count; row++) print_row(pair, buyers[row]);
	puts("</table></div>");
}

static void print_differences(const Pair *pair) {
	int buyers[MOST] = {0}, count = 0;
	for (int rank = 0; rank < pair->first->instance->buyers; rank++)
		if (differs(pair, pair->ranking.buyer[rank])) buyers[count++] = pair->ranking.buyer[rank];
	puts("<h2>Where they differ</h2>");
	if (!count) {
		puts("<p>Nowhere: they are the same schedule.</p>");
		return;
	}
	print_totals(pair);
	print_table(pair, buyers, count < OPEN_ROWS ? count : OPEN_ROWS);
	if (count <= OPEN_ROWS) return;
	printf("<details><summary>%s</summary>\n", counted(count - OPEN_ROWS, "more buyer", "more buyers"));
	print_table(pair, buyers + OPEN_ROWS, count - OPEN_ROWS);
	puts("</details>");
}

// ==== The levers

static void print_lever_cells(const Story *story, int buyer) {
	const Role *role = &story->role[buyer];
	printf("<td>%s</td><td>%s</td><td>%s</td>", role->is_lever ? number(role->won_for_later) : "no lever",
		   multiple(peak_of(story, buyer)), number(boxes_of(story, buyer)));
}

static void print_levers(const Pair *pair) {
	puts("<h2>Levers</h2>");
	if (most_helpful(pair->first, true) < 0 && most_helpful(pair->second, true) < 0) {
		puts("<p>Neither schedule has a lever.</p>");
		return;
	}
	puts("<p>A lever wins later buyers the points that they would lose if its sales alone were taken away. Its peak is "
		 "a multiple of its first price.</p><div class='scroll'><table><tr><th>who</th><th>wins in A</th><th>peak</th>"
		 "<th>boxes</th><th>wins in B</th><th>peak</th><th>boxes</th></tr>");
	for (int i = 0; i < pair->first->instance->buyers; i++) {
		if (!*lever_in(pair->first, pair->second, i)) continue;
		printf("<tr><td>%s</td>", link_to(i));
		print_lever_cells(pair->first, i);
		print_lever_cells(pair->second, i);
		puts("</tr>");
	}
	puts("</table></div>");
}

// ==== The causes

/* Tells whether its sales or the pushes on it are to blame, by trying its better sales under its worse pushes. */
static void print_blame(const Buyer *worse, const Buyer *better, const char *better_letter) {
	double mended = fabs(try_dose(worse, &better->row, 0, 0).error);
	bool by_pushes = mended > (fabs(worse->row.error) + fabs(better->row.error)) / 2;
	printf("That is mostly due to %s: with its sales of %s, it would lose %s. ",
		   by_pushes ? "the pushes on it" : "its own sales", better_letter, points(mended));
}

static void print_difference(const Pair *pair, const Survey *const surveys[2], int buyer) {
	static const char *const LETTERS[2] = {"A", "B"};
	int worse = pair->change[buyer] > 0, better = !worse;
	printf("<figure><figcaption><b>%s loses %s more in %s</b>, where it ends too %s. ", link_to(buyer),
		   points(fabs(pair->change[buyer])), LETTERS[worse],
		   error_of(surveys[worse]->story, buyer) > 0 ? "high" : "low");
	print_blame(&surveys[worse]->menus[buyer].buyer, &surveys[better]->menus[buyer].buyer, LETTERS[better]);
	print_causes(surveys[worse], buyer);
	puts("</figcaption><div><b>A</b>");
	print_sales_chart(pair->first, pair->second, buyer);
	puts("<b>B</b>");
	print_sales_chart(pair->second, pair->first, buyer);
	puts("</div></figure>");
}

static void print_reasons(const Pair *pair) {
	const Ranking *ranking = &pair->ranking;
	if (fabs(pair->change[ranking->buyer[0]]) < LEAST_DIFFERENCE) return;
	const Survey *surveys[2] = {survey_market(pair->first), survey_market(pair->second)};
	puts("<h2>Why</h2><p>The buyers whose losses differ most, each explained where it loses more.</p>");
	print_sales_key();
	puts("<div class='grid causes'>");
	for (int rank = 0; rank < ranking->leaders; rank++) {
		int buyer = ranking->buyer[rank];
		if (fabs(pair->change[buyer]) >= LEAST_DIFFERENCE) print_difference(pair, surveys, buyer);
	}
	puts("</div>");
}

static void print_comparison(const Story *first, const Story *second) {
	Pair pair = {.first = first, .second = second};
	int buyers = first->instance->buyers;
	for (int i = 0; i < buyers; i++) pair.change[i] = fabs(error_of(second, i)) - fabs(error_of(first, i));
	pair.ranking = rank_buyers(pair.change, buyers);
	print_differences(&pair);
	print_levers(&pair);
	print_reasons(&pair);
	print_paired_errors(first, second);
	print_paired_price_paths(first, second);
}

void print_paired_page(const char *input, const Story *first, const Story *second) {
	open_document(text_of("%s and %s", first->path, second->path));
	printf("<p>Two schedules for <code>%s</code>. %s</p>\n", escaped(input), scarcity_of(first->instance));
	print_verdict(first, second);
	if (is_drawable(first) && is_drawable(second)) print_comparison(first, second);
	close_document();
}
