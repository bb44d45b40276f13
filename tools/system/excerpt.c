/* Picks out what matters from a program's messages. */
#include "system.h"

#include <ctype.h>
#include <string.h>

enum { MOST_BYTES = 1 << 14, MOST_LINES = 40 };

static bool has_words(const char *line) {
	while (*line && !isalnum((unsigned char)*line)) line++;
	return *line;
}

/* The lines that have a letter or a digit, since a sanitizer's report opens with a rule. */
static Words lines_in(const char *text) {
	Words lines = split(text, '\n');
	const char **kept = zeroed(count_words(lines) + 1, sizeof *kept), **end = kept;
	for (; *lines; lines++)
		if (has_words(*lines)) *end++ = text_of("%.*s", (int)strcspn(*lines, "\r"), *lines);
	return kept;
}

Words last_lines_of(const char *path) {
	char *tail = zeroed(MOST_BYTES + 1, 1);
	FILE *file = fopen(path, "rb");
	if (!file) return NO_WORDS;
	if (fseek(file, -MOST_BYTES, SEEK_END) != 0) rewind(file);
	tail[fread(tail, 1, MOST_BYTES, file)] = '\0';
	fclose(file);
	Words lines = lines_in(tail);
	size_t count = count_words(lines);
	return count > MOST_LINES ? lines + count - MOST_LINES : lines;
}

const char *gist_of(const char *path) {
	size_t length = 0;
	const char *head = head_of(path, MOST_BYTES, &length), *line = *lines_in(head);
	if (!length) return "";
	if (line && ends_with(line, ":"))
		for (Words last = last_lines_of(path); *last; last++) line = *last;
	return text_of("\"%.200s\"", line ? line : split(head, '\n')[0]);
}
