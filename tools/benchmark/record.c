#include "record.h"

#include "../common/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

void make_folder(const char *path) {
	char *inside = text_of("%s/.", path);
	for (char *slash = strchr(inside + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		if (mkdir(inside, 0777) != 0 && errno != EEXIST) fail("%s: %s", inside, strerror(errno));
		*slash = '/';
	}
	if (access(inside, W_OK) != 0) fail("%s: %s", path, strerror(errno));
	free(inside);
}

char *shell_word(const char *word) {
	static const char PLAIN[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./,:@%";
	if (*word && !word[strspn(word, PLAIN)]) return text_of("%s", word);
	char *quoted = resize(NULL, 4 * strlen(word) + 3), *end = stpcpy(quoted, "'");
	for (; *word; word++) {
		if (*word == '\'') end = stpcpy(end, "'\\'");
		*end++ = *word;
	}
	stpcpy(end, "'");
	return quoted;
}

static char *command_line(char *const *command) {
	char *line = shell_word(*command);
	while (*++command) {
		char *word = shell_word(*command), *longer = text_of("%s %s", line, word);
		free(word);
		free(line);
		line = longer;
	}
	return line;
}

static char *new_path(void) {
	char stamp[32];
	time_t now = time(NULL);
	strftime(stamp, sizeof stamp, "%Y%m%d-%H%M%S", localtime(&now));
	make_folder("results");
	char *path = text_of("results/%s.csv", stamp);
	for (int copy = 2; access(path, F_OK) == 0; copy++) {
		free(path);
		path = text_of("results/%s-%d.csv", stamp, copy);
	}
	return path;
}

Record open_record(const char *path, const char *label, char *const *command) {
	Record record = {.path = path ? text_of("%s", path) : new_path(), .command = command_line(command), .label = label};
	record.is_new = access(record.path, F_OK) != 0;
	record.file = fopen(record.path, "a");
	if (!record.file) fail("%s: %s", record.path, strerror(errno));
	fcntl(fileno(record.file), F_SETFD, FD_CLOEXEC);
	return record;
}

bool save_result(Record *record, const Result *result) {
	if (record->saved++ == 0) {
		if (ftruncate(fileno(record->file), 0) != 0 && errno != EINVAL) return false; // a pipe has no length
		write_header(record->file);
	}
	write_result(record->file, result, record->label, record->command);
	return fflush(record->file) == 0;
}

void close_record(Record *record) {
	if (fclose(record->file) != 0) fail("%s: %s", record->path, strerror(errno));
	if (record->is_new && !record->saved) remove(record->path);
	free(record->command);
	free(record->path);
}
