/* compact SOURCE: prints a C file without its comments, indentation and empty lines. */
#include "../common/text.h"

#include <ctype.h>
#include <string.h>

static const char USAGE[] = "usage: compact [--comments] SOURCE\n"
							"Prints the same program without comments, indentation or empty lines. Continued lines\n"
							"are joined, and every line ends in LF. With --comments, it prints only the comments.\n";

static const char *path, *source;

/* Makes every line end in LF, and then joins those that end in a backslash, as a compiler does before it looks for
 * tokens. Compilers allow blanks after the backslash. */
static void join_lines(char *text) {
	char *end = text;
	for (const char *at = text; *at; at++)
		if (at[0] != '\r' || at[1] != '\n') *end++ = (char)(*at == '\r' ? '\n' : *at);
	*end = '\0';
	for (end = text; *text; text++) {
		if (*text == '\\' && text[1 + strspn(text + 1, " \t")] == '\n')
			text = strchr(text, '\n');
		else
			*end++ = *text;
	}
	*end = '\0';
}

static _Noreturn void refuse(const char *place, const char *cause) {
	long line = 1;
	for (const char *at = source; at < place; at++) line += *at == '\n';
	fail("%s: line %ld: %s", path, line, cause);
}

/* Of the comment that starts here, or 0 if none does. */
static size_t comment_length(const char *start) {
	if (!strncmp(start, "//", 2)) return strcspn(start, "\n");
	if (strncmp(start, "/*", 2) != 0) return 0;
	const char *end = strstr(start + 2, "*/");
	if (!end) refuse(start, "a comment is never closed");
	return (size_t)(end + 2 - start);
}

/* Of the string or character that starts here. An unpaired quote, as in the text of an #error, reaches to the end of
 * its line. */
static size_t literal_length(const char *start) {
	size_t length = 1, line = strcspn(start, "\n");
	while (length < line && start[length] != *start) length += start[length] == '\\' ? 2 : 1;
	return length < line ? length + 1 : line;
}

/* Compilers take dollar signs and UTF-8 in names. */
static bool is_in_word(char byte) {
	return isalnum((unsigned char)byte) || byte == '_' || byte == '$' || (unsigned char)byte > 0x7F;
}

/* Of the name or number that starts here. An apostrophe in a number only separates its digits. */
static size_t word_length(const char *start) {
	bool is_number = isdigit((unsigned char)*start) != 0;
	const char *end = start;
	while (is_in_word(*end) || (is_number && *end == '\'' && is_in_word(end[1]))) end++;
	return (size_t)(end - start);
}

static bool is_raw_string(const char *start) {
	static const char *const OPENINGS[] = {"R\"", "LR\"", "uR\"", "UR\"", "u8R\""};
	for (size_t kind = 0; kind < sizeof OPENINGS / sizeof *OPENINGS; kind++)
		if (!strncmp(start, OPENINGS[kind], strlen(OPENINGS[kind]))) return true;
	return false;
}

/* Of the literal or word that starts here, or else 1. */
static size_t token_length(const char *start) {
	if (is_raw_string(start)) refuse(start, "a raw string is C++, not C");
	if (*start == '"' || *start == '\'') return literal_length(start);
	return is_in_word(*start) ? word_length(start) : 1;
}

/* A gap stays as one space, which keeps tokens apart and tells "#define A (x)" from "#define A(x)". */
static void split_source(char *code, char *comments) {
	bool has_gap = false, has_code = false; // since the last token, and on this line
	for (const char *at = source; *at;) {
		size_t comment = comment_length(at), length = comment ? comment : token_length(at);
		bool is_gap = comment || isspace((unsigned char)*at);
		if (comment) comments += sprintf(comments, "%.*s\n", (int)length, at);
		if (!is_gap) code += sprintf(code, "%s%.*s", has_gap && has_code ? " " : "", (int)length, at);
		if (*at == '\n' && has_code) *code++ = '\n';
		has_code = *at != '\n' && (has_code || !is_gap);
		has_gap = is_gap;
		at += length;
	}
	if (has_code) *code = '\n';
}

int main(int argc, char **argv) {
	start_tool("compact", USAGE, argc, argv);
	bool only_comments = argc > 1 && !strcmp(argv[1], "--comments");
	if (argc != 2 + only_comments) fail("expected one file, SOURCE (see --help)");
	Text text;
	Reason reason = {0};
	path = argv[argc - 1];
	char *content = load_text(&text, path, &reason);
	if (!content) fail("%s: %s", path, reason.text);
	join_lines(content);
	source = content;
	char *code = zeroed(strlen(source) + 1, 2), *comments = zeroed(strlen(source) + 1, 2);
	split_source(code, comments);
	fputs(only_comments ? comments : code, stdout);
	finish_output();
	return 0;
}
