/* What every tool needs: --help, errors, memory and numbers. */
#ifndef TOOL_H
#define TOOL_H

#include <stdbool.h>
#include <stddef.h>

enum { EXIT_INVALID = 1, EXIT_TROUBLE = 2 };

/* Names the tool for messages, and prints `usage` and exits if an argument is --help or -h. A standard stream that is
 * closed stays unusable, but no file that the tool opens can take its place. */
void start_tool(const char *name, const char *usage, int argc, char **argv);

/* Fails if anything written to stdout was lost. */
void finish_output(void);

/* For text that may be anyone's: a copy with nothing in it that a terminal would act on. */
const char *printable(const char *text);

/* Prints a printable line on stderr. */
__attribute__((format(printf, 1, 2))) void tell(const char *format, ...);

/* Tells "tool: message", and exits with EXIT_TROUBLE. */
__attribute__((noreturn, format(printf, 1, 2))) void fail(const char *format, ...);

/* What went wrong, for a caller that may go on. Its text is empty if nothing did. */
typedef struct {
	char text[400];
	bool unreadable; // a file could not be opened
	bool only_total; // a schedule was read whole, and its one fault is that it does not sell c boxes
} Reason;

/* Only the first reason is kept, because the later ones tend to follow from it. */
__attribute__((format(printf, 2, 3))) void give_reason(Reason *reason, const char *format, ...);

/* The tools are short-lived, so nothing is freed on its own. These two are like calloc and asprintf, but they fail
 * rather than return nothing. */
void *zeroed(size_t count, size_t size);
char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Makes room for one more item in an array of `count` that has only ever grown this way. */
void *with_room(void *array, size_t count, size_t size);

/* For work that is large or repeated: release_memory frees all that was allocated since its mark was taken. */
const void *mark_memory(void);
void release_memory(const void *mark);

/* Whether all of `text` is one finite decimal number. */
bool parse_decimal(const char *text, long double *value);

void sort_values(double *values, size_t count);

/* The ending of a regular noun after this count: "s", or nothing. */
const char *plural(size_t count);

#endif
