/* --resume: goes on with the results that a solver's file holds. */
#ifndef RESUME_H
#define RESUME_H

#include "../../common/tool.h"
#include "../cases/tasks.h"
#include "../results/saving.h"

/* For an open file. Returns false, with the cause, and leaves the file as it is, unless every result in
 * it is one that this benchmark could have given. */
bool resume_file(ResultsFile *file, const Tasks *tasks, Fault *fault);

#endif
