/* The files that make up a solver, as they were when the benchmark began: its program, any other program among its
 * arguments, and an interpreter's script. Each is run where it stands for as long as it is unchanged, because it may
 * look for files next to itself. A compiled program that changes is then run from a copy. */
#ifndef BUILD_H
#define BUILD_H

#include <stdint.h>
#include <stdio.h>

typedef struct {
	size_t word; // its place in the command
	const char *path;
	uint64_t checksum;
	FILE *copy; // nameless; NULL unless it is a compiled program
} Part;

typedef struct {
	Part *parts;
	size_t count;
	uint64_t checksum; // of them all
} Build;

/* The command must outlive the build. It gives a note for a PROGRAM that is older than PROGRAM.c. */
Build take_build(char *const *command);

size_t count_changed(const Build *build);

/* Fails if a part has changed that cannot be run from a copy. */
void require_build(const Build *build);

/* Writes out the copy of each changed program, under a name that starts with `stem`, and puts that name in `command`.
 * Returns how many there are. */
size_t use_copies(const Build *build, char **command, const char *stem);
void remove_copies(const Build *build, char *const *command);

void free_build(Build *build);

#endif
