/* The chaos family: sold out, with every k at or near -10. Each buyer's last box multiplies its price by over a
 * hundred, so rounding errors can grow from buyer to buyer until they decide the score. */
#ifndef CHAOS_H
#define CHAOS_H

#include <stdint.h>
#include <stdio.h>

void write_chaos(FILE *out, uint64_t *state);

#endif
