#include "drawing.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

Number number_below(long double value, double huge) {
	Number result = {"overflow"};
	char plain[24];
	if (!isfinite(value)) return result;
	if (fabsl(value) >= huge) {
		long double power = floorl(log10l(fabsl(value) / 0.95L));
		snprintf(result.text, sizeof result.text, "%.0Lfe%.0Lf", value / powl(10, power), power);
	} else if (fabsl(value) < 999.95L) {
		snprintf(result.text, sizeof result.text, "%.4Lg", value);
	} else {
		char *end = result.text;
		if (value < 0) *end++ = '-';
		snprintf(plain, sizeof plain, "%.0Lf", fabsl(value));
		for (const char *digit = plain; *digit; digit++) {
			if (digit > plain && strlen(digit) % 3 == 0) *end++ = ',';
			*end++ = *digit;
		}
		*end = '\0';
	}
	return result;
}

Number number(long double value) { return number_below(value, 1e16); }

Number counted(long count, const char *one, const char *many) {
	Number result = number(count);
	size_t used = strlen(result.text);
	snprintf(result.text + used, sizeof result.text - used, " %s", count == 1 ? one : many);
	return result;
}

void open_svg(double width, double height) { printf("<svg viewBox='0 0 %.0f %.0f' role='img'>\n", width, height); }

bool is_tick(int label, int count) { return count <= 25 || label == 1 || label % 5 == 0; }

void print_axis(const char *name, int count, double step, double y) {
	for (int label = 1; label <= count; label++)
		if (is_tick(label, count))
			printf("<text x='%.1f' y='%.0f' class='mid'>%d</text>", LEFT + (label - 0.5) * step, y, label);
	printf("<text x='%.0f' y='%.0f' class='mid'>%s</text>\n", LEFT + count * step / 2, y + 17, name);
}
