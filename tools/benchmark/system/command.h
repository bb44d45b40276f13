/* A solver's command: its words, ended by NULL. Whatever is returned here, the caller frees. */
#ifndef COMMAND_H
#define COMMAND_H

enum { NO_SEED = -1 };

/* A word, or a whole command, as a shell would need it. */
char *shell_word(const char *word);
char *command_line(char *const *command);

/* The value of the command's own --seed, or NULL. It is not a copy. */
const char *own_seed(char *const *command);

/* The command with this value for --seed, unless it is NO_SEED. */
char **with_seed(char *const *command, long seed);

/* The command of a --beside. A program takes the arguments of `command`. Text that has spaces and names no file is a
 * command of its own. */
char **beside_command(const char *text, char *const *command);

/* Puts settings like "A=1 B=2" in the environment, for the commands that this process starts. */
void export_settings(const char *settings);

void free_command(char **command);

#endif
