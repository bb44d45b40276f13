/* Writes numbers and facts as words for a page. */
#include "words.h"

#include <math.h>
#include <string.h>

const char *number_below(long double value, double huge) {
	long double size = fabsl(value);
	if (!(size < OVERFLOWED / 2)) return "overflow";
	if (size >= huge) {
		long double power = floorl(log10l(size / 0.95L));
		return text_of("%.0Lfe%.0Lf", value / powl(10, power), power);
	}
	if (size < 999.95L) return text_of("%.*Lg", size < 1 ? 2 : size < 10 ? 3 : 4, value);
	const char *thousands = "";
	long long whole = llrintl(size);
	for (; whole >= 1000; whole /= 1000) thousands = text_of(",%03lld%s", whole % 1000, thousands);
	return text_of("%s%lld%s", value < 0 ? "-" : "", whole, thousands);
}

const char *number(long double value) { return number_below(value, 1e16); }

/* It has no separators, so that it fits a chart's margin. */
const char *multiple(long double value) {
	bool has_thousands = fabsl(value) >= 999.95L && fabsl(value) < 99999;
	return has_thousands ? text_of("%.0Lf&#215;", value) : text_of("%s&#215;", number_below(value, 99999));
}

const char *points(double value) {
	return text_of("%s point%s", number(value), strcmp(number(value), "1") != 0 ? "s" : "");
}

const char *counted(long count, const char *one, const char *many) {
	return text_of("%s %s", number(count), count == 1 ? one : many);
}

const char *signed_number(double value) { return text_of("%s%s", value > 0 ? "+" : "", number(value)); }

const char *effect_of(double worth) { return text_of("%s %s", worth < 0 ? "loses" : "wins", points(fabs(worth))); }

const char *link_to(int buyer) { return text_of("<a href='#buyer-%d'>buyer %d</a>", buyer + 1, buyer + 1); }

const char *first_and_last(const Story *story, int buyer) {
	return text_of("first price %s, last %s", number(story->instance->first_price[buyer]),
				   number(story->outcome.price[story->instance->days][buyer]));
}

const char *lever_in(const Story *first, const Story *second, int buyer) {
	if (first->role[buyer].is_lever) return second->role[buyer].is_lever ? "both" : "A";
	return second->role[buyer].is_lever ? "B" : "";
}

const char *escaped(const char *text) {
	char *safe = zeroed(strlen(text) + 1, strlen("&#60;"));
	for (char *end = safe; *text; text++) end += sprintf(end, strchr("<>&\"'", *text) ? "&#%d;" : "%c", *text);
	return safe;
}
