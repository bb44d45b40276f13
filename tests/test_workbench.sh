#!/bin/sh
# The loop of run, change and compare: repeats, labels, kept files, reruns and tools/tune.
. tests/common.sh
bench=$TOOLS/bench

# A solver that notes its arguments, and finds the example's optimum only with seed 2.
cat >seeded <<'END'
#!/bin/sh
echo "$*" >>arguments
echo "said $*" >&2
case $* in *"--seed 2"*) exec "$SOLUTION" --steps 200000 ;; *) cat example.out ;; esac
END
chmod +x seeded
export SOLUTION
mkdir one
cp example.in one/1.in

# seeded OPTION...
seeded() { rm -f arguments && gives 0 "$bench" --folder one --csv run.csv --jobs 1 --limit 60 "$@"; }

check "--repeat runs each case with several seeds" seeded --repeat 3 --label 'a; "try"' --keep kept/all -- ./seeded 'x y'
check "the seeds follow the solver's arguments" [ "$(xargs <arguments)" = "x y --seed 1 x y --seed 2 x y --seed 3" ]
# The losses are 25682, 16213 and 25682.
check "the worst cases give the mean, spread and range" row "1.in 22526 5467 16213 25682"
check "the summary counts a case once" row "all 1 22525.7 22525.7 0 0"
check "--keep keeps the input" cmp example.in kept/all/1.in
check "--keep keeps each run's stderr" has kept/all/1.seed3.err "said x y --seed 3"
check "it says how to see the worst case" has err "tools/view kept/all/1.in kept/all/1.seed1.out"
check "--keep keeps each run's schedule" prints 9983787 "$TOOLS/score" kept/all/1.in kept/all/1.seed2.out
check "a run records its label" prints 'label: a; "try"' "$bench" show run.csv
check "a run records its command" has out "command: ./seeded 'x y'"
check "compare shows the spread" prints "between solver seeds: 5466.9 in A" "$bench" compare run.csv run.csv

own_seed() { seeded --repeat 2 -- ./seeded --seed 7 z && [ "$(xargs <arguments)" = "--seed 7 z --seed 8 z" ]; }
check "repeats count on from the command's own seed" own_seed
check "--keep will not write among the instances" refuses 2 "another folder" "$bench" --folder one --keep one/ -- true

keeps_generated() {
	gives 0 "$bench" --families mixed --seeds 4 --csv mixed.csv --keep kept --limit 60 -- "$SOLUTION" --steps 9 &&
		"$TOOLS/generate" mixed 4 | cmp - kept/mixed-4.in && gives 0 "$TOOLS/score" kept/mixed-4.in kept/mixed-4.out &&
		has mixed.csv ",ok,$(cat out),"
}
check "a kept schedule is the one that was scored" keeps_generated

# reruns CASES OPTION...
reruns() {
	cases=$1
	shift
	gives 0 "$bench" --csv again.csv --jobs 1 --limit 60 "$@" -- "$SOLUTION" --steps 9 &&
		[ "$(sed 1d again.csv | cut -d, -f1 | xargs)" = "$cases" ]
}
sed -e '5,6d' -e 's/scarce/tiny/g' run-a.csv >old.csv
check "--rerun takes the cases below the ceiling" reruns "tiny-1 tiny-2" --rerun old.csv
check "--rerun with --worst takes the worst" reruns "tiny-1" --rerun old.csv --worst 1
check "--rerun finds a folder's files again" reruns "1.in" --rerun run.csv
check "--rerun asks for a folder that was not recorded" refuses 2 "name it with --folder" "$bench" --rerun run-a.csv
sed 2,3d old.csv >perfect.csv
nothing_left() { gives 0 "$bench" --rerun perfect.csv && has err "none is below the ceiling"; }
check "--rerun says when nothing is left" nothing_left

# A copy of the project, whose solver prints a bad schedule unless HEAT is 5.
mkdir -p project/tools
cp "$ROOT/tools/tune" "$bench" project/tools
cat >project/solution.c <<'END'
#include <stdio.h>
// ==== 1. Tunables ====
static const double // Annealing
	PREHEAT = 1, // must stay
	HEAT = 5; // the one to change
// ==== 2. The rest ====
int main(int argc, char **argv) { return printf("2 2\n1 %d\n", HEAT == 5 && PREHEAT == 1 && argc == 2 ? 2 : 0) < !argv; }
END
cp project/solution.c before.c
tune=project/tools/tune
check "tune compares each value with the file as it is" gives 1 "$tune" HEAT 5.0 -3 --folder one --by n -- argument
check "the file as it is comes first" row "A HEAT=5 (now) 100.00% 25682.0"
check "only the named tunable changes" row "B HEAT=5.0 100.00% 25682.0"
check "a value reaches its copy" row "C HEAT=-3 0.26% 10000000.0"
check "tune passes --by on" row "up to 3 1 100.00% 100.00% 0.26%"
check "tune leaves solution.c alone" cmp before.c project/solution.c
check "tune names the tunables" refuses 2 "the tunables are PREHEAT HEAT" "$tune" COLD 1
check "tune wants numbers" refuses 2 "not '0,5'" "$tune" HEAT 0,5
check "tune wants a value" refuses 2 "which is now 5" "$tune" HEAT
check "tune finds the real tunables" refuses 2 " HEAT " "$ROOT/tools/tune" COLD 1
