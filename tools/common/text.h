/* Reads a text file however it was saved: UTF-8 with or without its mark, or UTF-16 with it. */
#ifndef TEXT_H
#define TEXT_H

#include "tool.h"

#include <stdio.h>

enum { MAX_WORD = 400 };
enum { MOST_MIB = 64 }; // of any text, so that endless input ends

typedef struct {
	FILE *file;
	enum { NARROW, LITTLE_END, BIG_END } encoding;
	unsigned char queue[4]; // bytes of UTF-8 that are due, the next one last
	int queued;
	long line; // of the last byte read; LF, CRLF and CR each end one
	int last; // that byte
	long length; // so far
} Text;

/* The path "-" is standard input. Returns false, with errno set, if the file cannot be read. */
bool open_text(Text *text, const char *path);
void close_text(Text *text);

/* The next byte, as UTF-8, or EOF at the end and at the limit. */
int next_byte(Text *text);

/* Whether reading stopped at the limit, with more to come. */
bool is_too_long(const Text *text);

/* All of a file, as UTF-8, read through `text`. NULL if it cannot be read, is too long, or is not text. */
char *load_text(Text *text, const char *path, Reason *reason);

/* Reads the next word and returns its line, or 0 at the end. Bytes that are not printable ASCII
 * become '?'. A word that fills MAX_WORD is cut, and ends in '?'. */
long next_word(Text *text, char word[MAX_WORD + 1]);

#endif
