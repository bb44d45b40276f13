/* What every tool needs: errors, memory and --help. */
#ifndef TOOL_H
#define TOOL_H

#include <stdbool.h>
#include <stddef.h>

enum { EXIT_INVALID = 1, EXIT_TROUBLE = 2 };

/* Names the tool for messages, and prints `usage` and exits if an argument is --help or -h. */
void start_tool(const char *name, const char *usage, int argc, char **argv);

/* Prints "tool: message" on stderr and exits with EXIT_TROUBLE. */
__attribute__((noreturn, format(printf, 1, 2))) void fail(const char *format, ...);

/* What went wrong, for a caller that may go on. It is empty if nothing did. */
typedef struct {
	char text[400];
} Fault;

/* Only the first fault is kept. */
__attribute__((format(printf, 2, 3))) void note_fault(Fault *fault, const char *format, ...);

/* Like realloc, calloc and asprintf, but they fail rather than return nothing. */
void *resize(void *memory, size_t size);
void *zeroed(size_t count, size_t size);
char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Makes room for one more item in an array of `count` that has only ever grown this way. */
void *extend(void *array, size_t count, size_t size);

/* Whether all of `text` is one finite decimal number. */
bool parse_decimal(const char *text, long double *value);

/* The ending of a regular noun after this count: "s", or nothing. */
const char *plural(size_t count);

/* Fails if anything written to stdout was lost. */
void finish_output(void);

#endif
