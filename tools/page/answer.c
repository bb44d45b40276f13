/* The opening of the page: the supply of boxes, the buyers that hold the loss, and the levers. */
#include "drawing.h"
#include "sections.h"

#include <math.h>
#include <stdio.h>

enum { MOST_LOSERS = 8 };
static const double ENOUGH = 0.8; // of the loss: the list ends once it holds this

static void print_link(int buyer) { printf("<a href='#buyer-%d'>buyer %d</a>", buyer + 1, buyer + 1); }

static void print_supply(const Story *story) {
	const Instance *instance = &story->instance;
	long room = 0, sold = 0, served = 0;
	for (int i = 0; i < instance->buyers; i++) {
		room += instance->limit[i];
		sold += boxes_of(story, i);
		served += boxes_of(story, i) > 0;
	}
	printf("<p>");
	if (instance->boxes)
		printf("<b>sum(L)/c is %s</b>: the higher, the scarcer the boxes. ",
			   number((long double)room / instance->boxes).text);
	printf("%s to %ld of %s over %s. The limits add up to %s.</p>\n", counted(sold, "box goes", "boxes go").text,
		   served, counted(instance->buyers, "buyer", "buyers").text, counted(instance->days, "day", "days").text,
		   number(room).text);
}

static void print_loser(const Story *story, int buyer, double total) {
	double points = points_off(&story->instance, &story->outcome, buyer);
	printf("<tr><td>");
	print_link(buyer);
	printf("</td><td>%.1f%%</td><td>%s%s</td><td>too %s</td><td>%s</td><td>%s</td></tr>\n", 100 * fabs(points) / total,
		   points > 0 ? "+" : "", number(points).text, points > 0 ? "high" : "low", number(boxes_of(story, buyer)).text,
		   number(story->instance.limit[buyer]).text);
}

static void print_losers(const Story *story) {
	double loss[MOST] = {0}, total = 0, listed = 0;
	int count = 0;
	for (int i = 0; i < story->instance.buyers; i++) {
		loss[i] = fabs(points_off(&story->instance, &story->outcome, i));
		total += loss[i];
	}
	puts("<h2>Where the loss is</h2>");
	if (total <= 1) {
		puts("<p>Nowhere: this is the ceiling. All the errors together are worth at most a point.</p>");
		return;
	}
	puts("<table><tr><th>who</th><th>share</th><th>error, in points</th><th>its price ends</th><th>boxes</th>"
		 "<th>limit</th></tr>");
	for (; count < MOST_LOSERS && listed < ENOUGH * total; count++) {
		int worst = 0;
		for (int i = 0; i < story->instance.buyers; i++)
			if (loss[i] > loss[worst]) worst = i;
		print_loser(story, worst, total);
		listed += loss[worst];
		loss[worst] = 0;
	}
	printf("</table><p>%s %.0f%% of the loss.</p>\n", counted(count, "buyer holds", "buyers hold").text,
		   100 * listed / total);
}

static void print_levers(const Story *story) {
	int count = 0;
	printf(
		"<h2>Levers</h2><p>A lever is a buyer that is sold boxes to throw its price far out, beyond %d times the top "
		"first price, so that its swings push all the buyers after it.</p>\n",
		LEVER_HEIGHT);
	for (int i = 0; i < story->instance.buyers; i++) {
		if (!is_lever(story, i)) continue;
		printf("%s<li>", count++ ? "" : "<ul>");
		print_link(i);
		printf(" goes to %s times its first price, for %s</li>\n",
			   number(peak_of(&story->instance, &story->outcome, i)).text,
			   counted(boxes_of(story, i), "box", "boxes").text);
	}
	puts(count ? "</ul>" : "<p>This schedule has no levers.</p>");
}

void print_answer(const Story *story) {
	print_supply(story);
	print_losers(story);
	print_levers(story);
}
