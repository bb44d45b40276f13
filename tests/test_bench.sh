#!/bin/sh
# Running solvers with tools/bench: each verdict comes from a small fake solver.
. tests/common.sh
bench=$TOOLS/bench

mkdir one
cp example.in one/case
# fake STATUS SCRIPT [OPTION]...: benchmarks a shell script on that one case.
fake() {
	status=$1 script=$2
	shift 2
	gives "$status" "$bench" --folder one --csv run.csv "$@" -- sh -c "$script"
}
is_gone() { ! ps -o stat= -p "$(cat "$1")" | grep -qv Z; }

ok() { fake 0 'cat example.out' && has run.csv "case,one,2,2,7,180,ok,9974318," && [ ! -e run.csv.failed ]; }
check "a good schedule is ok, and leaves no files" ok
check "the CSV starts with its header" [ "$(head -n 1 run.csv)" = "$(head -n 1 run-a.csv)" ]

invalid() {
	fake 1 'echo 9 9; echo why >&2' && has run.csv ",invalid,0," && has err "day 2, buyer 1" &&
		has run.csv.failed/case.out "9 9" && has run.csv.failed/case.err why
}
check "a bad schedule is invalid, and its output is kept" invalid

crashed() { fake 1 "cat example.out; $1" && has run.csv ",crashed,0," && has err "$2"; }
check "a non-zero exit is a crash" crashed 'exit 3' "exit status 3"
check "a signal is a crash" crashed 'kill -9 $$' "signal 9"

hung() { fake 1 'sleep 600 & echo $! >pid; wait' --limit 0.4 && has run.csv ",over time,0," && is_gone pid; }
check "a hung solver is over time, and is killed with its children" hung

measures() {
	fake 0 'sleep 0.2; awk "BEGIN { s = 1; for (i = 0; i < 26; i++) s = s s }"; cat example.out' --limit 60 &&
		awk -F, 'NR == 2 { good = $9 >= 0.2 && $10 > 0 && $10 < $9 && $11 > 60000 } END { exit !good }' run.csv
}
check "wall time, CPU time and peak memory are measured" measures

generated() {
	gives 0 "$bench" --families tiny,short --seeds 1-2,7 --limit 60 -- "$SOLUTION" --steps 300 &&
		[ "$(cat results/*.csv | grep -cE '^(tiny|short)-[127],.*,ok,')" -eq 6 ] && has out "worst cases"
}
check "families and seeds choose the cases, saved under results/" generated

mkdir "odd 'folder'"
for name in 'a b' 'say "hi", <x>' "=1+1; touch \$(echo owned)"; do cp example.in "odd 'folder'/$name"; done
odd_names() {
	gives 0 "$bench" --folder "odd 'folder'" --csv 'a, "b".csv' -- cat example.out && [ ! -e owned ] &&
		has 'a, "b".csv' '"say ""hi"", <x>"' && has 'a, "b".csv' "\"'=1+1" &&
		prints 'say "hi", <x>' "$bench" show 'a, "b".csv' && grep -q '^=1+1' out
}
check "odd file names stay text, and come back from the CSV" odd_names

interrupted() {
	rm -f pid
	"$bench" --families tiny --jobs 1 --limit 600 --csv cut.csv -- sh -c \
		'[ -e second ] && { echo $$ >pid; exec sleep 600; }; touch second; exec "$@"' - "$SOLUTION" --steps 9 >out 2>err &
	while [ ! -s pid ] && kill -0 $!; do sleep 0.05; done
	kill $!
	wait $!
	[ $? -eq 130 ] && is_gone pid && has err "1 of 20 cases saved" && prints tiny-1 "$bench" show cut.csv
}
check "an interrupted run keeps the finished cases, and stops its solver" interrupted

stops() {
	text=$1
	shift
	gives 2 "$bench" --csv run.csv "$@" && has err "$text" && [ ! -s out ]
}
mkdir empty broken
echo "2 2" >broken/cut
check "bench has --help" prints "compare A.csv B.csv" "$bench" --help
check "a missing solver is named" stops "cannot run './nothing'" --folder one -- ./nothing
check "a bad instance is named" stops "broken/cut: line 1: expected c" --folder broken -- true
check "a missing folder is named" stops "nowhere: No such file" --folder nowhere
check "an empty folder is refused" stops "no instance files" --folder empty
check "bench refuses an unknown family" stops "unknown family 'huge'" --families tiny,huge
check "bench refuses an unknown option" stops "unknown option '--fast'" --fast
check "falling seeds are refused" stops "must run upward" --seeds 5-2
check "a case chosen twice is refused" stops "'tiny-2' is chosen twice" --families tiny --seeds 1-3,2
check "no jobs is refused" stops "--jobs takes a whole number" --jobs 0
