#!/bin/sh
# Running solvers with tools/bench: each verdict comes from a small fake solver.
. tests/support/common.sh
bench=$TOOLS/bench

mkdir one
cp example.in one/case
# fake STATUS SCRIPT [OPTION]...: benchmarks a shell script on that one case.
fake() {
	status=$1 script=$2
	shift 2
	gives "$status" "$bench" --folder one --csv run.csv "$@" -- sh -c "$script"
}

ok() { fake 0 'cat example.out' && has run.csv "case,one,2,2,7,180,ok,9974318," && [ ! -e run.csv.failed ]; }
check "a good schedule is ok, and leaves no files" ok
check "the CSV's header starts with the columns of version 1" has run.csv "$(head -n 1 run-a.csv),"
check "and is that of version 5" [ "$(head -n 1 run.csv)" = "$(head -n 1 released-5.csv)" ]
check "the loss has a column" [ "$(cut -d, -f16 run.csv | xargs)" = "loss 25682" ]

invalid() {
	fake 1 'echo 9 9; echo why >&2' && has run.csv ",invalid,0," && has err "day 2, buyer 1" &&
		has run.csv.failed/case.out "9 9" && has run.csv.failed/case.err why
}
check "a bad schedule is invalid, and its output is kept" invalid

crashed() { fake 1 "cat example.out; $1" && has run.csv ",crashed,0," && has err "$2"; }
check "a non-zero exit is a crash" crashed 'exit 3' "exit status 3"
check "a signal is a crash" crashed 'kill -9 $$' "signal 9"

hung() {
	fake 1 'sleep 600 & echo $! >pid; wait' --limit 2 && has run.csv ",over time,0," && [ -s pid ] &&
		eventually is_gone "$(cat pid)"
}
check "a hung solver is over time, and is killed with its children" hung

measures() {
	fake 0 'sleep 0.2; awk "BEGIN { s = 1; for (i = 0; i < 26; i++) s = s s }"; cat example.out' --limit 60 &&
		awk -F, 'NR == 2 { good = $9 >= 0.2 && $10 > 0 && $10 < $9 && $11 > 60000 } END { exit !good }' run.csv
}
check "wall time, CPU time and peak memory are measured" measures

cat >hoarder.c <<'END'
#include <stdlib.h>
int main(int argc, char **argv) {
	long size = atol(argv[argc - 1]) << 20;
	volatile char *memory = malloc(size);
	for (long at = 0; at < size; at += 4096) memory[at] = 1;
	return system("cat example.out");
}
END
${CC:-cc} hoarder.c -o hoarder
hoards() { fake "$1" "exec ./hoarder $2" --limit 60 && has run.csv "$3"; }
check "a solver that uses over 1024 MiB scores 0, with its own verdict" hoards 1 1030 ",over memory,0,"
check "and is told how much it used" grep -q "over memory: it used 10[3-9][0-9] MiB" err

mkdir three
like_example three/1.in three/2.in three/3.in
reports() {
	rm -f once && fake 0 '[ ! -e once ] || printf "\n=====\nERROR: \033leak\nmore\n" >&2; touch once; cat example.out' \
		--folder three --jobs 1 && has err '3 cases wrote to stderr, such as 3.in: "ERROR: ?leak"' && lacks err more
}
check "a report on stderr is counted and shown, though the solver exits with 0" reports
silent() { fake 0 'cat example.out' && lacks err "stderr|bounds"; }
check "a quiet run within the bounds gets no note" silent

# breaks SED-SCRIPT TEXT: the instance still runs.
breaks() {
	sed "$1" example.in >beyond.in && gives 0 "$bench" --folder beyond.in --csv run.csv -- sh late.sh &&
		grep -qx "note: beyond.in is outside the judge's bounds: $2" err
}
check "an instance beyond the judge's bounds is told which" breaks 's/-7.77477/-10.5/' "|k| = 10.5 (at most 10)"
check "or all of them" breaks '1s/7$/0/; 2s/.*/1000000001 0/; 3s/110/100001/' \
	"c = 0 (at least 1), P = 1000000001 (at most 1000000000), L = 0 (at least 1), L = 100001 (at most 100000)"
check "also among the small coefficients" breaks '6s/.*/0.051 0/; 8s/.*/0 -0.026/; 9s/.*/0.061 0/' \
	"|eps| = 0.051 (at most 0.05), |alpha| = 0.026 (at most 0.025), |beta| = 0.061 (at most 0.06)"
printf '2 2 100001\n1000000000 100000\n1 1\n10 -10\n0 0\n0.05 -0.05\n0 0\n0.025 -0.025\n0.06 -0.06\n' >edge.in
at_bounds() { gives 0 "$bench" --folder edge.in --csv run.csv -- sh late.sh && lacks err bounds; }
check "one at the bounds is within them" at_bounds

generated() {
	gives 0 "$bench" --families tiny,short --seeds 1-2,7 --limit 60 -- sh late.sh &&
		[ "$(cat results/*.csv | grep -cE '^(tiny|short)-[127],.*,ok,')" -eq 6 ] && has out "worst cases"
}
check "families and seeds choose the cases, saved under results/" generated

standard() { gives 1 "$bench" --seeds 1 --csv run.csv -- true && [ "$(wc -l <run.csv)" -eq 11 ] && lacks run.csv "mixed|corner|chaos"; }
check "the standard cases are ten families, without mixed, corner and chaos" standard

mkdir "odd 'folder'"
for name in 'a b' 'say "hi", <x>' "=1+1; touch \$(echo owned)"; do like_example "odd 'folder'/$name"; done
odd_names() {
	gives 0 "$bench" --folder "odd 'folder'" --csv 'a, "b".csv' -- cat example.out && [ ! -e owned ] &&
		has 'a, "b".csv' '"say ""hi"", <x>"' && has 'a, "b".csv' "\"'=1+1" &&
		prints 'say "hi", <x>' "$bench" show 'a, "b".csv' && grep -q '^=1+1' out
}
check "odd file names stay text, and come back from the CSV" odd_names

flood() { fake 1 "exec awk 'BEGIN { for (i = 0; i < 70; i++) printf \"%1048576s\", i }' $1" --limit 60 && has err "$2"; }
check "a solver that logs 70 MB is told the cap" flood '>&2' "its stderr reached the cap of 64 MiB"
check "so is one that prints 70 MB" flood '' "its stdout reached the cap of 64 MiB"
endless() { fake 1 'exec yes' --limit 60 && has run.csv ",crashed,0," && has err "its stdout reached the cap"; }
check "one that never stops printing is stopped" endless
check "a solver's own files may be larger" fake 0 'dd if=example.in of=scratch bs=1048576 seek=70 && cat example.out'

typo() { cp run-a.csv old.csv && gives 2 "$bench" --folder one --csv old.csv -- ./typo && cmp old.csv run-a.csv; }
check "a run with no result leaves an old CSV alone" typo
no_stub() { gives 2 "$bench" --folder one --csv new.csv -- ./typo && [ ! -e new.csv ]; }
check "and makes no new one" no_stub
replaces() { gives 0 "$bench" --folder one --csv old.csv -- cat example.out && [ "$(wc -l <old.csv)" -eq 2 ]; }
check "a result replaces an old CSV" replaces

mkdir untidy
for name in 1.in 2.in 10.in 1.in~ 2.in.bak; do cp example.in "untidy/$name"; done
cp example.out untidy/1.ans
echo "About these cases" >untidy/README
echo 5 >>untidy/2.in
check "an untidy folder runs" gives 0 "$bench" --folder untidy --jobs 1 --csv run.csv -- cat example.out
check "only its instances run, in natural order" [ "$(sed 1d run.csv | cut -d, -f1 | xargs)" = "1.in 2.in 10.in" ]
for name in 1.ans 1.in~ 2.in.bak README; do check "$name is skipped with a note" grep -q "^untidy/$name: .*skipped" err; done
check "a number too many gets the warning" has err "untidy/2.in: line 10: warning: ignoring text"

some_files() {
	gives 0 "$bench" --folder untidy/10.in untidy/1.in~ --folder one --jobs 1 --csv run.csv -- cat example.out &&
		[ "$(sed 1d run.csv | cut -d, -f1,2 | xargs)" = "10.in,untidy 1.in~,untidy case,one" ]
}
check "--folder takes single files, whatever their names" some_files

stops() {
	text=$1
	shift
	gives 2 "$bench" --csv run.csv "$@" && has err "$text" && [ ! -s out ]
}
mkdir empty broken
echo "2 2" >broken/cut
check "bench has --help" prints "compare A.csv B.csv" "$bench" --help
check "a missing solver is named" stops "cannot run './nothing'" --folder one -- ./nothing
check "saved runs without a verb point to compare" stops "bench compare A.csv B.csv" run-a.csv run-b.csv
check "a bad instance is named" stops "broken/cut: skipped, as not an instance: line 1: expected c" --folder broken -- true
check "so is one that is given alone" stops "bench: broken/cut: line 1: expected c" --folder one broken/cut -- true
check "a missing folder is named" stops "nowhere: No such file" --folder nowhere
check "an empty folder is refused" stops "no instance files" --folder empty
check "bench refuses an unknown family" stops "unknown family 'huge'" --families tiny,huge
check "bench refuses an unknown option" stops "unknown option '--fast'" --fast
check "falling seeds are refused" stops "must run upward" --seeds 5-2
check "a case chosen twice is refused" stops "'tiny-2' is chosen twice" --families tiny --seeds 1-3,2
check "no jobs is refused" stops "--jobs takes a whole number" --jobs 0
check "the least limit is taken" fake 1 'sleep 5' --limit 0.001
check "and a smaller one refused" stops "--limit takes a number from 0.001" --limit 0.0009
