/* compact SOURCE: prints a C or C++ file without its comments, indentation and empty lines. */
#include "../common/text.h"

#include <ctype.h>
#include <string.h>

static const char USAGE[] = "usage: compact [--comments] SOURCE\n"
							"Prints the same program without comments, indentation or empty lines. Continued lines\n"
							"are joined, and every line ends in LF. With --comments, it prints only the comments.\n";

typedef struct {
	const char *path, *source, *next;
	char *result, *comments; // neither is longer than twice the source and a last line end
	size_t length, comments_length;
	bool gap; // white space or a comment has passed since the last token
} Compactor;

static void unify_line_ends(char *text) {
	char *end = text;
	for (; *text; text++)
		if (text[0] != '\r' || text[1] != '\n') *end++ = (char)(*text == '\r' ? '\n' : *text);
	*end = '\0';
}

/* A backslash at the end of a line joins it to the next, even within a token. Compilers allow blanks after it. */
static const char *past_continuations(const char *at) {
	while (*at == '\\' && at[1 + strspn(at + 1, " \t")] == '\n') at = strchr(at, '\n') + 1;
	return at;
}

static char peek(const Compactor *compactor) { return *past_continuations(compactor->next); }

static char peek_second(const Compactor *compactor) {
	const char *first = past_continuations(compactor->next);
	return *past_continuations(*first ? first + 1 : first);
}

static char take(Compactor *compactor) {
	compactor->next = past_continuations(compactor->next);
	char byte = *compactor->next;
	if (byte) compactor->next++;
	return byte;
}

static char last_of(const Compactor *compactor) {
	return (char)(compactor->length ? compactor->result[compactor->length - 1] : '\n');
}

static void put(Compactor *compactor, char byte) { compactor->result[compactor->length++] = byte; }
static void copy(Compactor *compactor) { put(compactor, take(compactor)); }

static _Noreturn void never_closed(const Compactor *compactor, const char *start, const char *what) {
	long line = 1;
	for (const char *at = compactor->source; at < start; at++) line += *at == '\n';
	fail("%s: line %ld: %s is never closed", compactor->path, line, what);
}

static void skip_block_comment(Compactor *compactor) {
	const char *start = compactor->next;
	take(compactor);
	take(compactor);
	while (take(compactor) != '*' || peek(compactor) != '/')
		if (!peek(compactor)) never_closed(compactor, start, "a comment");
	take(compactor);
}

static bool is_line_over(const Compactor *compactor) { return !peek(compactor) || peek(compactor) == '\n'; }

/* An unpaired quote, as in the text of an #error, reaches to the end of its line. */
static void copy_literal(Compactor *compactor) {
	char quote = peek(compactor);
	copy(compactor);
	while (!is_line_over(compactor)) {
		copy(compactor);
		if (last_of(compactor) == quote) return;
		if (last_of(compactor) == '\\' && !is_line_over(compactor)) copy(compactor);
	}
}

/* Such as R"end(...)end", in which nothing is an escape or a continuation. */
static void copy_raw_string(Compactor *compactor) {
	const char *start = past_continuations(compactor->next);
	const char *closing = text_of(")%.*s\"", (int)strcspn(start + 1, "(\n"), start + 1);
	const char *end = strstr(start, closing);
	if (!end) never_closed(compactor, start, "a raw string");
	for (compactor->next = start; compactor->next < end + strlen(closing);) put(compactor, *compactor->next++);
}

static bool is_raw_prefix(const char *word, size_t length) {
	static const char *const PREFIXES[] = {"R", "LR", "uR", "UR", "u8R"};
	for (size_t p = 0; p < sizeof PREFIXES / sizeof *PREFIXES; p++)
		if (strlen(PREFIXES[p]) == length && !memcmp(word, PREFIXES[p], length)) return true;
	return false;
}

static bool is_in_word(char byte) { return isalnum((unsigned char)byte) || byte == '_'; }

/* A name or a number. An apostrophe in a number only separates its digits. */
static void copy_word(Compactor *compactor) {
	size_t start = compactor->length;
	bool is_number = isdigit((unsigned char)peek(compactor)) != 0;
	while (is_in_word(peek(compactor)) || (is_number && peek(compactor) == '\'' && is_in_word(peek_second(compactor))))
		copy(compactor);
	if (peek(compactor) == '"' && is_raw_prefix(compactor->result + start, compactor->length - start))
		copy_raw_string(compactor);
}

/* A gap stays as one space, which keeps tokens apart and tells "#define A (x)" from "#define A(x)". */
static void copy_token(Compactor *compactor) {
	if (compactor->gap && last_of(compactor) != '\n') put(compactor, ' ');
	compactor->gap = false;
	if (peek(compactor) == '"' || peek(compactor) == '\'')
		copy_literal(compactor);
	else if (is_in_word(peek(compactor)))
		copy_word(compactor);
	else
		copy(compactor);
}

static void keep_comment(Compactor *compactor, const char *start) {
	while (start < compactor->next) compactor->comments[compactor->comments_length++] = *start++;
	compactor->comments[compactor->comments_length++] = '\n';
}

/* Passes over a blank or a comment, if one is next. */
static bool skip_gap(Compactor *compactor) {
	const char *start = compactor->next;
	bool slash = peek(compactor) == '/';
	if (slash && peek_second(compactor) == '*')
		skip_block_comment(compactor);
	else if (slash && peek_second(compactor) == '/')
		while (!is_line_over(compactor)) take(compactor);
	else if (isspace((unsigned char)peek(compactor)))
		take(compactor);
	else
		return false;
	if (slash) keep_comment(compactor, start);
	return true;
}

static void compact_line(Compactor *compactor) {
	while (!is_line_over(compactor)) {
		if (skip_gap(compactor))
			compactor->gap = true;
		else
			copy_token(compactor);
	}
	take(compactor);
	if (last_of(compactor) != '\n') put(compactor, '\n');
}

int main(int argc, char **argv) {
	static Compactor compactor;
	start_tool("compact", USAGE, argc, argv);
	bool only_comments = argc > 1 && !strcmp(argv[1], "--comments");
	if (argc != 2 + only_comments) fail("expected one file, SOURCE (see --help)");
	const char *path = argv[argc - 1];
	Text text;
	Reason reason = {0};
	char *source = load_text(&text, path, &reason);
	if (!source) fail("%s: %s", path, reason.text);
	unify_line_ends(source);
	size_t room = 2 * strlen(source) + 1;
	compactor = (Compactor){
		.path = path, .source = source, .next = source, .result = zeroed(room, 1), .comments = zeroed(room, 1)};
	while (peek(&compactor)) compact_line(&compactor);
	if (only_comments)
		fwrite(compactor.comments, 1, compactor.comments_length, stdout);
	else
		fwrite(compactor.result, 1, compactor.length, stdout);
	finish_output();
	return 0;
}
