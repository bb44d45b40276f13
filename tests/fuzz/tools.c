/* Fuzzes the tools' readers: each input is read as an instance, a schedule and a CSV file. */
#include "trap.h"

#include "../../tools/benchmark/results/format.h"
#include "../../tools/rules/files.h"

void fuzz_file(const char *path) {
	static Instance example, instance;
	static Sales sales;
	static Results results;
	Reason reason;
	if (!example.buyers && !read_instance("tests/data/example.in", &example, &reason)) abort();
	read_instance(path, &instance, &reason);
	if (read_sales(path, &example, &sales, &reason)) score_of(&example, &sales);
	free_results(&results);
	read_results(path, &results);
}
