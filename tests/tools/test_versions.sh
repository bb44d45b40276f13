#!/bin/sh
# released-N.csv was written by the bench of version N of the format, with late.sh. Neither may ever change.
. tests/support/common.sh
bench=$TOOLS/bench
chmod -x late.sh

# runs OPTION...
runs() { gives 0 "$bench" --csv run.csv "$@"; }
scores_in() { sed 1d "$1" | cut -d, -f1-8,12 | sort; }

opens() { gives 0 "$bench" show "$1" && row "all 3 1326317.0 1060133.0" && [ ! -s err ]; }
reruns() { runs --rerun "$1" -- sh late.sh && prints "0 wins, 3 ties, 0 losses" "$bench" compare "$1" run.csv; }
for version in 1 2 3 4 5; do
	check "version $version opens whole" opens released-$version.csv
	check "version $version is rerun, and compared with today's" reruns released-$version.csv
done

# resumes FILE COMMAND...
resumes() {
	file=$1
	shift
	sed '3d; $d' "$file" >run.csv && runs --resume --families tiny --seeds 1-3 --repeat 2 --label released -- "$@" &&
		has err "resuming: 4 of 6" && [ "$(scores_in run.csv)" = "$(scores_in "$file")" ] && opens run.csv
}
for version in 3 4; do check "version $version is resumed" resumes released-$version.csv sh late.sh; done
chmod +x late.sh
check "version 5 is resumed" resumes released-5.csv ./late.sh
