/* Lists of words, and how names are matched and ordered. */
#include "system.h"

#include <string.h>
#include <strings.h>

const char *const NO_WORDS[] = {NULL};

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

Words with_word(Words words, size_t place, const char *word) {
	size_t count = count_words(words);
	const char **copy = memcpy(zeroed(count + 2, sizeof *copy), words, count * sizeof *copy);
	copy[place] = word;
	return copy;
}

Words with_last(Words words, const char *word) { return with_word(words, count_words(words), word); }

bool has_word(Words words, const char *word) {
	while (*words && strcmp(*words, word) != 0) words++;
	return *words != NULL;
}

Words with_new(Words words, const char *word) { return has_word(words, word) ? words : with_last(words, word); }

Words union_of(Words words, Words more) {
	for (; *more; more++) words = with_new(words, *more);
	return words;
}

bool starts_with(const char *name, const char *start) { return !strncmp(name, start, strlen(start)); }

bool ends_with(const char *name, const char *ending) {
	return strlen(name) > strlen(ending) && !strcasecmp(name + strlen(name) - strlen(ending), ending);
}

bool has_ending(const char *name, Words endings) {
	while (*endings && !ends_with(name, *endings)) endings++;
	return *endings != NULL;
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
