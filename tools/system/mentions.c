/* The names of files in a command: whole words, and parts of words such as --config=FILE or the text of an sh -c. */
#include "system.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char BREAKS[] = " \t\r\n=;|&<>()'\"`";

static Words search_path(void) {
	const char *folders = getenv("PATH");
	return split(folders ? folders : "", ':');
}

/* As execvp finds it. */
static const char *program_named(const char *word) {
	for (Words folder = search_path(); *folder && !strchr(word, '/'); folder++) {
		const char *path = text_of("%s/%s", **folder ? *folder : ".", word);
		if (is_file(path) && access(path, X_OK) == 0) return path;
	}
	return word;
}

bool is_installed(const char *path) {
	const char *whole = whole_path(path);
	for (Words folder = search_path(); whole && *folder; folder++)
		if (**folder == '/' && is_same_file(text_of("%s/%s", *folder, last_name(whole)), whole)) return true;
	return false;
}

Words names_in(Words command) {
	Words names = NO_WORDS;
	for (Words word = command; *word; word++) {
		names = with_new(names, word == command ? program_named(*word) : *word);
		for (char *rest = is_file(*word) || word == command ? NULL : text_of("%s", *word); rest;)
			names = with_new(names, strsep(&rest, BREAKS));
	}
	return names;
}

static const char *word_with_renamed(const char *word, const char *name, const char *other) {
	const char *renamed = "";
	if (!strcmp(word, name)) return other;
	while (*word) {
		int length = (int)strcspn(word, BREAKS), breaks = (int)strspn(word + length, BREAKS);
		const char *part = text_of("%.*s", length, word);
		renamed = text_of("%s%s%.*s", renamed, strcmp(part, name) != 0 ? part : other, breaks, word + length);
		word += length + breaks;
	}
	return renamed;
}

Words with_renamed(Words command, const char *name, const char *other) {
	for (size_t w = 0; command[w]; w++) command = with_word(command, w, word_with_renamed(command[w], name, other));
	return command;
}
