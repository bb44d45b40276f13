/* The names of files and folders. */
#ifndef PATHS_H
#define PATHS_H

#include <stdbool.h>

/* In any case of letters, and after something else. */
bool ends_with(const char *name, const char *ending);

/* Like strcmp, but runs of digits count as numbers: 1, 2, 10. */
int natural_order(const char *first, const char *second);

/* Up to its last slash, or empty if it has none. The caller frees it. */
char *folder_part(const char *path);

/* Whether two paths lead to one ordinary file, or would once it is made. `source` may be "-", for standard input. */
bool is_same_file(const char *target, const char *source);

bool is_open_as(const char *path, int descriptor);
bool is_folder(const char *path);

/* Whether it exists, and is something other than an ordinary file. */
bool is_stream(const char *path);

/* Fails unless `path` is a folder afterwards. It makes the folders above it too. */
void make_folder(const char *path);

/* An unused name under results/. The caller frees it. */
char *new_results_path(void);

#endif
