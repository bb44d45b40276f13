#include "units.h"

#include <stdlib.h>

enum { DECIMALS = 5 };

void write_units(FILE *out, long units, char separator) {
	char reversed[32];
	int length = 0;
	for (long rest = labs(units); rest || length <= DECIMALS; rest /= 10) {
		if (length == DECIMALS) reversed[length++] = '.';
		reversed[length++] = (char)('0' + rest % 10);
	}
	if (units < 0) reversed[length++] = '-';
	while (length) putc_unlocked(reversed[--length], out);
	putc_unlocked(separator, out);
}
