#!/bin/sh
# Things that happen around a benchmark, and must not lose its results or mix them up.
. tests/support/common.sh
bench=$TOOLS/bench

mkdir cases
like_example cases/1.in cases/2.in cases/3.in cases/4.in
printf '0 3\n0 4\n' >optimum.out

# A solver that runs the script `accident` during its third run, if there is one.
cat >meddling <<'END'
#!/bin/sh
echo >>starts
[ "$(wc -l <starts)" -ne 3 ] || sh accident >accident.out 2>accident.err
cat example.out
END
chmod +x meddling

# meets STATUS ACCIDENT [OPTION]...
meets() {
	status=$1
	echo "$2" >accident
	shift 2
	rm -rf starts results run.csv && gives "$status" "$bench" --folder cases --csv run.csv --jobs 1 --limit 60 "$@"
}
is_whole() { [ "$(cut -d, -f1 "$1" | xargs)" = "case 1.in 2.in 3.in 4.in" ]; }

deleted() { meets 0 'rm run.csv' -- ./meddling && is_whole run.csv && has err "run.csv was deleted"; }
check "a results file that is deleted is saved again, whole" deleted
deleted_late() { meets 0 'rm run.beside.csv' --beside 'cat example.out' -- ./meddling && is_whole run.beside.csv; }
check "so is one beside it" deleted_late
replaced() {
	meets 2 "$1" -- ./meddling && cmp run.csv run-a.csv && is_whole results/*.csv && has err "changed by another program"
}
check "one that is replaced is left alone, and the results go elsewhere" replaced 'cp run-a.csv other && mv other run.csv'
check "so is one that is written over" replaced 'cp run-a.csv run.csv'
folder_gone() {
	mkdir runs && meets 2 'rm -r runs' --csv runs/run.csv -- ./meddling &&
		[ "$(cut -d, -f1,7 results/*.csv | xargs)" = "case,verdict 1.in,ok 2.in,ok" ]
}
check "if its folder goes, the results so far are saved, and no case is blamed" folder_gone

shared() {
	meets 0 "'$bench' --folder cases --csv run.csv --label second -- cat optimum.out; echo \$?" -- ./meddling &&
		is_whole run.csv && lacks run.csv second && has accident.out 2 && has accident.err "run.csv: another benchmark"
}
check "a second run is refused the same --csv" shared
together() {
	rm -rf results
	for label in a b c; do "$bench" --folder cases --label $label --jobs 1 -- cat example.out >/dev/null 2>&1 & done
	wait
	for file in results/*.csv; do is_whole "$file" && sed 1d "$file" | cut -d, -f13 | uniq; done | sort >labels
	[ "$(xargs <labels)" = "a b c" ]
}
check "runs that start together get files of their own" together
unlocked() {
	gives 0 strace -o trace -e inject=flock:error=ENOLCK "$ROOT/tools/bench" --folder cases --csv run.csv --jobs 1 -- cat example.out &&
		is_whole run.csv && has err "cannot lock run.csv"
}
if strace -o trace true 2>/dev/null; then check "a lock that fails gets a note, and the results are saved" unlocked; fi

to_stdout() { "$bench" --folder cases --csv /dev/stdout --jobs 1 -- cat example.out 2>err; }
redirected() { to_stdout >rows && is_whole rows && has err "worst cases"; }
check "results may go to stdout, and the tables then go to stderr" redirected
appended() { echo earlier >rows && to_stdout >>rows && [ "$(head -n 1 rows)" = earlier ] && sed 1d rows >rest && is_whole rest; }
check "what that file held stays" appended
piped() { to_stdout | cat >rows && is_whole rows; }
check "a pipe gets the rows alone" piped
no_stdout() { "$bench" --folder cases --csv run.csv --jobs 1 -- cat example.out >&- 2>err; [ $? -eq 2 ] && is_whole run.csv; }
check "with stdout closed, the file gets no tables" no_stdout
check "and the loss of those is told" has err "cannot write the output"
no_stderr() { "$bench" --folder cases --csv run.csv --jobs 1 -- false >out 2>&-; [ $? -eq 1 ] && is_whole run.csv; }
check "with stderr closed, it gets no notes" no_stderr

# The first solver prints its schedule, and the second runs from start to end before the first is judged.
printf '#!/bin/sh\ncat example.out\n"%s" --folder cases/1.in --keep both --csv good.csv -- cat optimum.out >/dev/null 2>&1\n' \
	"$bench" >nesting
same_folder() {
	gives 0 "$bench" --folder cases/1.in --keep both --csv poor.csv --limit 60 -- sh nesting && has poor.csv ,ok,9974318, &&
		has good.csv ,ok,9983787, && [ -z "$(find both -name '.*')" ]
}
check "two runs with one --keep score their own schedules" same_folder

# cramped BLOCKS OPTION...: no file can grow beyond that size, as on a disk that fills.
cramped() { (ulimit -f "$1" && shift && exec "$bench" --csv run.csv --jobs 1 --limit 60 "$@"); }
no_room() { rm -f run.csv && gives 2 cramped 1 "$@" && has err "File too large" && [ ! -e run.csv ]; }
check "a schedule that cannot be written is no result" no_room --folder cases -- awk 'BEGIN { printf "%5000s", "" }'
check "nor is an instance" no_room --families largest --seeds 1 -- true
check "nor one from a generator" no_room --generator "'$TOOLS/generate' largest" -- true
fills() {
	gives 2 cramped 2 --folder cases --repeat 9 -- sh late.sh && has err "cannot save the results in run.csv: File too large" &&
		prints partial "$bench" show run.csv && [ ! -s err ] && cp run.csv before.csv
}
check "a results file that fills keeps its whole rows" fills
unharmed() { gives 2 cramped 1 --folder cases --repeat 9 --resume -- sh late.sh && cmp before.csv run.csv; }
check "a --resume without room leaves it as it is" unharmed
check "and one with room completes it" gives 0 "$bench" --folder cases --csv run.csv --limit 60 --repeat 9 --resume -- sh late.sh
# shellcheck disable=SC2016 # the inner shell expands it
full_disk() {
	gives 2 unshare -rm sh -c 'mount -t tmpfs -o size=1m none small && "$@"' - \
		"$bench" --folder cases --csv none.csv --keep small --jobs 1 -- sh -c 'cat /dev/zero 2>/dev/null >small/own' &&
		has err "while a disk was full" && [ ! -e none.csv ]
}
mkdir small
if unshare -rm mount -t tmpfs none small 2>/dev/null; then check "a solver that fails on a full disk is not blamed" full_disk; fi

# fails_on CASE-FILE [OPTION]...
fails_on() { gives 1 "$bench" --csv run.csv --folder "$@" -- false; }
holds() { [ "$(cd run.csv.failed && echo *)" = "$1" ]; }
fails_anew() { fails_on cases/1.in && echo mine >run.csv.failed/notes && fails_on cases/2.in && holds "2.err 2.out notes"; }
check "an earlier run's failures go with its results" fails_anew
no_result() { gives 2 "$bench" --csv run.csv --folder cases -- ./typo && holds "2.err 2.out notes"; }
check "but not before" no_result
mended() { rm run.csv.failed/notes && gives 0 "$bench" --csv run.csv --folder cases "$@" -- cat example.out && [ ! -e run.csv.failed ]; }
check "their folder goes too, also under --keep" mended --keep kept
tries_again() {
	gives 1 "$bench" --csv run.csv --families tiny --seeds 1 -- false &&
		gives 0 "$bench" --csv run.csv --folder run.csv.failed -- sh late.sh && holds tiny-1.in && rm -r run.csv.failed
}
check "a failed instance that is being run again stays" tries_again

own_output() { gives 0 "$bench" --folder cases --csv /dev/stderr -- cat example.out && has err "4.in,cases,"; }
check "results may go where bench's own messages do" own_output

# built NAME SCHEDULE: a compiled solver that meddles alike.
built() {
	printf '#include <stdlib.h>\nint main(void) { return system("./meddling >/dev/null; cat %s"); }\n' "$2" >source.c &&
		${CC:-cc} source.c -o "$1"
}
built first example.out
built second optimum.out
# rebuilt ACCIDENT COMMAND...
rebuilt() {
	accident=$1
	shift
	rm -f solver && cp first solver && meets 0 "$accident" -- "$@" && is_whole run.csv && lacks run.csv 9983787 &&
		has err "changed during the run" && [ ! -e run.csv.failed ]
}
check "a solver that is rebuilt is measured as it began" rebuilt 'rm solver && cp second solver' ./solver
check "also while the linker has not finished" rebuilt 'rm solver && : >solver' ./solver
check "and behind another program" rebuilt 'rm solver && cp second solver' env A=1 ./solver
edited() {
	cp meddling script && meets 2 'echo "cat optimum.out" >new && mv new script' -- sh script &&
		has err "script changed during the run" && [ "$(wc -l <run.csv)" -eq 3 ]
}
check "a script that is edited stops the run" edited

stale() { cp first solver && touch -t "$1" solver.c && meets 0 : -- ./solver; }
noted() { stale 209901010000 && has err "solver.c is newer than ./solver"; }
unnoted() { stale 200001010000 && lacks err newer; }
check "a source that is newer than its solver gets a note" noted
check "an older one gets none" unnoted

mkdir changing
save_forms example.in
# saves CSV INSTANCE
saves() { cp "$2" changing/1.in && gives 0 "$bench" --folder changing --csv "$1" -- cat example.out; }
saves before.csv example.in
sed 's/-7.77477/-7.77478/' example.in >edited.in
is_other() { saves after.csv edited.in && refuses 2 "'1.in' is a different instance" "$bench" compare before.csv after.csv; }
is_same() { saves after.csv "$1" && prints "1 tie" "$bench" compare before.csv after.csv; }
check "an instance with one value edited is another instance" is_other
for form in crlf utf16be; do check "one saved as $form is the same" is_same "example.in.$form"; done
check "a checksum stays what it is" has before.csv ,xb44f4467d765a4dd
edited_between() {
	meets 2 'cp edited.in cases/1.in' --repeat 3 -- ./meddling && has err "'1.in' changed during the run"
}
check "an instance that is edited between its repeats stops the run" edited_between

mkdir more more/deeper
like_example more/5.in
both() { gives 0 "$bench" --folder changing --folder more --csv run.csv -- cat example.out && row "all 2 "; }
check "two folders both run" both
check "a subfolder is skipped with a note" has err "more/deeper: skipped, as a folder"
check "a name in both is refused" refuses 2 "would both be the case '1.in'" "$bench" --folder cases --folder changing
last_counts() { gives 1 "$bench" --seeds 1 --seeds 2 --families tiny -- true && has err "only the last --seeds counts"; }
check "a second --seeds gets a note" last_counts

endless() { yes "$1" | refuses 2 "longer than the limit of 64 MiB" "$TOOLS/$2" "$3" "$4"; }
check "endless results are refused" endless a,b bench show -
check "so is an endless instance" endless "$(printf '%999s' '')" score - example.out
