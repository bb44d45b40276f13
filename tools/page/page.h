/* The pages that explain one schedule, or the differences between two. Whatever prints here prints HTML. */
#ifndef PAGE_H
#define PAGE_H

#include "prospects.h"

// ==== document.c: what both pages have

void open_document(const char *title);
void close_document(void);

/* Why a schedule is invalid. */
void print_fault(const Story *story);

/* How scarce the boxes are, as a sentence. It is empty if there are none. */
const char *scarcity_of(const Instance *instance);

// ==== ranking.c

enum { MOST_LEADERS = 8 };

/* All the buyers by the size of some value, largest first. The leaders are the few that hold most of the total. */
typedef struct {
	int buyer[MOST], leaders;
	double led, total; // the sizes of the leaders, and of all
} Ranking;

Ranking rank_buyers(const double *values, int buyers);

// ==== causes.c

/* Why a buyer's price does not end where it began, and what its cure would cost. */
void print_causes(const Survey *survey, int buyer);

// ==== losses.c

/* The sections on what can still be won, where the loss is, and why. */
void print_losses(const Story *story);

// ==== single_page.c and paired_page.c

void print_single_page(const char *input, const Story *story);
void print_paired_page(const char *input, const Story *first, const Story *second);

#endif
