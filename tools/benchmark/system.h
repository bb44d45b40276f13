/* What the benchmark needs of the system, with no knowledge of the market. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include "../common/tool.h"

#include <stdint.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/types.h>

// ==== names.c

/* A list that ends with NULL. */
typedef const char *const *Words;

size_t count_words(Words words);

/* Spaces count as one separator, however many they are. Any other separator may have empty words around it. */
Words split(const char *text, char separator);

/* A copy that has this word at `place`, which may be that of its end. */
Words with_word(Words words, size_t place, const char *word);

/* A word, or a whole command, as a shell would need it. */
const char *shell_word(const char *word);
const char *command_line(Words command);

/* For text that may be anyone's: a copy with nothing in it that a terminal would act on. */
const char *printable(const char *text);

/* In any case of letters, and after something else. */
bool ends_with(const char *name, const char *ending);

/* Like strcmp, but runs of digits count as numbers: 1, 2, 10. */
int natural_order(const char *first, const char *second);

/* Finds things by a name and a number, in constant time. It starts zeroed, and the names must outlive it. */
typedef struct {
	struct IndexEntry *entries;
	size_t size, used;
} Index;

/* NULL if nothing is filed there. */
void *look_up(const Index *index, const char *name, long number);
void file_under(Index *index, const char *name, long number, void *thing);

const char *last_name(const char *path);

/* Up to and with its last slash, which may be nothing. The second is a path of that folder in any event. */
const char *folder_part(const char *path);
const char *folder_of(const char *path);

/* From the root, with no links. NULL, with errno set, if there is no such file. */
const char *whole_path(const char *path);

/* All zero if there is no such file. */
struct stat facts_of(const char *path);
bool is_file(const char *path); // an ordinary one
bool is_folder(const char *path);
bool is_open_as(const char *path, int descriptor);

/* Whether two paths lead to one ordinary file, or would once it is made. `source` may be "-", for standard input. */
bool is_same_file(const char *target, const char *source);

/* The paths of what a folder holds and does not hide, in natural order. `folder` is empty or ends in a slash. The list
 * is empty if the folder cannot be read. */
Words paths_in(const char *folder);

/* Fails unless `path` is a folder afterwards. It makes the folders above it too. */
void make_folder(const char *path);

/* Returns the checksum of a file's bytes, or 0 if it cannot be read. They also go to `copy`, unless that is NULL. */
uint64_t read_bytes(const char *path, FILE *copy);

// ==== build.c: the files that make up a solver, as they were when the benchmark began

/* Its parts are its program, any other program among its arguments, and an interpreter's script. */
typedef struct {
	struct Part *parts;
	size_t count;
	uint64_t checksum; // of them all
} Build;

/* It gives a note for a PROGRAM that is older than PROGRAM.c. Unless `stem` is NULL, it copies each compiled part to a
 * file named after that. */
Build take_build(Words command, const char *stem);
void remove_copies(const Build *build);

/* A part is run where it stands for as long as it is unchanged, because it may look for files next to itself. This
 * puts the copy of each one that has changed in the command, and returns their number. It fails for a script. */
size_t use_copies(const Build *build, Words *command);
size_t count_changed(const Build *build);

// ==== process.c: running one program under a time limit

enum { OUTPUT_CAP_MIB = 64 }; // for stdout and for stderr, so that a runaway solver cannot fill the disk

typedef struct {
	const char *input, *output, *errors;
} Streams;

typedef struct {
	double wall, cpu; // seconds
	long memory; // peak, in KiB
	int status; // as from wait
	int start_error; // errno if the command could not be started, or 0
	const char *flooded; // "stdout" or "stderr" if it reached the cap, or NULL
	bool disturbed; // by an interrupt, a pause or the end of bench, so that the rest means nothing
} Usage;

double seconds_now(void);

/* For bench, before it starts any worker. From here on, SIGINT, SIGQUIT, SIGTERM and SIGHUP only set what
 * was_interrupted returns, unless they are ignored. */
void become_supervisor(void);
bool was_interrupted(void);

/* For a worker, before anything else. From here on, being paused, resumed or dismissed disturbs run_process. */
void become_worker(void);
void dismiss(pid_t worker);

/* Runs a command without a shell. It is killed, with all that it started, after `seconds`, when it reaches the cap, or
 * when it is disturbed. */
Usage run_process(Words command, Streams streams, double seconds);

#endif
