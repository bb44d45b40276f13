/* The page of one schedule. */
#include "charts.h"
#include "page.h"
#include "words.h"

static void print_supply(const Story *story) {
	const Instance *instance = story->instance;
	long sold = 0, served = 0;
	for (int i = 0; i < instance->buyers; i++) {
		sold += boxes_of(story, i);
		served += boxes_of(story, i) > 0;
	}
	printf("<p>%s%s to %ld of %s over %s. The limits add up to %s.</p>\n", scarcity_of(instance),
		   counted(sold, "box goes", "boxes go"), served, counted(instance->buyers, "buyer", "buyers"),
		   counted(instance->days, "day", "days"), number(sum_of_limits(instance)));
}

static void print_lever(const Story *story, int buyer) {
	printf("<li>%s goes to %s its first price, for %s, and wins later buyers %s</li>\n", link_to(buyer),
		   multiple(peak_of(story, buyer)), counted(boxes_of(story, buyer), "box", "boxes"),
		   points(story->role[buyer].won_for_later));
}

static void print_levers(const Story *story) {
	puts("<h2>Levers</h2><p>A lever is a buyer whose sales serve the buyers after it: its swings push them home. What "
		 "it wins them is the extra loss that they would have if its sales alone were taken away, and is more than "
		 "those cost it.</p><ul>");
	for (int i = 0; i < story->instance->buyers; i++)
		if (story->role[i].is_lever) print_lever(story, i);
	puts("</ul>");
	if (most_helpful(story, true) >= 0) return;
	int nearest = most_helpful(story, false);
	double won = story->role[nearest].won_for_later;
	printf("<p>This schedule has no levers.");
	if (won >= 1) {
		double cost = story->role[nearest].cost;
		printf(" No buyer wins later ones more than the %s of %s", points(won), link_to(nearest));
		printf("%s.", cost >= won ? text_of(", whose sales cost it %s", points(cost)) : "");
	}
	puts("</p>");
}

void print_single_page(const char *input, const Story *story) {
	open_document(story->path);
	printf("<p>Schedule <code>%s</code> for <code>%s</code></p>\n", escaped(story->path), escaped(input));
	if (story->is_valid) {
		printf("<h1>Score %s</h1><p>It loses %s of %s points. With no sales, the loss would be %s.</p>\n",
			   number(story->score), number(TOP_SCORE - story->score), number(TOP_SCORE),
			   number(TOP_SCORE - story->idle.score));
	} else {
		printf("<h1 class='invalid'>Invalid schedule: score 0</h1>");
		print_fault(story);
	}
	if (is_drawable(story)) {
		print_supply(story);
		print_losses(story);
		print_levers(story);
		print_heat_map(story);
		print_errors(story);
		print_price_paths(story);
	}
	close_document();
}
