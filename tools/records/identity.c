/* What identifies a run, and how two runs differ in that. */
#include "records.h"

#include "../common/hash.h"

#include <stdlib.h>
#include <string.h>

uint64_t checksum_of_identity(const Identity *identity) {
	uint64_t checksum = hash_text(hash_text(EMPTY_HASH, identity->command), identity->files);
	return hash_text(hash_text(checksum, identity->environment), text_of("%.10g", identity->seconds));
}

/* A command that ran has at least its program among its files. */
bool has_whole_identity(const Identity *identity) { return *identity->files != '\0'; }

/* The number after the last such option, also inside the text of an sh -c. It is 0 if there is none. */
static double option_value(const char *command, const char *name) {
	double value = 0;
	for (const char *at = strstr(command, name); at; at = strstr(at + 1, name)) {
		const char *after = at + strlen(name);
		if (*after == ' ' || *after == '=') value = strtod(after + strspn(after, " ='\"\\"), NULL);
	}
	return value;
}

bool has_work_budget(const Identity *identity) { return option_value(identity->command, "--steps") > 0; }

/* A tunable with SECONDS in its name is a budget too, whether the environment or the command sets it. */
const char *budget_of(const Identity *identity) {
	static const char *const OPTIONS[] = {"--time", "--steps", NULL};
	Words budget = NO_WORDS;
	if (!*identity->command) return "";
	for (Words option = OPTIONS; *option; option++) {
		double value = option_value(identity->command, *option);
		if (value != 0) budget = with_last(with_last(budget, *option), text_of("%.15g", value));
	}
	for (Words word = split(text_of("%s %s", identity->environment, identity->command), ' '); *word; word++)
		if (starts_with(*word, "TUNE_") && strstr(*word, "SECONDS")) budget = with_last(budget, *word);
	return *budget ? command_line(budget) : DEFAULT_BUDGET;
}

// ==== Lists of entries like NAME=VALUE, whose values have no equals sign

static Words entries_in(const char *list) {
	Reason ignored = {0};
	return shell_words(list, &ignored);
}

static const char *name_in(const char *entry) {
	const char *sign = strrchr(entry, '=');
	return sign ? text_of("%.*s", (int)(sign - entry), entry) : entry;
}

/* The first entry of one list that the other lacks, or NULL. */
static const char *first_extra(const char *list, const char *other) {
	Words entry = entries_in(list), others = entries_in(other);
	while (*entry && has_word(others, *entry)) entry++;
	return *entry;
}

static const char *entry_named(const char *list, const char *name) {
	Words entry = entries_in(list);
	while (*entry && strcmp(name_in(*entry), name) != 0) entry++;
	return *entry;
}

bool lists_file(const Identity *identity, const char *name) { return entry_named(identity->files, name) != NULL; }

const char *other_environment(const Identity *saved, const Identity *own) {
	const char *then = first_extra(saved->environment, own->environment);
	const char *now =
		then ? entry_named(own->environment, name_in(then)) : first_extra(own->environment, saved->environment);
	if (!then) return now ? text_of("without %s in its environment", name_in(now)) : NULL;
	if (strchr(then, '#')) then = text_of(now ? "another value of %s" : "%s", name_in(then));
	return text_of("with %s in its environment", then);
}

const char *other_files(const Identity *saved, const Identity *own) {
	const char *entry = first_extra(saved->files, own->files);
	return entry ? text_of("by another build: %s has changed", name_in(entry)) : NULL;
}
