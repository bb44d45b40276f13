#!/bin/sh
# Each case's best loss over the saved runs, and the gap to it.
. tests/support/common.sh
bench=$TOOLS/bench

"$bench" --families tiny --seeds 1-4 --jobs 1 --csv instances -- sh late.sh >out 2>err

# saved FILE INSTANCES LOSS...: of tiny-1, tiny-2 and so on. With "other", their checksums are not the true ones.
saved() {
	file=$1 instances=$2 line=1
	shift 2
	head -n 1 run-d.csv >"$file"
	for loss; do
		line=$((line + 1))
		checksum=$(sed -n "${line}p" instances | cut -d, -f21)
		[ "$instances" = true ] || checksum=x000000000000000$line
		echo "$(sed -n "${line}p" instances | cut -d, -f1-6),ok,$((10000000 - loss)),1,1,1,,,,,$loss,,4,$#,,$checksum" >>"$file"
	done
}
listed() { [ "$(sed -n 's/^\(tiny-[0-9]\) .*/\1/p' out | xargs)" = "$1" ]; }

mkdir -p runs results/tuned
saved runs/now.csv true 90000 700 300 1
alone() { gives 0 "$bench" show runs/now.csv && lacks out gap; }
check "a run that nothing beats has no gaps to show" alone

saved runs/next.csv true 90000 690 900 1
saved results/tuned/old.csv true 95000 800 100 1
check "a case's gap is to its best in any saved run" gives 0 "$bench" show runs/now.csv
check "which may be under results/" row "tiny-3 200 300 100 results/tuned/old.csv"
check "or next to the run" row "tiny-2 10 700 690 runs/next.csv"
check "the gaps are summed up" has out "2 of 4 cases, for a mean gap of 52.5"
check "the largest come first, and then the largest losses" listed "tiny-3 tiny-2 tiny-1 tiny-2 tiny-3 tiny-4"
by_gap() { gives 0 "$bench" show runs/now.csv --gap --worst 1 && listed tiny-3; }
check "with --gap, the worst case is the one with the largest gap" by_gap

# reruns CASES OPTION...
reruns() {
	cases=$1
	shift
	gives 0 "$bench" --rerun runs/now.csv --csv again --jobs 1 --limit 60 "$@" -- sh late.sh &&
		[ "$(sed 1d again | cut -d, -f1 | xargs)" = "$cases" ]
}
check "--rerun --gap takes the cases that are behind" reruns "tiny-3 tiny-2" --gap
check "or the worst of them" reruns tiny-3 --gap --worst 1
check "without --gap, it goes by loss" reruns tiny-1 --worst 1

saved other.csv other 5 5 5 5
check "another instance of the same name sets no best" by_gap
saved runs/older.csv true 80000
cut -d, -f1-11 runs/older.csv >older.csv
rm runs/older.csv
older() { gives 0 "$bench" show runs/now.csv && row "tiny-1 10000 90000 80000 older.csv"; }
check "a run of version 1 does" older
echo "not,results" >notes.csv
sed '2s/ok/fine/' runs/now.csv >broken.csv
quiet() { older && [ ! -s err ]; }
check "other files are passed over" quiet
tells() { gives 0 "$bench" show runs/now.csv --gap && has err "broken.csv: line 2" && lacks err notes.csv; }
check "but --gap names a run that it cannot read" tells

# rival COMMAND WALL: a saved run that loses next to nothing on tiny-1.
rival() { saved rival true 7 && sed "2s|,1,1,1,,,,|,$2,1,1,,,$1,|" rival >rival.csv; }
counts() { rival "$1" "$2" && gives 0 "$bench" show "${3:-runs/now.csv}" && row "tiny-1 89993 90000 7 rival.csv"; }
is_ignored() { rival "$1" "$2" && older; }
check "another program with the same budget sets a best" counts "./old --seed 3" 1
for budget in "--time 30" "--time 0.1" "--steps 900"; do check "a run with $budget does not" is_ignored "./solution $budget" 1; done
check "nor one that took longer than this run's limit" is_ignored ./other 4.5
sed '2s|,1,1,1,,,,|,1,1,1,,,./solution --time 0.1,|' runs/now.csv >brief
check "a brief run has its gap to other brief ones" counts "./solution --time .10" 1 brief
check "and to no ordinary one" lacks out "tiny-3 .*old.csv"

mkdir one
cp example.in one/1.in
printf '0 3\n0 4\n' >optimum.out
fresh() {
	gives 0 "$bench" --folder one -- cat optimum.out && gives 0 "$bench" --folder one --csv new.csv -- cat example.out &&
		row "1.in 9469 25682 16213 results/"
}
check "a benchmark ends with its gaps" fresh
check "and says when the best schedule was not kept" grep -q '^1.in .*, not kept$' out
points() { gives 0 "$bench" show new.csv && grep -q "^1.in .*, $1\$" out; }
rm -r results
gives 0 "$bench" --folder one --keep kept -- cat optimum.out
check "or else where it is" points "$(pwd -P)/kept/1.out"
cp example.out kept/1.out
check "unless it has been written over" points "not kept"
