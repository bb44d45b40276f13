/* Coefficients as the judge writes them, with five decimals. */
#ifndef UNITS_H
#define UNITS_H

#include <stdio.h>

/* Writes so many units of 0.00001, and then the separator. It is several times faster than printf. */
void write_units(FILE *out, long units, char separator);

#endif
