#!/bin/sh
# bench --beside.
. tests/support/common.sh
bench=$TOOLS/bench

# mock NAME SCHEDULE: a solver that notes its name and arguments in `turns`.
mock() {
	printf '#!/bin/sh\necho "%s $*" >>turns\nprintf "%s"\n' "$1" "$2" >"$1"
	chmod +x "$1"
}
mock old '2 2\n1 2\n'
mock new '0 3\n0 4\n'
mock broken '9 9\n'
cp old 'old copy'
mkdir cases
for name in 1 2 3 4 5 6; do like_example "cases/$name.in"; done

# runs STATUS OPTION...
runs() {
	status=$1
	shift
	rm -f turns && gives "$status" "$bench" --folder cases --csv run.csv --jobs 1 --limit 60 "$@"
}
# took COUNT TURNS: the first runs.
took() { [ "$(head -n "$1" turns | xargs)" = "$2" ]; }

check "--beside runs two solvers" runs 0 --beside ./old --label fresh -- ./new x
check "with the same arguments, case by case, and each first in turn" took 6 "old x new x new x old x old x new x"
check "the solver's run is saved" [ "$(grep -c ',ok,9983787,.*,fresh,"./new x",' run.csv)" -eq 6 ]
check "so is the one beside it" [ "$(grep -c ',ok,9974318,.*,,"./old x",' run.beside.csv)" -eq 6 ]
check "the verdict comes first" [ "$(head -n 1 out)" = "verdict: B is better" ]
only_compares() { "$bench" compare run.beside.csv run.csv | cmp - out; }
check "and no table but the comparison of the two files" only_compares

same_seeds() { runs 0 --beside ./old --repeat 2 -- ./new && took 4 "old --seed 1 new --seed 1 new --seed 2 old --seed 2"; }
check "both get the same seeds" same_seeds
own_words() { runs 0 --beside './old  y z' --beside './old copy' -- ./new x && took 3 "old y z old x new x"; }
check "text with spaces is a whole command, unless it names a file" own_words
check "three solvers are ranked, under their commands" has out "C ./new x  "
check "with the user's own as the baseline" grep -q '^A \./old .* 1\.58[0-9] .* worse$' out
check "each with a file of its own" has run.beside2.csv "./old copy"

keeps_both() {
	runs 0 --beside ./old --keep kept -- ./new && cmp example.out kept/beside/1.out &&
		prints 9983787 "$TOOLS/score" kept/1.in kept/1.out
}
check "--keep keeps both schedules" keeps_both
fails_beside() {
	runs 1 --beside ./broken --beside-csv b.csv --beside-label worse -- ./new && has err "1.in, by ./broken: invalid" &&
		has out "warning: A failed on 6 cases" && has out 'A: b.csv, "worse"' && has b.csv.failed/1.out "9 9"
}
check "a failure beside is named, kept and counted in the exit status" fails_beside

# stops TEXT OPTION...: it leaves nothing behind.
stops() {
	text=$1
	shift
	runs 2 --csv none.csv "$@" -- ./new && has err "$text" && [ ! -s out ] && [ -z "$(find . -name 'none*')" ]
}
check "a missing solver beside is named" stops "cannot run './typo'" --beside ./typo
check "two runs cannot share a file" stops "another solver's results" --beside ./old --beside-csv ./none.csv
check "a file that cannot be written is named" stops "nowhere/b.csv: No such file" \
	--beside ./old --beside ./old --beside-csv nowhere/b.csv
check "--beside-label needs its --beside" stops "goes after a --beside" --beside-label lost
