#include "command.h"

#include "../../common/tool.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

char *shell_word(const char *word) {
	static const char PLAIN[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./,:@%";
	if (*word && !word[strspn(word, PLAIN)]) return text_of("%s", word);
	char *quoted = resize(NULL, 4 * strlen(word) + 3), *end = stpcpy(quoted, "'");
	for (; *word; word++) {
		if (*word == '\'') end = stpcpy(end, "'\\'");
		*end++ = *word;
	}
	stpcpy(end, "'");
	return quoted;
}

char *command_line(char *const *command) {
	char *line = shell_word(*command);
	while (*++command) {
		char *word = shell_word(*command), *longer = text_of("%s %s", line, word);
		free(word);
		free(line);
		line = longer;
	}
	return line;
}

static size_t count_words(char *const *command) {
	size_t words = 0;
	while (command[words]) words++;
	return words;
}

/* The place of the value of the command's own --seed, or else that of its end. */
static size_t seed_place(char *const *command) {
	size_t place = 1;
	while (command[place] && strcmp(command[place - 1], "--seed") != 0) place++;
	return place;
}

const char *own_seed(char *const *command) { return command[seed_place(command)]; }

/* A copy, with room for `more` words. */
static char **copy_command(char *const *command, size_t more) {
	size_t words = count_words(command);
	char **copy = resize(NULL, (words + more + 1) * sizeof *copy);
	for (size_t w = 0; w <= words + more; w++) copy[w] = w < words ? text_of("%s", command[w]) : NULL;
	return copy;
}

char **with_seed(char *const *command, long seed) {
	char **seeded = copy_command(command, 2);
	if (seed == NO_SEED) return seeded;
	size_t place = seed_place(command);
	if (!command[place]) seeded[place++] = text_of("--seed");
	free(seeded[place]);
	seeded[place] = text_of("%ld", seed);
	return seeded;
}

static char **split_at_spaces(const char *text) {
	static char *const NO_WORDS[] = {NULL};
	char **command = copy_command(NO_WORDS, strlen(text));
	for (size_t words = 0; *(text += strspn(text, " ")); text += strcspn(text, " "))
		command[words++] = text_of("%.*s", (int)strcspn(text, " "), text);
	if (!*command) fail("--beside needs a value");
	return command;
}

char **beside_command(const char *text, char *const *command) {
	if (strchr(text, ' ') && access(text, F_OK) != 0) return split_at_spaces(text);
	char **beside = copy_command(command, 0);
	free(*beside);
	*beside = text_of("%s", text);
	return beside;
}

void export_settings(const char *settings) {
	char *list = text_of("%s", settings);
	for (char *rest = list; rest && *rest;) {
		char *value = strsep(&rest, " ");
		const char *name = strsep(&value, "=");
		if (!value || setenv(name, value, 1) != 0) fail("cannot set %s in the environment", name);
	}
	free(list);
}

void free_command(char **command) {
	for (char **word = command; *word; word++) free(*word);
	free(command);
}
