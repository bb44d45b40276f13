/* A hidden folder for files that no other benchmark may touch. It is locked for as long as it is in use. */
#include "system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

static const char PREFIX[] = ".bench-work-";

void remove_workspace(const char *workspace) {
	for (Words path = paths_in(text_of("%s/", workspace)); *path; path++) remove(*path);
	rmdir(workspace);
}

/* One that is empty may be so new that it is not locked yet. */
static void remove_if_abandoned(const char *workspace) {
	int held = *paths_in(text_of("%s/", workspace)) ? open(workspace, O_RDONLY | O_NOFOLLOW) : -1;
	if (held < 0) return;
	if (flock(held, LOCK_EX | LOCK_NB) == 0) remove_workspace(workspace);
	close(held);
}

const char *open_workspace(const char *folder) {
	for (Words path = hidden_paths_in(text_of("%s/", folder)); *path; path++)
		if (starts_with(last_name(*path), PREFIX)) remove_if_abandoned(*path);
	char *workspace = text_of("%s/%sXXXXXX", folder, PREFIX);
	if (!mkdtemp(workspace)) fail("cannot work in %s: %s", folder, strerror(errno));
	flock(open(workspace, O_RDONLY | O_CLOEXEC), LOCK_EX | LOCK_NB); // where this fails, so does the test above
	return workspace;
}
