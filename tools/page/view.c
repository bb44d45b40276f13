/* view INPUT OUTPUT: prints a schedule as one self-contained web page. */
#include "page.h"

#include <math.h>
#include <string.h>

static const char USAGE[] =
	"usage: view INPUT OUTPUT > page.html\n"
	"       view --lever INPUT OUTPUT > lever.svg\n"
	"Draws the schedule in OUTPUT for the instance in INPUT: where its loss is, its levers, boxes and prices.\n"
	"The page needs no network. For an invalid schedule it shows the reason.\n"
	"With --lever, it draws only the lever that wins most, as a small picture.\n"
	"Either file may be -, for standard input.\n"
	"exit status: 0 valid, 1 invalid schedule, 2 any other trouble\n";

static const char STYLE[] =
	"body{font:15px/1.4 system-ui,sans-serif;color:#222;max-width:1100px;margin:auto;padding:16px}"
	"h1{margin-bottom:4px}h2{margin:28px 0 4px}p{margin:4px 0}code{overflow-wrap:anywhere}"
	"svg{display:block;width:100%}text{font-size:12px;fill:#555;pointer-events:none}"
	".mid{text-anchor:middle}.end{text-anchor:end}.small{font-size:10px}.white{fill:#fff}.black{fill:#000}"
	".idle{color:#b4b4ae}.sold{color:#1f66b8}.thrown{color:#d4560f}.invalid{color:#b3261e}"
	".raises{color:#2e8b57}.lowers{color:#8e44ad}.selling{color:#e3ecf7}.axis{stroke:#888;stroke-width:.6}"
	".scroll{overflow-x:auto}.key span{white-space:nowrap}"
	".grid.causes{margin-top:8px;grid-template-columns:repeat(auto-fill,minmax(min(320px,100%),1fr))}"
	".causes figure{display:flex;flex-direction:column;justify-content:space-between;padding:6px}"
	".causes figcaption{font-size:14px}"
	"rect[class]{fill:currentColor}rect:hover{stroke:#000}"
	"polyline{fill:none;stroke:currentColor;stroke-linejoin:round}"
	".home{stroke:#333;stroke-dasharray:3 2;stroke-width:.6}.rule{stroke:#e4e4e0}"
	".key i{display:inline-block;width:14px;height:12px;margin:0 4px 0 8px;background:currentColor}"
	".grid{display:grid;gap:8px;grid-template-columns:repeat(auto-fill,minmax(170px,1fr))}"
	".few{grid-template-columns:repeat(auto-fill,minmax(240px,1fr))}"
	"figure{margin:0;padding:3px;border:1px solid #e4e4e0}figcaption{font-size:12px}"
	"figure:target{outline:3px solid #1f66b8}ul{margin:4px 0}table{border-collapse:collapse}"
	"td,th{padding:2px 20px 2px 0;text-align:right;border-bottom:1px solid #e4e4e0}tr>:first-child{text-align:left}"
	"td{white-space:nowrap}tr>:last-child{padding-right:0}"
	"@media(max-width:520px){body{padding:10px}td,th{padding-right:6px;font-size:13px}.grid{grid-template-columns:1fr "
	"1fr}}";

// ==== The supply of boxes, the buyers that hold the loss, and the levers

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
		loss[i] = fabs(error_of(story, i));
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

static const char *link_to(int buyer) { return text_of("<a href='#buyer-%d'>buyer %d</a>", buyer + 1, buyer + 1); }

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
			   number((long double)room / instance->boxes));
	printf("%s to %ld of %s over %s. The limits add up to %s.</p>\n", counted(sold, "box goes", "boxes go"), served,
		   counted(instance->buyers, "buyer", "buyers"), counted(instance->days, "day", "days"), number(room));
}

static void print_loser(const Story *story, int buyer, double total) {
	double error = error_of(story, buyer);
	printf("<tr><td>%s</td><td>%.1f%%</td><td>%s%s</td><td>too %s</td><td>%s</td><td>%s</td></tr>\n", link_to(buyer),
		   100 * fabs(error) / total, error > 0 ? "+" : "", number(error), error > 0 ? "high" : "low",
		   number(boxes_of(story, buyer)), number(story->instance.limit[buyer]));
}

static void print_loser_table(const Story *story, const Losers *losers) {
	puts("<div class='scroll'><table><tr><th>who</th><th>share</th><th>error, in points</th><th>its price ends</th>"
		 "<th>boxes</th><th>limit</th></tr>");
	for (int rank = 0; rank < losers->count; rank++) print_loser(story, losers->buyer[rank], losers->total);
	printf("</table></div><p>%s %.0f%% of the loss.</p>\n", counted(losers->count, "buyer holds", "buyers hold"),
		   100 * losers->listed / losers->total);
}

static void print_loser_causes(const Story *story, const Losers *losers) {
	puts("<h2>Why</h2><p>A day's k decides what a sale on that day does to the price. Where a move of boxes is given, "
		 "its score is that of the whole schedule with that one change.</p><p class='key'>"
		 "<span><i class='raises'></i>k above 0: a sale raises it</span> "
		 "<span><i class='lowers'></i>k below 0: a sale lowers it</span> "
		 "<span><i class='sold'></i>boxes sold</span></p><div class='grid causes'>");
	for (int rank = 0; rank < losers->count; rank++) {
		int buyer = losers->buyer[rank];
		printf("<figure><figcaption><b>%s ends too %s.</b> ", link_to(buyer),
			   error_of(story, buyer) > 0 ? "high" : "low");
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

/* The buyer that wins the later ones most, of the levers or of all. It is -1 if there is none. */
static int most_helpful(const Story *story, bool only_levers) {
	int best = -1;
	for (int i = 0; i < story->instance.buyers; i++)
		if ((story->role[i].is_lever || !only_levers) &&
			(best < 0 || story->role[i].won_for_later > story->role[best].won_for_later))
			best = i;
	return best;
}

static void print_lever(const Story *story, int buyer) {
	printf("<li>%s goes to %s its first price, for %s, and wins later buyers %s</li>\n", link_to(buyer),
		   multiple(peak_of(story, buyer)), counted(boxes_of(story, buyer), "box", "boxes"),
		   points(story->role[buyer].won_for_later));
}

static void print_levers(const Story *story) {
	puts("<h2>Levers</h2><p>A lever is a buyer whose sales serve the buyers after it: its swings push them home. What "
		 "it wins them is the extra loss that they would have if its sales alone were taken away.</p><ul>");
	for (int i = 0; i < story->instance.buyers; i++)
		if (story->role[i].is_lever) print_lever(story, i);
	puts("</ul>");
	if (most_helpful(story, true) >= 0) return;
	int nearest = most_helpful(story, false);
	double won = story->role[nearest].won_for_later;
	printf("<p>This schedule has no levers.");
	if (won >= 1) printf(" No buyer wins later ones more than the %s of %s.", points(won), link_to(nearest));
	puts("</p>");
}

// ==== The whole page

static const char *escaped(const char *text) {
	char *safe = zeroed(strlen(text) + 1, strlen("&#60;"));
	for (char *end = safe; *text; text++) end += sprintf(end, strchr("<>&\"'", *text) ? "&#%d;" : "%c", *text);
	return safe;
}

static void print_page(const Story *story, const char *input, const char *output, const Reason *reason) {
	printf("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>"
		   "<meta name='viewport' content='width=device-width'><title>%s</title>\n",
		   escaped(output));
	printf("<style>%s</style></head><body>\n", STYLE);
	printf("<p>Schedule <code>%s</code> for <code>%s</code></p>\n", escaped(output), escaped(input));
	if (story->is_valid)
		printf("<h1>Score %s</h1><p>It loses %s of %s points. With no sales, the loss would be %s.</p>\n",
			   number(story->score), number(TOP_SCORE - story->score), number(TOP_SCORE),
			   number(TOP_SCORE - story->idle.score));
	else
		printf("<h1 class='invalid'>Invalid schedule: score 0</h1><p>%s%s</p>\n", escaped(reason->text),
			   reason->only_total ? ". That is its only fault, so it is drawn as it stands." : "");
	if (story->is_valid || reason->only_total) {
		print_supply(story);
		print_losers(story);
		print_levers(story);
		print_charts(story);
	}
	puts("</body></html>");
}

/* Takes the flag out of the arguments, wherever it stands, and returns whether it was there. */
static bool take_flag(const char *flag, int *argc, char **argv) {
	int count = *argc;
	*argc = 1;
	for (int a = 1; a < count; a++)
		if (strcmp(argv[a], flag) != 0) argv[(*argc)++] = argv[a];
	return *argc < count;
}

int main(int argc, char **argv) {
	static Story story;
	Reason reason;
	start_tool("view", USAGE, argc, argv);
	bool only_lever = take_flag("--lever", &argc, argv);
	bool valid = story.is_valid = read_operands(argc, argv, &story.instance, &story.sales, &reason);
	if (!valid) fprintf(stderr, "view: %s: %s\n", argv[2], reason.text);
	play_story(&story);
	if (!only_lever)
		print_page(&story, argv[1], argv[2], &reason);
	else if (valid && most_helpful(&story, true) < 0)
		fail("%s: this schedule has no levers", argv[2]);
	else if (valid)
		print_lever_picture(&story, most_helpful(&story, true));
	finish_output();
	return valid ? 0 : EXIT_INVALID;
}
