/* The --seed in a solver's command. */
#include "bench.h"

#include <string.h>

/* The place of the value of the command's own --seed, or else that of its end. */
static size_t seed_place(Words command) {
	size_t place = 1;
	while (command[place] && strcmp(command[place - 1], "--seed") != 0) place++;
	return place;
}

const char *own_seed(Words command) { return command[seed_place(command)]; }

Words with_seed(Words command, long seed) {
	size_t place = seed_place(command);
	if (seed == NO_SEED) return command;
	if (!command[place]) command = with_word(command, place++, "--seed");
	return with_word(command, place, text_of("%ld", seed));
}

long first_seed(Words command) {
	uint64_t first = own_seed(command) ? seed_named(own_seed(command)) : 1;
	if (first > 100000000000000) fail("with --repeat or --runs, the solver's --seed must be at most 1e14");
	return (long)first;
}
