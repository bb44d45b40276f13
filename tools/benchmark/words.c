/* Names, lists and commands. */
#include "system.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

size_t count_words(Words words) {
	size_t count = 0;
	while (words[count]) count++;
	return count;
}

Words split(const char *text, char separator) {
	const char separators[] = {separator, '\0'}, **words = zeroed(strlen(text) + 2, sizeof *words);
	size_t count = 0;
	for (char *rest = text_of("%s", text); rest;) {
		const char *word = strsep(&rest, separators);
		if (*word || separator != ' ') words[count++] = word;
	}
	return words;
}

const char *joined(Words words) {
	size_t size = 1;
	for (Words word = words; *word; word++) size += strlen(*word) + 1;
	char *text = zeroed(size, 1), *end = text;
	for (Words word = words; *word; word++) end = stpcpy(stpcpy(end, word > words ? " " : ""), *word);
	return text;
}

Words with_word(Words words, size_t place, const char *word) {
	size_t count = count_words(words);
	const char **copy = memcpy(zeroed(count + 2, sizeof *copy), words, count * sizeof *copy);
	copy[place] = word;
	return copy;
}

const char *shell_word(const char *word) {
	static const char PLAIN[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./,:@%";
	if (*word && !word[strspn(word, PLAIN)]) return word;
	char *escaped = zeroed(4 * strlen(word) + 1, 1);
	for (char *end = escaped; *word; word++) {
		if (*word == '\'') end = stpcpy(end, "'\\'");
		*end++ = *word;
	}
	return text_of("'%s'", escaped);
}

const char *command_line(Words command) {
	const char **quoted = zeroed(count_words(command) + 1, sizeof *quoted);
	for (size_t w = 0; command[w]; w++) quoted[w] = shell_word(command[w]);
	return joined(quoted);
}

const char *printable(const char *text) {
	char *copy = text_of("%s", text);
	for (char *at = copy; *at; at++)
		if (iscntrl((unsigned char)*at)) *at = '?';
	return copy;
}

bool ends_with(const char *name, const char *ending) {
	return strlen(name) > strlen(ending) && !strcasecmp(name + strlen(name) - strlen(ending), ending);
}

int natural_order(const char *first, const char *second) {
	static const char DIGITS[] = "0123456789";
	const char *a = first, *b = second;
	while (*a && *b) {
		size_t length = 1;
		if (strchr(DIGITS, *a) && strchr(DIGITS, *b)) {
			a += strspn(a, "0");
			b += strspn(b, "0");
			length = strspn(a, DIGITS);
			if (length != strspn(b, DIGITS)) return length < strspn(b, DIGITS) ? -1 : 1;
		}
		int order = strncmp(a, b, length);
		if (order) return order;
		a += length;
		b += length;
	}
	return *a || *b ? strcmp(a, b) : strcmp(first, second);
}
