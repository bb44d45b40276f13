/* Fuzzes the tools' readers: each input is read as an instance, a schedule and a CSV file. */
#include "trap.h"

#include "../../tools/records/records.h"

void fuzz_file(const char *path) {
	static Instance example, instance;
	static Sales sales;
	Reason reason;
	const void *mark = mark_memory();
	if (!example.buyers && !read_instance("tests/data/example.in", &example, &reason)) abort();
	if (read_instance(path, &instance, &reason)) broken_bounds(&instance);
	if (read_sales(path, &example, &sales, &reason)) score_of(&example, &sales);
	const Identity *identity = &try_results(path, &reason)->origin.identity;
	budget_of(identity);
	other_environment(identity, identity);
	other_files(identity, identity);
	release_memory(mark);
}
