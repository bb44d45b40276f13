#!/bin/sh
# tools/tune.
. tests/support/common.sh
bench=$TOOLS/bench
mkdir one
cp example.in one/1.in

# A copy of the project, whose solver prints a bad schedule unless HEAT is 5 or more. It notes each run in `turns`.
mkdir -p project/tools
cp -R "$ROOT/tools/tune" "$ROOT/tools/tuning" "$bench" project/tools
cat >project/solution.c <<'END'
#include <stdio.h>
// ==== 1. Tunables ====
static const double // Annealing
	PREHEAT = 1, // must stay; HEAT = 2, would not do

	// BEAM = 3,
	COOL = 0, // adds to the heat
	MOVE_SHARE = 1, // a weight
	HEAT = 5, // the one to change
	GLOW = 2 * HEAT; // follows it
enum {
	BEAM = 8, // whole
};
// ==== 2. The rest ====
static const struct {
	const char *name;
	double weight; // not = PREHEAT
} MOVES[] = {
	{"plain", 1},
	{"tuned", MOVE_SHARE}, // a tunable; so is HEAT
};
static const double OUT_OF_STEP = GLOW - 2 * HEAT;
int main(int argc, char **argv) {
	fprintf(fopen("turns", "a"), "%g\n", HEAT + COOL + BEAM - 8 + MOVES[1].weight - MOVES[0].weight + OUT_OF_STEP);
	return printf("2 2\n1 %d\n", HEAT >= 5 && PREHEAT == 1 && argc == 2 ? 2 : 0) < !argv;
}
END
cp project/solution.c before.c
tune=project/tools/tune
check "tune compares each value with the file as it is" gives 1 "$tune" HEAT 5.5 3 --folder one --by n -- argument
check "the file as it is comes first" row "A HEAT=5 (now) 100.00% 25682.0"
check "only the named tunable changes" row "B HEAT=5.5 100.00% 25682.0"
check "a value reaches its copy" row "C HEAT=3 0.26% 10000000.0"
check "tune passes --by on" row "up to 3 1 100.00% 100.00% 0.26%"
check "a value that fails is named first" [ "$(sed -n 2p out | cut -d' ' -f1-3)" = "warning: C failed" ]
check "each run is saved under its value" prints "label: HEAT=5.5" "$bench" show results/tune-HEAT-*/HEAT=5.5.csv
in_turn() {
	rm turns && like_example one/2.in one/3.in &&
		gives 0 "$tune" HEAT 6 7 --folder one --jobs 1 -- argument && [ "$(xargs <turns)" = "5 6 7 6 7 5 7 5 6" ]
}
check "the builds take each case in turn" in_turn
check "one value gives a paired comparison" prints "0 wins, 3 ties" "$tune" HEAT 6 --folder one -- argument
whole() { rm turns && gives 0 "$tune" BEAM 010 --folder one --jobs 1 -- argument && [ "$(sort -u turns | xargs)" = "5 7" ]; }
check "tune sets a whole tunable, in decimal" whole
check "and refuses a fraction for it" refuses 2 "BEAM takes whole numbers" "$tune" BEAM 1.5

# tries TURNS WORD...: on one case, the solver runs with these sums of its tunables.
mkdir single
cp example.in single
printf '#!/bin/sh\necho >>builds\nexec %s "$@"\n' "${CC:-cc}" >counting
chmod +x counting
tries() {
	turns=$1
	shift
	rm -f turns builds && gives 0 env CC=./counting "$tune" "$@" --folder single --jobs 1 -- argument &&
		[ "$(xargs <turns)" = "$turns" ]
}
check "a grid runs every combination" tries "5 16 26 17 27" HEAT 6 7 COOL 10 20
check "with one build" [ "$(wc -l <builds)" -eq 1 ]
check "and names each by its values" row "E HEAT=7 COOL=20 100.00%"
check "beside those of now" row "A HEAT=5 COOL=0 (now) 100.00%"
check "a grid may have whole tunables too" tries "5 106 107 206 207" BEAM 108 208 HEAT 6 7
check "with a build for each of their values" [ "$(wc -l <builds)" -eq 3 ]
check "a tunable may be a move's weight" tries "5 4.25" MOVE_SHARE 0.25
check "the present setting runs only once" tries "5 15 6 16" HEAT 5.0 6 COOL 0 10
only_present() { gives 0 "$tune" HEAT 5 && has err "nothing to compare: solution.c has HEAT=5"; }
check "and not at all if it is the only one" only_present
linked() { ln -s "$tune" link && prints "1 tie" ./link HEAT 6 --folder single -- argument; }
check "tune works through a symbolic link" linked
check "it takes a generator" prints "2 ties" "$tune" HEAT 6 --generator "sh -c 'cat one/\$0.in'" --seeds 1-2 -- argument

follows_advice() {
	gives 0 "$bench" --folder single --csv saved.csv -- sh late.sh --quick &&
		gives 1 "$tune" HEAT 6 --rerun saved.csv && has out "both failed" && advice=$(sed -n 's/.*ending with: //p' err) &&
		prints "1 tie" sh -c "$tune HEAT 6 --rerun saved.csv $advice" && lacks err note
}
check "the words that a rerun advises work with tune" follows_advice
check "a program after -- is refused" refuses 2 "leave out ./counting" "$tune" HEAT 6 -- ./counting --time 1

unswayed() { (export TUNE_COOL=50 && tries "5 6" HEAT 6); }
check "the user's environment changes no tunable" unswayed
check "a grid has a limit" refuses 2 "at most 25 combinations" "$tune" HEAT 1 2 3 4 5 6 COOL 1 2 3 4 5
check "each of its tunables needs a value" refuses 2 "for COOL, which is now 0" "$tune" HEAT 1 COOL
check "and is named once" refuses 2 "HEAT is given twice" "$tune" HEAT 1 HEAT 2

check "--build makes a solver for other tuners" gives 0 "$tune" --build tunable
sums_to() { rm turns && gives 0 env "$2" ./tunable && [ "$(cat turns)" = "$1" ]; }
check "it has the values of solution.c" sums_to 5 HEAT=9
check "unless its environment has others" sums_to 2.5 TUNE_COOL=-25e-1
check "it refuses a name that it does not know" refuses 2 "TUNE_HEA=1: no real tunable" env TUNE_HEA=1 ./tunable
check "and a value that is no number" refuses 2 "TUNE_HEAT=0,5: expected a number" env TUNE_HEAT=0,5 ./tunable

check "and one that the constant cannot have" refuses 2 "TUNE_HEAT=-1: it must be above 0" env TUNE_HEAT=-1 ./tunable
check "such as a share above 1" refuses 2 "it must be at most 1" env TUNE_MOVE_SHARE=1.5 ./tunable
check "tune refuses those before it builds" refuses 2 "BEAM must be above 0" "$tune" BEAM 0
check "at either end" refuses 2 "MOVE_SHARE must be at most 1" "$tune" MOVE_SHARE 2
check "and one value in two spellings" refuses 2 "given twice" "$tune" HEAT 6 6.0

check "tune leaves solution.c alone" cmp before.c project/solution.c
check "tune names the tunables" refuses 2 "the tunables are PREHEAT COOL MOVE_SHARE HEAT GLOW BEAM" "$tune" COLD 1
check "tune wants numbers" refuses 2 "not '0,5'" "$tune" HEAT 0,5
check "tune wants a value" refuses 2 "which is now 5" "$tune" HEAT
check "tune finds the real tunables" refuses 2 " PATIENCE " "$ROOT/tools/tune" COLD 1
