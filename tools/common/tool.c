#include "tool.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct Block {
	struct Block *older;
	max_align_t content[];
} Block;

static const char *tool_name = "tool";
static Block *newest;

/* A file gets the lowest free descriptor. These are opened the wrong way round, so that using them still fails. */
static void hold_closed_streams(void) {
	for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
		if (fcntl(descriptor, F_GETFD) < 0 && open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			fail("/dev/null: %s", strerror(errno));
}

void start_tool(const char *name, const char *usage, int argc, char **argv) {
	tool_name = name;
	hold_closed_streams();
	for (int a = 1; a < argc && strcmp(argv[a], "--") != 0; a++) {
		if (strcmp(argv[a], "--help") != 0 && strcmp(argv[a], "-h") != 0) continue;
		fputs(usage, stdout);
		finish_output();
		exit(EXIT_SUCCESS);
	}
}

void finish_output(void) {
	if (fflush(stdout) != 0 || ferror(stdout)) fail("cannot write the output: %s", strerror(errno));
}

/* Puts a question mark for each control code, among which are U+0080 to U+009F. */
static char *clean(char *text) {
	for (unsigned char *at = (unsigned char *)text; *at; at++) {
		if (at[0] == 0xC2 && at[1] >= 0x80 && at[1] <= 0x9F) at[0] = at[1] = '?';
		if (*at < ' ' || *at == 0x7F) *at = '?';
	}
	return text;
}

const char *printable(const char *text) { return clean(text_of("%s", text)); }

/* It allocates nothing, as the message may be that memory has run out. */
__attribute__((format(printf, 2, 0))) static void tell_as(const char *name, const char *format, va_list arguments) {
	static char line[1 << 14];
	vsnprintf(line, sizeof line, format, arguments);
	fprintf(stderr, "%s%s%s\n", name, *name ? ": " : "", clean(line));
}

void tell(const char *format, ...) {
	va_list arguments;
	va_start(arguments, format);
	tell_as("", format, arguments);
	va_end(arguments);
}

void fail(const char *format, ...) {
	va_list arguments;
	va_start(arguments, format);
	tell_as(tool_name, format, arguments);
	va_end(arguments);
	exit(EXIT_TROUBLE);
}

void give_reason(Reason *reason, const char *format, ...) {
	if (*reason->text) return;
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(reason->text, sizeof reason->text, format, arguments);
	va_end(arguments);
}

void *zeroed(size_t count, size_t size) {
	Block *block = count < SIZE_MAX / 2 / size ? calloc(1, sizeof(Block) + count * size) : NULL;
	if (!block) fail("out of memory");
	block->older = newest;
	newest = block;
	return block->content;
}

char *text_of(const char *format, ...) {
	va_list arguments;
	va_start(arguments, format);
	size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
	va_end(arguments);
	char *text = zeroed(size, 1);
	va_start(arguments, format);
	vsnprintf(text, size, format, arguments);
	va_end(arguments);
	return text;
}

/* Its room is the next power of two. */
void *with_room(void *array, size_t count, size_t size) {
	if (!count) return zeroed(1, size);
	return count & (count - 1) ? array : memcpy(zeroed(2 * count, size), array, count * size);
}

const void *mark_memory(void) { return newest; }

void release_memory(const void *mark) {
	while (newest != mark) {
		Block *older = newest->older;
		free(newest);
		newest = older;
	}
}

bool parse_decimal(const char *text, long double *value) {
	char *end = NULL;
	*value = strtold(text, &end);
	return end != text && !*end && !strpbrk(text, "xX") && isfinite((double)*value);
}

static int by_value(const void *first, const void *second) {
	const double *a = first, *b = second;
	return (*a > *b) - (*a < *b);
}

void sort_values(double *values, size_t count) { qsort(values, count, sizeof *values, by_value); }

const char *plural(size_t count) { return count == 1 ? "" : "s"; }
