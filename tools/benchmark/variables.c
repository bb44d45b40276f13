/* The part of the environment that a solver may read. A program has to spell a variable's name to ask for it. */
#include "bench.h"

#include "../common/hash.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

extern char **environ;

enum { LONGEST_NAME = 200 };

/* These differ from one terminal to the next. */
static const char *const OF_THE_SESSION[] = {"_", "COLUMNS", "LINES", "OLDPWD", "PATH", "PWD", "SHLVL", "TERM", NULL};

/* Adds the variables whose names the text has as whole words, and closes it. */
static Words with_spelled(Words names, const Index *variables, FILE *text) {
	char word[LONGEST_NAME + 1];
	size_t length = 0;
	for (int byte = 0; text && byte != EOF;) {
		byte = getc_unlocked(text);
		if (isalnum(byte) || byte == '_') {
			if (length < LONGEST_NAME) word[length++] = (char)byte;
			continue;
		}
		word[length] = '\0';
		const char *name = length ? look_up(variables, word, 0) : NULL;
		if (name) names = with_new(names, name);
		length = 0;
	}
	if (text) fclose(text);
	return names;
}

static bool is_varied(const char *name, Words varied) {
	while (*varied && !starts_with(*varied, text_of("%s=", name))) varied++;
	return *varied != NULL;
}

/* Anything but a tunable's number could be a secret, so it is saved as a checksum too short to give it away. */
static const char *entry_for(const char *name) {
	const char *value = getenv(name);
	long double number = 0;
	if (!value) value = "";
	if (starts_with(name, "TUNE_") && parse_decimal(value, &number)) return text_of("%s=%s", name, value);
	return text_of("%s=#%04x", name, (unsigned)(hash_text(EMPTY_HASH, value) % 0xFFF1));
}

static int by_name(const void *first, const void *second) { return strcmp(*(Words)first, *(Words)second); }

const char *list_variables(Words words, Words paths, Words varied) {
	Words names = NO_WORDS, entries = NO_WORDS;
	Index variables = {0};
	for (char **variable = environ; *variable; variable++) {
		char *name = text_of("%.*s", (int)strcspn(*variable, "="), *variable);
		if (has_word(OF_THE_SESSION, name) || is_varied(name, varied)) continue;
		file_under(&variables, name, 0, name);
		if (starts_with(name, "TUNE_")) names = with_new(names, name);
	}
	char *line = text_of("%s", command_line(words));
	names = with_spelled(names, &variables, fmemopen(line, strlen(line), "r"));
	for (; *paths; paths++) names = with_spelled(names, &variables, fopen(*paths, "rb"));
	for (; *names; names++) entries = with_last(entries, entry_for(*names));
	if (*entries) qsort((void *)entries, count_words(entries), sizeof *entries, by_name);
	return command_line(entries);
}
