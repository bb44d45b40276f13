/* The rules, straight from the statement. Nothing here is shared with solution.c. */
#ifndef MODEL_H
#define MODEL_H

#include <stdint.h>

enum { MOST = 100, TOP_SCORE = 10000000 }; // MOST buyers, and as many days

typedef struct {
	int buyers, days;
	long boxes, limit[MOST];
	long double first_price[MOST], k[MOST][MOST], eps[MOST][MOST], beta[MOST];
	long double alpha[MOST][MOST][MOST]; // [later buyer][earlier buyer][day]
} Instance;

typedef struct {
	long boxes[MOST][MOST]; // [day][buyer]
} Sales;

typedef struct {
	long double price[MOST + 1][MOST]; // [day][buyer]
	long double error; // the sum over buyers
	long score;
} Outcome;

/* Of its values, to twelve decimals, and so the same however its file was saved. */
uint64_t checksum_of(const Instance *instance);

void play_in_double(const Instance *instance, const Sales *sales, Outcome *outcome);
void play_in_long_double(const Instance *instance, const Sales *sales, Outcome *outcome);

typedef struct {
	long in_double, in_long_double, lower;
} Scores;

Scores scores_of(const Instance *instance, const Sales *sales);

/* The judge's floating type is unknown, so this is the lower of the two scores. */
long score_of(const Instance *instance, const Sales *sales);

#endif
