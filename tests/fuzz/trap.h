/* What a fuzz target provides. Its build turns each exit, which is a refusal, into fuzz_exit. */
#ifndef TRAP_H
#define TRAP_H

#include <stdlib.h>

void fuzz_file(const char *path);

#endif
