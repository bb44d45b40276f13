#include "tool.h"

#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *tool_name = "tool";

void start_tool(const char *name, const char *usage, int argc, char **argv) {
	tool_name = name;
	for (int a = 1; a < argc && strcmp(argv[a], "--") != 0; a++) {
		if (strcmp(argv[a], "--help") != 0 && strcmp(argv[a], "-h") != 0) continue;
		fputs(usage, stdout);
		finish_output();
		exit(EXIT_SUCCESS);
	}
}

void fail(const char *format, ...) {
	va_list arguments;
	va_start(arguments, format);
	fprintf(stderr, "%s: ", tool_name);
	vfprintf(stderr, format, arguments);
	fputc('\n', stderr);
	va_end(arguments);
	exit(EXIT_TROUBLE);
}

void note_fault(Fault *fault, const char *format, ...) {
	if (*fault->text) return;
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(fault->text, sizeof fault->text, format, arguments);
	va_end(arguments);
}

void *resize(void *memory, size_t size) {
	void *resized = realloc(memory, size ? size : 1);
	if (!resized) fail("out of memory");
	return resized;
}

void *zeroed(size_t count, size_t size) {
	void *memory = calloc(count ? count : 1, size);
	if (!memory) fail("out of memory");
	return memory;
}

/* Its room is the next power of two. */
void *extend(void *array, size_t count, size_t size) {
	return count & (count - 1) ? array : resize(array, (count ? 2 * count : 1) * size);
}

char *text_of(const char *format, ...) {
	va_list arguments;
	va_start(arguments, format);
	size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
	va_end(arguments);
	char *text = resize(NULL, size);
	va_start(arguments, format);
	vsnprintf(text, size, format, arguments);
	va_end(arguments);
	return text;
}

bool parse_decimal(const char *text, long double *value) {
	char *end = NULL;
	*value = strtold(text, &end);
	return end != text && !*end && !strpbrk(text, "xX") && isfinite((double)*value);
}

const char *plural(size_t count) { return count == 1 ? "" : "s"; }

void finish_output(void) {
	if (fflush(stdout) != 0 || ferror(stdout)) fail("cannot write the output: %s", strerror(errno));
}
