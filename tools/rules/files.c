/* Reads instances and schedules, and says what is wrong with them. */
#include "rules.h"

#include "../common/text.h"

#include <errno.h>
#include <math.h>
#include <string.h>

typedef struct {
	Text text;
	Reason *reason;
	long line; // of the last word
	char word[MAX_WORD + 1];
} Parser;

/* After the first fault, nothing more is read. */
static bool has_failed(const Parser *parser) { return *parser->reason->text; }

static bool open_parser(Parser *parser, const char *path, Reason *reason) {
	*parser = (Parser){.reason = reason, .line = 1};
	*reason = (Reason){.unreadable = !open_text(&parser->text, path)};
	if (reason->unreadable) give_reason(parser->reason, "%s", strerror(errno));
	return !has_failed(parser);
}

static bool advance(Parser *parser) {
	long line = has_failed(parser) ? 0 : next_word(&parser->text, parser->word);
	if (is_too_long(&parser->text)) give_reason(parser->reason, "longer than the limit of %d MiB", MOST_MIB);
	if (line) parser->line = line;
	return line != 0;
}

static void reject_word(Parser *parser, const char *name, const char *kind) {
	const char *word = parser->word, *note = "";
	if (strchr(word, '?')) note = strlen(word) == MAX_WORD ? "... (too long)" : " (not plain text)";
	if (strchr(word, ',')) note = " (use decimal points and spaces, not commas)";
	give_reason(parser->reason, "line %ld: expected %s (%s), found %.24s%s", parser->line, name, kind,
				*word ? word : "the end of the file", note);
}

static long double take_real(Parser *parser, const char *name) {
	long double value = 0;
	if (!advance(parser) || !parse_decimal(parser->word, &value)) reject_word(parser, name, "a finite number");
	return value;
}

/* The last word, as a whole number. */
static long as_whole(Parser *parser, const char *name, long low, long high) {
	long double value = 0;
	if (!has_failed(parser) && parse_decimal(parser->word, &value) && value >= low && value <= high &&
		value == floorl(value))
		return (long)value;
	char kind[80];
	snprintf(kind, sizeof kind, "a whole number from %ld to %ld", low, high);
	reject_word(parser, name, kind);
	return 0;
}

static long take_whole(Parser *parser, const char *name, long low, long high) {
	advance(parser);
	return as_whole(parser, name, low, high);
}

static void take_row(Parser *parser, const char *name, long double *row, int days) {
	for (int t = 0; t < days && !has_failed(parser); t++) row[t] = take_real(parser, name);
}

bool read_instance(const char *path, Instance *instance, Reason *reason) {
	Parser parser;
	if (!open_parser(&parser, path, reason)) return false;
	int buyers = instance->buyers = (int)take_whole(&parser, "n", 1, MOST);
	int days = instance->days = (int)take_whole(&parser, "T", 1, MOST);
	instance->boxes = take_whole(&parser, "c", 0, 1000000000);
	long room = 0, boxes_line = parser.line;
	for (int i = 0; i < buyers; i++) {
		instance->first_price[i] = take_whole(&parser, "a price P", 1, 1000000000000000);
		room += instance->limit[i] = take_whole(&parser, "a limit L", 0, 1000000000);
	}
	if (instance->boxes > room)
		give_reason(reason, "line %ld: expected c (at most the sum of limits, %ld), found %ld", boxes_line, room,
					instance->boxes);
	for (int i = 0; i < buyers; i++) take_row(&parser, "k", instance->k[i], days);
	for (int i = 0; i < buyers; i++) take_row(&parser, "eps", instance->eps[i], days);
	for (int i = 1; i < buyers; i++)
		for (int j = 0; j < i; j++) take_row(&parser, "alpha", instance->alpha[i][j], days);
	take_row(&parser, "beta", instance->beta, days);
	bool has_more = advance(&parser), good = !has_failed(&parser);
	if (has_more) give_reason(reason, "line %ld: warning: ignoring text after the last value", parser.line);
	close_text(&parser.text);
	return good;
}

/* The last word, as a number of boxes. The judge wants integers, so 2.0 and 1e0 will not do. */
static long as_boxes(Parser *parser, const char *name, long room) {
	const char *digits = parser->word + (*parser->word == '+' || *parser->word == '-');
	if (digits[strspn(digits, "0123456789")]) reject_word(parser, name, "an integer, in digits only");
	return as_whole(parser, name, 0, room);
}

/* Takes one day's line, which starts at the last word, and moves on to the word after it. */
static void take_day(Parser *parser, int day, int buyers, long *left, long *boxes) {
	long line = parser->line;
	for (int i = 0; i < buyers && !has_failed(parser); i++) {
		char name[60];
		snprintf(name, sizeof name, "the boxes of day %d, buyer %d", day + 1, i + 1);
		if (parser->line != line)
			give_reason(parser->reason, "line %ld: expected %s, found the end of the line", line, name);
		left[i] -= boxes[i] = as_boxes(parser, name, left[i]);
		advance(parser);
	}
	if (*parser->word && parser->line == line)
		give_reason(parser->reason, "line %ld: day %d has more than %d number%s", line, day + 1, buyers,
					plural((size_t)buyers));
}

bool read_sales(const char *path, const Instance *instance, Sales *sales, Reason *reason) {
	Parser parser;
	long left[MOST], total = 0;
	if (!open_parser(&parser, path, reason)) return false;
	memcpy(left, instance->limit, sizeof left);
	advance(&parser);
	for (int t = 0; t < instance->days; t++) take_day(&parser, t, instance->buyers, left, sales->boxes[t]);
	if (*parser.word) give_reason(reason, "line %ld: text after the last day", parser.line);
	for (int i = 0; i < instance->buyers; i++) total += instance->limit[i] - left[i];
	reason->only_total = !has_failed(&parser) && total != instance->boxes;
	if (reason->only_total)
		give_reason(reason, "%ld %s sold, but c is %ld", total, total == 1 ? "box is" : "boxes are", instance->boxes);
	close_text(&parser.text);
	return !has_failed(&parser);
}

bool read_operands(int argc, char **argv, Instance *instance, Sales *sales, Reason *reason) {
	for (int a = 1; a < argc; a++)
		if (!strncmp(argv[a], "--", 2)) fail("unknown option '%s' (see --help)", argv[a]);
	if (argc != 3) fail("expected two files, INPUT and OUTPUT (see --help)");
	if (!strcmp(argv[1], "-") && !strcmp(argv[2], "-")) fail("only one of the files can be standard input");
	if (!read_instance(argv[1], instance, reason)) fail("%s: %s", argv[1], reason->text);
	if (*reason->text) fprintf(stderr, "%s: %s\n", argv[1], reason->text);
	bool valid = read_sales(argv[2], instance, sales, reason);
	if (reason->unreadable) fail("%s: %s", argv[2], reason->text);
	return valid;
}
