/* What the benchmark needs of the system, with no knowledge of the market. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include "../common/tool.h"

#include <stdint.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/types.h>

// ==== words.c

/* A list that ends with NULL. */
typedef const char *const *Words;

extern const char *const NO_WORDS[];

size_t count_words(Words words);

/* Spaces count as one separator, however many they are. Any other separator may have empty words around it. */
Words split(const char *text, char separator);

/* A copy that has this word at `place`, which may be that of its end. */
Words with_word(Words words, size_t place, const char *word);
Words with_last(Words words, const char *word);

/* These add only the words that the list lacks. */
Words with_new(Words words, const char *word);
Words union_of(Words words, Words more);

bool has_word(Words words, const char *word);
bool starts_with(const char *name, const char *start);

/* In any case of letters, and after something else. */
bool ends_with(const char *name, const char *ending);
bool has_ending(const char *name, Words endings);

/* Like strcmp, but runs of digits count as numbers: 1, 2, 10. */
int natural_order(const char *first, const char *second);

// ==== shell.c

/* A word, or a whole command, as a shell would need it. */
const char *shell_word(const char *word);
const char *command_line(Words command);

/* Splits text as a shell would. It gives a reason for an open quote, and for a word that only a shell can act on. */
Words shell_words(const char *text, Reason *reason);

/* The command that an option gives: a file's name, or else words for shell_words. Fails on a bad one. */
Words command_in(const char *text);

// ==== index.c

/* Finds things by a name and a number, in constant time. It starts zeroed, and the names must outlive it. */
typedef struct {
	struct IndexEntry *entries;
	size_t size, used;
} Index;

/* NULL if nothing is filed there. */
void *look_up(const Index *index, const char *name, long number);
void file_under(Index *index, const char *name, long number, void *thing);

// ==== paths.c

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
bool is_own_output(const char *path); // open as stdout or stderr
bool is_disk_full(const char *path);

/* Whether nothing has touched the file since it had these facts. */
bool is_as_it_was(const char *path, const struct stat *before);

/* Whether two paths lead to one ordinary file, or would once it is made. `source` may be "-", for standard input. */
bool is_same_file(const char *target, const char *source);

/* The paths of what a folder holds and does not hide, in natural order. `folder` is empty or ends in a slash. The list
 * is empty if the folder cannot be read. */
Words paths_in(const char *folder);
Words hidden_paths_in(const char *folder);

/* Fails unless `path` is a folder afterwards. It makes the folders above it too. */
void make_folder(const char *path);

// ==== mentions.c

/* Whatever in a command could be the name of a file, with its program as the path that would be run. */
Words names_in(Words command);

/* The command with another name wherever it has this one. */
Words with_renamed(Words command, const char *name, const char *other);

/* Whether a file is in one of the folders of PATH, or is a link to one that is. */
bool is_installed(const char *path);

// ==== bytes.c

/* Returns the checksum of a file's bytes, or 0 if it cannot be read. They also go to `copy`, unless that is NULL. */
uint64_t read_bytes(const char *path, FILE *copy);

/* The first bytes of a file, with a zero after them. There are none if it cannot be read. */
const char *head_of(const char *path, size_t most, size_t *length);

/* Whether it is a program, and no script. */
bool is_compiled(const char *path);

/* These two return false, with errno set, unless every byte was written. */
bool close_written(FILE *file);
bool write_all(int descriptor, const char *bytes, size_t count);

// ==== excerpt.c

/* The last few dozen lines that have words. */
Words last_lines_of(const char *path);

/* One line, in quotes: the first with words or, if that only leads in like Python's "Traceback...:", the last. An empty
 * file gives nothing. */
const char *gist_of(const char *path);

// ==== workspace.c

/* Makes one in `folder`, and clears away those that killed benchmarks left there. */
const char *open_workspace(const char *folder);
void remove_workspace(const char *workspace);

// ==== capture.c

enum { OUTPUT_CAP_MIB = 64 }; // for stdout and for stderr, so that a runaway solver cannot fill the disk
enum { READ_END, WRITE_END };

typedef struct {
	int pipe[2], file;
	long size;
	int error; // errno if the file could not be written, or 0
	bool has_ended;
} Capture;

/* No program inherits either end. */
void open_pipe(int ends[2]);

/* The caller closes the pipe's writing end, once the program has it. */
Capture open_capture(const char *path);
void close_capture(Capture *capture);

/* Moves some of what is waiting to the file, and returns whether there was any. */
bool carry(Capture *capture);
bool is_flooded(const Capture *capture);

// ==== process.c

typedef struct {
	const char *input, *output, *errors;
} Streams;

typedef struct {
	double wall, cpu; // seconds
	long memory; // peak, in KiB
	int status; // as from wait
	int start_error; // errno if the command could not be started, or 0
	int write_error; // errno if what it printed could not be saved, or 0
	const char *flooded; // "stdout" or "stderr" if it reached the cap, or NULL
	bool disturbed; // by an interrupt, a pause or the end of bench, so that the rest means nothing
} Usage;

double seconds_now(void);

/* Zeroed memory that workers and bench can both write to. */
void *shared_memory(size_t size);

/* From here on, a write beyond the limit on a file's size fails like one to a full disk. */
void survive_size_limit(void);

/* For bench, before it starts any worker. From here on, SIGINT, SIGQUIT, SIGTERM and SIGHUP only set what
 * was_interrupted returns, unless they are ignored. */
void become_supervisor(void);
bool was_interrupted(void);

/* For a worker, before anything else. From here on, being paused, resumed or dismissed disturbs run_process. */
void become_worker(void);
void dismiss(pid_t worker);

/* Runs a command without a shell. It is killed, with all that it started, after `seconds`, when it reaches the cap,
 * when its output cannot be saved, or when it is disturbed. */
Usage run_process(Words command, Streams streams, double seconds);

#endif
