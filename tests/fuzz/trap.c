/* Feeds libFuzzer's inputs to a target as files, and catches its refusals. */
#include "trap.h"

#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

static jmp_buf refused;

_Noreturn void fuzz_exit(int status);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

void fuzz_exit(int status) { longjmp(refused, status); }

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
	char path[64];
	snprintf(path, sizeof path, "build/fuzz/input-%ld", (long)getpid());
	FILE *file = fopen(path, "wb");
	if (!file || fwrite(data, 1, size, file) != size || fclose(file) != 0) abort();
	if (!setjmp(refused)) fuzz_file(path);
	return 0;
}
