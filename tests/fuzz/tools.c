/* Fuzzes the tools' readers: each input is read as an instance, a schedule and a CSV file. */
#include "trap.h"

#include "../../tools/benchmark/results.h"

void fuzz_file(const char *path) {
	static Instance example, instance;
	static Sales sales;
	Reason reason;
	const void *mark = mark_memory();
	if (!example.buyers && !read_instance("tests/data/example.in", &example, &reason)) abort();
	if (read_instance(path, &instance, &reason)) broken_bounds(&instance);
	if (read_sales(path, &example, &sales, &reason)) score_of(&example, &sales);
	try_results(path, &reason);
	release_memory(mark);
}
