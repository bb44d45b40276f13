#!/bin/sh
# bench --generator, with a stand-in that prints the tiny family.
. tests/support/common.sh
bench=$TOOLS/bench

# generator SCRIPT: writes ./gen, which notes its arguments in `asked`.
# shellcheck disable=SC2016 # the script expands it
generator() { printf '#!/bin/sh\necho "$*" >>asked\n%s\n' "$1" >gen && chmod +x gen; }
TINY="for seed; do :; done; exec '$TOOLS/generate' tiny \$seed"

# runs STATUS OPTION...
runs() {
	status=$1
	shift
	: >asked && gives "$status" "$bench" --csv run.csv --jobs 1 --limit 60 "$@" -- sh late.sh
}
was_asked() { [ "$(xargs <asked)" = "$1" ]; }
instances_in() { sed 1d "$1" | cut -d, -f3-8,21; }

generator "$TINY"
runs 0 --families tiny --seeds 1-3 --csv family.csv
check "a generator runs" runs 0 --generator './gen --hard' --seeds 1-3 --csv first.csv
check "with each seed after its own arguments" was_asked "--hard 1 --hard 2 --hard 3"
check "the solver gets what it prints" [ "$(instances_in first.csv)" = "$(instances_in family.csv)" ]
check "its cases are named after their seeds" row "generator 3 "
twenty() { runs 0 --generator ./gen && row "all 20 "; }
check "which are 1 to 20 by default" twenty
check "they can be compared" prints "3 ties" "$bench" compare first.csv run.csv

never_run() { runs 2 --rerun first.csv && has err "add: --generator './gen --hard'" && was_asked ""; }
check "a rerun never takes the generator from the file" never_run
reruns() { runs 0 --rerun first.csv --worst 3 --generator './gen --hard' && lacks err note && row "all 3 "; }
check "but runs the one that it is given" reruns
differs() { runs 0 --rerun first.csv --generator ./gen && has err "came from another generator"; }
check "with a note if that is another" differs

resumes() { sed 3d first.csv >run.csv && runs "$1" --generator "$2" --seeds 1-3 --resume && was_asked "$3"; }
check "--resume generates only what is missing" resumes 0 './gen --hard' "--hard 2"
check "and refuses other arguments" resumes 2 ./gen ""
generator "$TINY # edited"
check "or another build of the generator" resumes 2 './gen --hard' ""

# stops SCRIPT TEXT: there is one error, and nothing is left behind.
stops() {
	generator "$1" && runs 2 --generator ./gen --seeds 7 --csv none.csv && has err "$2" && [ ! -s out ] &&
		[ -z "$(find . -name 'none*')" ]
}
check "a generator that fails is named, with what it said" stops 'cat example.in; echo no such seed >&2; exit 3' \
	'the generator failed: ./gen 7: exit status 3, after saying:'
check "word for word" grep -qx '  no such seed' err
traceback() { stops 'printf "Traceback:\n  line 9\nKeyError: 7\n" >&2; exit 1' "  Traceback:" && has err "  KeyError: 7"; }
check "and to its last line" traceback
check "so is one that prints nothing" stops : "printed no instance: ./gen 7: line 1: expected n"
check "or half an instance" stops 'sed 5q example.in' "printed no instance: ./gen 7: line 5: expected eps"
missing() { runs 2 --generator ./typo --jobs 2 && [ "$(grep -c "cannot run the generator './typo'" err)" -eq 1 ]; }
check "a missing one is named once" missing
unseeded() {
	generator "'$TOOLS/generate' tiny \$(wc -l <asked)" && runs 2 --generator ./gen --beside 'sh late.sh' &&
		has err "the same for the same seed"
}
check "one that ignores its seed stops a comparison at once" unseeded
beyond() { generator "sed s/-7.77477/-11/ example.in" && runs 0 --generator ./gen --seeds 1 && has err "bounds: |k| = 11"; }
check "its instances are held to the judge's bounds" beyond
check "it is not overwritten" refuses 2 "would overwrite" "$bench" --generator ./gen --csv gen
check "it does not go with --families" refuses 2 "does not go with" "$bench" --generator ./gen --families tiny

# shellcheck disable=SC2016 # the script expands it
generator 'printf "<%s>" "$@" >words; cat example.in'
splits() { runs 0 --generator "$1" --seeds 7 && [ "$(cat words)" = "$2" ]; }
check "quotes in its command work as in a shell" splits "./gen 'a  b' \"c'd\" e\\ f ''" "<a  b><c'd><e f><><7>"
check "one that is left open is refused" refuses 2 "a quote is never closed" "$bench" --generator "./gen 'a"
check "so is a word that needs a shell" refuses 2 "no shell runs it, so quote |" "$bench" --generator './gen | cat'

copies() { runs 0 --generator ./gen --seeds 1-8 --csv same.csv && row "all 1 " && has err "7 cases are copies of another"; }
check "copies of one instance count as one case, with a note" copies
printf '0 3\n0 4\n' >optimum.out
unconvinced() {
	for schedule in example optimum; do gives 0 "$bench" --generator ./gen --seeds 1-8 --csv $schedule.csv -- cat $schedule.out; done
	prints "verdict: none, because one case" "$bench" compare optimum.csv example.csv && has err "copies of another"
}
check "so they settle no comparison" unconvinced
once() { runs 0 --rerun same.csv --generator ./gen && [ "$(wc -l <run.csv)" -eq 2 ]; }
check "and are rerun once" once
regenerated() { runs 2 --rerun first.csv --generator './gen --hard' --csv none.csv && has err "is not the instance that first.csv"; }
check "a rerun refuses an instance that is generated differently now" regenerated
