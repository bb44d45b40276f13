#!/bin/sh
# The loop of run, change and compare: repeats, labels and kept files.
. tests/support/common.sh
bench=$TOOLS/bench

# A solver that notes its arguments, and prints the example's optimum only with seed 2.
cat >seeded <<'END'
#!/bin/sh
echo "$*" >>arguments
echo "said $*" >&2
case $* in *"--seed 2"*) cat optimum.out ;; *) cat example.out ;; esac
END
chmod +x seeded
printf '0 3\n0 4\n' >optimum.out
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
check "which has a fixed name too" prints 9974318 "$TOOLS/score" kept/all/worst/case.in kept/all/worst/case.out
check "--keep keeps each run's schedule" prints 9983787 "$TOOLS/score" kept/all/1.in kept/all/1.seed2.out
check "a run records its label" prints 'label: a; "try"' "$bench" show run.csv
check "a run records its command" has out "command: ./seeded 'x y'"
check "compare shows the spread" prints "between solver seeds: 5466.9 in A" "$bench" compare run.csv run.csv

own_seed() { seeded --repeat 2 -- ./seeded --seed 7 z && [ "$(xargs <arguments)" = "--seed 7 z --seed 8 z" ]; }
check "repeats count on from the command's own seed" own_seed
check "--keep will not write among the instances" refuses 2 "another folder" "$bench" --folder one --keep one/ -- true

keeps_generated() {
	gives 0 "$bench" --families mixed --seeds 4 --csv mixed.csv --keep kept --limit 60 -- sh late.sh &&
		"$TOOLS/generate" mixed 4 | cmp - kept/mixed-4.in && gives 0 "$TOOLS/score" kept/mixed-4.in kept/mixed-4.out &&
		has mixed.csv ",ok,$(cat out),"
}
check "a kept schedule is the one that was scored" keeps_generated

# Only the very same label can be resumed.
guarded() {
	seeded --label "$1" -- cat example.out && tr '\r\n' '<>' <run.csv >flat && has flat ",\"'$2=1+1\"," &&
		seeded --label "$1" --resume -- cat example.out && has err "resuming: 1 of 1"
}
tab=$(printf '\t')
check "a label that starts with a tab stays text, and comes back" guarded "$tab=1+1" "$tab"
check "so does one with a carriage return" guarded "$(printf '\r=1+1')" '<'
check "so does one with a line feed" guarded "$(printf '\n=1+1')" '>'
check "so does one with a space" guarded " =1+1" ' '
check "the results may be saved among the kept files" seeded --keep new --csv new/run.csv -- cat example.out
mkdir alike
cp example.in alike/1
cp example.in alike/1.in
apart() { gives 0 "$bench" --folder alike --keep apart -- cat example.out && [ "$(echo apart/*.out)" = "apart/1.in.out apart/1.out" ]; }
check "cases whose names differ only in .in are kept apart" apart
mkdir links
ln -s ../one/1.in links/1.in
spares_linked() { refuses 2 "another folder" "$bench" --folder links --keep one -- true && cmp example.in one/1.in; }
check "--keep will not write over an instance behind a link" spares_linked

# kept NAME SCHEDULE [OPTION]...
kept() {
	name=$1 schedule=$2
	shift 2
	gives 0 "$bench" --folder one --csv "$name.csv" "$@" -- cat "$schedule"
}
offers_page() {
	kept poor example.out --keep "the poor" && kept good optimum.out --keep good && gives 0 "$bench" compare good.csv poor.csv &&
		sed -n 's/^to see 1.in: //p' out >offered && ln -s "$TOOLS" tools && sh offered && has page.html 9,983,787 &&
		has page.html 9,974,318
}
check "compare gives the command that draws a regression" offers_page
check "and a win" prints "to see 1.in: tools/view" "$bench" compare poor.csv good.csv
no_page() { cp example.out good/1.out && prints "largest regressions" "$bench" compare good.csv poor.csv && lacks out tools/view; }
check "but only while both schedules are kept" no_page
