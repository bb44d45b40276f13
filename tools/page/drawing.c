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
		snprintf(result.text, sizeof result.text, "%.*Lg", fabsl(value) < 1 ? 2 : fabsl(value) < 10 ? 3 : 4, value);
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

static Number followed_by(Number start, const char *gap, const char *ending) {
	size_t used = strlen(start.text);
	snprintf(start.text + used, sizeof start.text - used, "%s%s", gap, ending);
	return start;
}

Number multiple(long double value) {
	Number result = number_below(value, 99999);
	char *comma = strchr(result.text, ',');
	if (comma) memmove(comma, comma + 1, strlen(comma));
	return followed_by(result, "", "&#215;");
}

Number points(double value) {
	Number amount = number(value);
	return followed_by(amount, " ", strcmp(amount.text, "1") != 0 ? "points" : "point");
}

Number counted(long count, const char *one, const char *many) {
	return followed_by(number(count), " ", count == 1 ? one : many);
}

void open_svg(double width, double height) { printf("<svg viewBox='0 0 %.0f %.0f' role='img'>\n", width, height); }

void open_wide_chart(double plot_width, double height) {
	double width = LEFT + plot_width + RIGHT;
	printf("<div class='scroll'><div style='min-width:%.0fpx;max-width:%.0fpx'>", 0.75 * width, 1.1 * width);
	open_svg(width, height);
}

void close_wide_chart(void) { puts("</svg></div></div>"); }

bool is_tick(int label, int count) { return count <= 25 || label == 1 || label % 5 == 0; }

void print_axis(const char *name, int count, double step, double y) {
	for (int label = 1; label <= count; label++)
		if (is_tick(label, count))
			printf("<text x='%.1f' y='%.0f' class='mid'>%d</text>", LEFT + (label - 0.5) * step, y, label);
	printf("<text x='%.0f' y='%.0f' class='mid'>%s</text>\n", LEFT + count * step / 2, y + 17, name);
}
