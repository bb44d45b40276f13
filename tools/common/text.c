#include "text.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

bool open_text(Text *text, const char *path) {
	*text = (Text){.file = strcmp(path, "-") != 0 ? fopen(path, "rb") : stdin, .line = 1};
	if (!text->file) return false;
	unsigned char mark[3] = {0};
	size_t length = fread(mark, 1, 2, text->file);
	if (ferror(text->file)) {
		int cause = errno;
		close_text(text);
		errno = cause;
		return false;
	}
	if (!memcmp(mark, "\xFF\xFE", 2)) text->encoding = LITTLE_END;
	if (!memcmp(mark, "\xFE\xFF", 2)) text->encoding = BIG_END;
	if (!memcmp(mark, "\xEF\xBB", 2)) length += fread(mark + 2, 1, 1, text->file);
	if (text->encoding == NARROW && mark[2] != 0xBF)
		while (length) text->queue[text->queued++] = mark[--length];
	return true;
}

void close_text(Text *text) {
	if (text->file != stdin) fclose(text->file);
}

static long next_unit(Text *text) {
	long first = getc(text->file), second = getc(text->file);
	if (second == EOF) return first == EOF ? EOF : '?';
	return text->encoding == LITTLE_END ? first | second << 8 : first << 8 | second;
}

/* Decodes one character of UTF-16: returns its first byte of UTF-8, and queues the others. */
static int next_wide(Text *text) {
	static const unsigned char LEADS[] = {0, 0xC0, 0xE0, 0xF0};
	long code = next_unit(text);
	if (code >= 0xD800 && code < 0xDC00) code = 0x10000 + ((code & 0x3FF) << 10 | (next_unit(text) & 0x3FF));
	if (code < 0x80) return (int)code;
	int more = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
	for (; text->queued < more; code >>= 6) text->queue[text->queued++] = (unsigned char)(0x80 | (code & 0x3F));
	return LEADS[more] | (int)code;
}

bool is_too_long(const Text *text) { return text->length > (long)MOST_MIB << 20; }

int next_byte(Text *text) {
	if (is_too_long(text)) return EOF;
	int byte = text->queued               ? text->queue[--text->queued]
			   : text->encoding == NARROW ? getc_unlocked(text->file)
										  : next_wide(text);
	text->length += byte != EOF;
	if (byte == EOF || is_too_long(text)) return EOF;
	text->line += text->last == '\n' || (text->last == '\r' && byte != '\n');
	text->last = byte;
	return byte;
}

char *load_text(Text *text, const char *path, Reason *reason) {
	if (!open_text(text, path)) {
		give_reason(reason, "%s", strerror(errno));
		return NULL;
	}
	char *content = NULL;
	size_t length = 0;
	int byte = 0;
	do {
		byte = next_byte(text);
		content = with_room(content, length, 1);
		content[length++] = (char)(byte == EOF ? '\0' : byte);
	} while (byte != EOF && byte != '\0');
	close_text(text);
	if (is_too_long(text)) give_reason(reason, "longer than the limit of %d MiB", MOST_MIB);
	if (byte != EOF) give_reason(reason, "line %ld: not plain text (save it as UTF-8)", text->line);
	return *reason->text ? NULL : content;
}

long next_word(Text *text, char word[MAX_WORD + 1]) {
	int byte = next_byte(text), length = 0;
	while (isspace(byte)) byte = next_byte(text);
	long line = byte == EOF ? 0 : text->line;
	for (; byte != EOF && !isspace(byte) && length < MAX_WORD; byte = next_byte(text))
		word[length++] = (char)(byte > ' ' && byte <= '~' ? byte : '?');
	if (length == MAX_WORD) word[length - 1] = '?';
	word[length] = '\0';
	return line;
}
