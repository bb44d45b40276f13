/* Finds the identity of a solver's run, as it is now. */
#include "bench.h"

#include "../common/hash.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

Words names_for(const Benchmark *benchmark, const Solver *solver) {
	return union_of(names_in(solver->command), names_in(benchmark->generator));
}

/* An installed program, such as an interpreter, spells many variables that are nothing to the solver. */
Identity identify(const Benchmark *benchmark, const Solver *solver) {
	const Watch *watch = &benchmark->watch;
	Words entries = NO_WORDS, texts = NO_WORDS;
	for (Words name = names_for(benchmark, solver); *name; name++) {
		for (const Watched *file = watch->files; file < watch->files + watch->count; file++) {
			if (file->is_output || strcmp(file->path, *name) != 0) continue;
			entries = with_last(entries, text_of("%s=%016" PRIx64, *name, file->checksum));
			if (file->copy || !is_compiled(*name)) texts = with_last(texts, file->copy ? file->copy : *name);
		}
	}
	Words words = union_of(solver->command, benchmark->generator);
	return (Identity){.command = command_line(solver->command),
					  .files = command_line(entries),
					  .environment = list_variables(words, texts, benchmark->options->varied),
					  .seconds = benchmark->options->seconds};
}

/* The format fixes which words count: the programs given by a path, and the first argument of one that is not. */
static uint64_t checksum_of_programs(Words command) {
	uint64_t checksum = EMPTY_HASH;
	bool has_path = strchr(*command, '/') != NULL;
	for (size_t w = 0; command[w]; w++) {
		bool counts = w ? access(command[w], X_OK) == 0 || (w == 1 && !has_path) : has_path;
		uint64_t own = counts ? read_bytes(command[w], NULL) : NO_CHECKSUM;
		if (own != NO_CHECKSUM) checksum = hash_word(checksum, own);
	}
	return checksum;
}

uint64_t build_checksum(const Benchmark *benchmark, const Solver *solver) {
	uint64_t generator = *benchmark->generator ? checksum_of_programs(benchmark->generator) : 0;
	return checksum_of_programs(solver->command) ^ generator;
}
