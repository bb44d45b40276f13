/* Reads instances and schedules, and says what is wrong with them. */
#ifndef FILES_H
#define FILES_H

#include "model.h"

#include <stdbool.h>

typedef struct {
	char text[240]; // the fault or, after a good read, a warning or nothing
	bool unreadable; // the file could not be opened
	bool only_total; // the schedule was read whole, and its one fault is that it does not sell c boxes
} Reason;

bool read_instance(const char *path, Instance *instance, Reason *reason);

/* Returns whether the file holds a valid schedule for the instance. */
bool read_sales(const char *path, const Instance *instance, Sales *sales, Reason *reason);

/* For tools called as TOOL INPUT OUTPUT. Fails on anything but an invalid schedule, for which it
 * returns false. */
bool read_operands(int argc, char **argv, Instance *instance, Sales *sales, Reason *reason);

#endif
