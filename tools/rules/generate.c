/* generate FAMILY SEED: prints one benchmark instance. */
#include "rules.h"

static const char USAGE[] =
	"usage: generate FAMILY SEED\n"
	"Prints one instance. The same family and seed always give the same bytes.\n"
	"families: uniform normal largest cheap scarce drift short glut skewed tiny mixed corner chaos\n";

int main(int argc, char **argv) {
	start_tool("generate", USAGE, argc, argv);
	if (argc != 3) fail("expected FAMILY and SEED (see --help)");
	Family family = family_named(argv[1]);
	write_instance(stdout, family, seed_named(argv[2]));
	finish_output();
	return 0;
}
