#include "results.h"

#include "../../common/tool.h"
#include "../../rules/model.h"

#include <stdlib.h>

const char *const VERDICT_NAMES[VERDICTS] = {"ok", "invalid", "crashed", "over time"};

long loss_of(const Result *result) { return TOP_SCORE - result->score; }

bool is_same_instance(const Result *first, const Result *second) {
	if (first->checksum != NO_CHECKSUM && second->checksum != NO_CHECKSUM && first->checksum != second->checksum)
		return false;
	return first->buyers == second->buyers && first->days == second->days && first->boxes == second->boxes &&
		   first->room == second->room;
}

void set_origin(Results *results, Origin origin) {
	origin.label = text_of("%s", origin.label);
	origin.command = text_of("%s", origin.command);
	free(results->origin.label);
	free(results->origin.command);
	results->origin = origin;
}

static char *run_key(const char *name, long seed) { return text_of("%ld %s", seed, name); }

static void join_case(Results *results, size_t place) {
	size_t number = claim_place(&results->case_index, results->at[place].name, results->case_count);
	if (number == results->case_count) {
		results->cases = extend(results->cases, results->case_count, sizeof(Span));
		results->cases[results->case_count++] = (Span){place, place};
		return;
	}
	Span *span = &results->cases[number];
	results->at[span->last].to_next = place - span->last;
	span->last = place;
}

void add_result(Results *results, Result result) {
	size_t place = results->count++;
	char *key = run_key(result.name, result.seed);
	result.name = text_of("%s", result.name);
	result.family = text_of("%s", result.family);
	result.file = text_of("%s", result.file);
	result.settings = text_of("%s", result.settings);
	result.to_next = 0;
	results->at = extend(results->at, place, sizeof result);
	results->at[place] = result;
	join_case(results, place);
	claim_place(&results->run_index, key, place);
	free(key);
}

const Result *find_case(const Results *results, const char *name) {
	size_t number = place_of(&results->case_index, name);
	return number == NOWHERE ? NULL : &results->at[results->cases[number].first];
}

const Result *find_run(const Results *results, const char *name, long seed) {
	char *key = run_key(name, seed);
	size_t place = place_of(&results->run_index, key);
	free(key);
	return place == NOWHERE ? NULL : &results->at[place];
}

const Result *next_run(const Result *result) { return result->to_next ? result + result->to_next : NULL; }

long lowest_seed(const Results *results) {
	long lowest = NO_SEED;
	for (const Result *result = results->at; result < results->at + results->count; result++)
		if (lowest == NO_SEED || result->seed < lowest) lowest = result->seed;
	return lowest;
}

bool is_partial(const Results *results) { return results->count < results->origin.planned; }

void free_results(Results *results) {
	for (size_t r = 0; r < results->count; r++) {
		free(results->at[r].name);
		free(results->at[r].family);
		free(results->at[r].file);
		free(results->at[r].settings);
	}
	free(results->origin.label);
	free(results->origin.command);
	free(results->at);
	free(results->cases);
	free_index(&results->case_index);
	free_index(&results->run_index);
	*results = (Results){0};
}
