/* The opening of the page: the supply of boxes, the buyers that hold the loss, and the levers. */
#include "causes.h"
#include "drawing.h"
#include "sales_chart.h"
#include "sections.h"

#include <math.h>
#include <stdio.h>

enum { MOST_LOSERS = 8 };
static const double ENOUGH = 0.8; // of the loss: the list ends once it holds this

typedef struct {
	int buyer[MOST_LOSERS], count; // worst first
	double listed, total; // the loss of these, and of all
} Losers;

static Losers find_losers(const Story *story) {
	Losers losers = {0};
	double loss[MOST] = {0};
	for (int i = 0; i < story->instance.buyers; i++) {
		loss[i] = fabs(points_off(&story->instance, &story->outcome, i));
		losers.total += loss[i];
	}
	while (losers.count < MOST_LOSERS && losers.listed < ENOUGH * losers.total) {
		int worst = 0;
		for (int i = 0; i < story->instance.buyers; i++)
			if (loss[i] > loss[worst]) worst = i;
		losers.buyer[losers.count++] = worst;
		losers.listed += loss[worst];
		loss[worst] = 0;
	}
	return losers;
}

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
	double error = points_off(&story->instance, &story->outcome, buyer);
	printf("<tr><td>");
	print_link(buyer);
	printf("</td><td>%.1f%%</td><td>%s%s</td><td>too %s</td><td>%s</td><td>%s</td></tr>\n", 100 * fabs(error) / total,
		   error > 0 ? "+" : "", number(error).text, error > 0 ? "high" : "low", number(boxes_of(story, buyer)).text,
		   number(story->instance.limit[buyer]).text);
}

static void print_loser_table(const Story *story, const Losers *losers) {
	puts("<div class='scroll'><table><tr><th>who</th><th>share</th><th>error, in points</th><th>its price ends</th>"
		 "<th>boxes</th><th>limit</th></tr>");
	for (int rank = 0; rank < losers->count; rank++) print_loser(story, losers->buyer[rank], losers->total);
	printf("</table></div><p>%s %.0f%% of the loss.</p>\n", counted(losers->count, "buyer holds", "buyers hold").text,
		   100 * losers->listed / losers->total);
}

static void print_loser_causes(const Story *story, const Losers *losers) {
	puts("<h2>Why</h2><p>A day's k decides what a sale on that day does to the price.</p><p class='key'>"
		 "<span><i class='raises'></i>k above 0: a sale raises it</span> "
		 "<span><i class='lowers'></i>k below 0: a sale lowers it</span> "
		 "<span><i class='sold'></i>boxes sold</span></p><div class='grid causes'>");
	for (int rank = 0; rank < losers->count; rank++) {
		int buyer = losers->buyer[rank];
		printf("<figure><figcaption><b>");
		print_link(buyer);
		printf(" ends too %s.</b> ", points_off(&story->instance, &story->outcome, buyer) > 0 ? "high" : "low");
		print_causes(story, buyer);
		puts("</figcaption>");
		print_sales_chart(story, buyer);
		puts("</figure>");
	}
	puts("</div>");
}

static void print_losers(const Story *story) {
	Losers losers = find_losers(story);
	puts("<h2>Where the loss is</h2>");
	if (losers.total <= 1) {
		puts("<p>Nowhere: this is the ceiling. All the errors together are worth at most a point.</p>");
		return;
	}
	print_loser_table(story, &losers);
	print_loser_causes(story, &losers);
}

static void print_lever(const Story *story, int buyer) {
	printf("<li>");
	print_link(buyer);
	printf(" goes to %s its first price, for %s, and wins later buyers %s</li>\n",
		   multiple(peak_of(&story->instance, &story->outcome, buyer)).text,
		   counted(boxes_of(story, buyer), "box", "boxes").text, points(story->role[buyer].won_for_later).text);
}

static void print_no_levers(const Story *story) {
	int nearest = 0;
	for (int i = 0; i < story->instance.buyers; i++)
		if (story->role[i].won_for_later > story->role[nearest].won_for_later) nearest = i;
	printf("<p>This schedule has no levers.");
	if (story->role[nearest].won_for_later >= 1) {
		printf(" No buyer wins later ones more than the %s of ", points(story->role[nearest].won_for_later).text);
		print_link(nearest);
		putchar('.');
	}
	puts("</p>");
}

static void print_levers(const Story *story) {
	int count = 0;
	puts("<h2>Levers</h2><p>A lever is a buyer whose sales serve the buyers after it: its swings push them home. What "
		 "it "
		 "wins them is the extra loss that they would have if its sales alone were taken away.</p>");
	for (int i = 0; i < story->instance.buyers; i++) {
		if (!story->role[i].is_lever) continue;
		if (!count++) printf("<ul>");
		print_lever(story, i);
	}
	if (count)
		puts("</ul>");
	else
		print_no_levers(story);
}

void print_answer(const Story *story) {
	print_supply(story);
	print_losers(story);
	print_levers(story);
}
