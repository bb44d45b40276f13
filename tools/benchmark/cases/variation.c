#include "variation.h"

#include "../../common/hash.h"
#include "../../common/random.h"
#include "../../common/tool.h"

#include <stdlib.h>
#include <string.h>

static const char NAME_LETTERS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_";

static bool is_two_numbers(const char *text) {
	long double first = 0, second = 0;
	char *copy = text_of("%s", text), *rest = copy;
	bool good = parse_decimal(strsep(&rest, ","), &first) && rest && parse_decimal(rest, &second);
	free(copy);
	return good && (double)first != (double)second && !strpbrk(text, " \t\r\n");
}

void add_varied(Variation *variation, const char *text) {
	size_t length = strspn(text, NAME_LETTERS);
	if (!length || text[length] != '=' || !is_two_numbers(text + length + 1))
		fail("--vary takes a name and two different numbers, like HEAT=0.02,0.1, not '%s'", text);
	for (size_t v = 0; v < variation->count; v++)
		if (!strncmp(variation->at[v], text, length + 1)) fail("%.*s is varied twice", (int)length, text);
	if (variation->count == MOST_VARIED) fail("--vary can be given at most %d times", MOST_VARIED);
	variation->at[variation->count++] = text;
}

char *draw_settings(const Variation *variation, const char *case_name, size_t run) {
	uint64_t state = hash_word(hash_text(EMPTY_HASH, case_name), run / 2);
	char *settings = text_of("%s", "");
	for (size_t v = 0; v < variation->count; v++) {
		const char *name = variation->at[v], *first = strchr(name, '=') + 1, *second = strchr(name, ',') + 1;
		const char *value = (size_t)random_bit(&state) == run % 2 ? first : second;
		char *longer =
			text_of("%s%s%.*s%.*s", settings, v ? " " : "", (int)(first - name), name, (int)strcspn(value, ","), value);
		free(settings);
		settings = longer;
	}
	return settings;
}
