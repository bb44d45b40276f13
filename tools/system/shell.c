/* Commands as a shell would write and read them. */
#include "system.h"

#include <string.h>
#include <unistd.h>

static const char BLANKS[] = " \t\r\n";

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
	const char *line = "";
	for (; *command; command++) line = text_of("%s%s%s", line, *line ? " " : "", shell_word(*command));
	return line;
}

/* Copies the word at `*text` without its quoting, and moves past it. */
static const char *take_word(const char **text, Reason *reason) {
	const char *at = *text;
	char *word = zeroed(strlen(at) + 1, 1), *end = word, quote = 0;
	for (; *at && (quote || !strchr(BLANKS, *at)); at++) {
		bool escapes = *at == '\\' && at[1] && (!quote || (quote == '"' && strchr("\"\\$`", at[1])));
		if (escapes)
			*end++ = *++at;
		else if (*at == quote)
			quote = 0;
		else if (!quote && strchr("'\"", *at))
			quote = *at;
		else
			*end++ = *at;
	}
	if (quote) give_reason(reason, "a quote is never closed");
	*text = at;
	return word;
}

/* Whether a word opens with an operator, such as | or 2>, or with something that a shell expands. */
static bool needs_shell(const char *word) {
	char after_digits = word[strspn(word, "0123456789")];
	return strchr("|&;$`~", *word) || after_digits == '<' || after_digits == '>';
}

Words shell_words(const char *text, Reason *reason) {
	Words words = NO_WORDS;
	for (text += strspn(text, BLANKS); *text; text += strspn(text, BLANKS)) {
		if (needs_shell(text))
			give_reason(reason, "no shell runs it, so quote %.*s or use sh -c", (int)strcspn(text, BLANKS), text);
		words = with_last(words, take_word(&text, reason));
	}
	return words;
}

Words command_in(const char *text) {
	Reason reason = {0};
	if (access(text, F_OK) == 0) return with_last(NO_WORDS, text);
	Words words = shell_words(text, &reason);
	if (!*words) give_reason(&reason, "it is empty");
	if (*reason.text) fail("the command %s: %s", shell_word(text), reason.text);
	return words;
}
