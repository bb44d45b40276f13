#!/bin/sh
# Checks the file to submit as a judge would see it: its size, and the lone file as C and C++ on the edges and the
# largest cases. That file is solution.c if it fits, and otherwise its compact copy.
set -eu
if [ $# -gt 0 ]; then
	echo "usage: make submit-check [PASTE=1] [CPPFLAGS=-DONLINE_JUDGE]"
	echo "Checks the size, the headers, the C and C++ builds, and the validity, time and score of solution.c or, if"
	echo "that is too large, of build/compact.c. With PASTE=1, a tab counts as four spaces, which some editors make"
	echo "of it. CPPFLAGS is for what the judge defines."
	[ "$1" = --help ] && exit 0 || exit 2
fi

JUDGE_LIMIT=65536 CEILING=9999999
MOST_SECONDS=3.85 LEAST_SECONDS=2 # of the judge's 4, for any case and for the slowest one that is short of the ceiling
RESULTS=build/submit-check.csv

# A name, a family, a seed and the least score. A sound build takes the cases that have one to the ceiling in a tenth of
# a second, and without its search it scores 0 on them. The others may take the whole budget, and so try the time limit.
CASES='largest largest 1 9900000
largest-scarce largest 9 0
one-buyer uniform 97 9900000
two-days-one-box corner 1396 0
sold-out glut 112 9900000'

stop() {
	echo "submit-check: not ready: $*" >&2
	exit 1
}

with_crlf() { echo $(($(tr -d '\r' <"$1" | wc -c) + $(wc -l <"$1"))); }
with_spaces() { echo $(($(with_crlf "$1") + 3 * $(tr -cd '\t' <"$1" | wc -c))); }

# fits FILE: it also prints the size.
fits() {
	size=$(with_crlf "$1") form=CRLF
	[ -z "${PASTE:-}" ] || size=$(with_spaces "$1") form="CRLF and four spaces for a tab"
	echo "$1: size with $form: $size of $JUDGE_LIMIT bytes"
	[ "$size" -le $JUDGE_LIMIT ]
}

# build LANGUAGE COMPILER SOURCE: the compiler and CPPFLAGS are read as make reads them. A judge minds no warning, so
# those are only shown. -MMD -MP gives a line "HEADER:" for each header that is not the system's.
build() {
	language=$1 compiler=$2
	set -- -O2 -Wall -Wextra -MMD -MP -MF "$scratch/headers" "$3" -o "$scratch/$language" -lm
	: >"$scratch/headers"
	eval "$compiler ${CPPFLAGS:-}" '"$@"' || stop "it does not build as $language"
	header=$(sed -n 's/:$//p' "$scratch/headers" | sed 1q)
	[ -z "$header" ] || stop "built as $language, it includes $header, which the judge lacks"
}

# results: each case of the last run, with its score and its seconds.
results() {
	awk -F, 'NR == 1 { for (f = 1; f <= NF; f++) at[$f] = f; next } { print $1, $at["score"], $at["wall_s"] }' $RESULTS
}

# A solver that has points left to win, and yet stops early, was left with the short budget of an experiment.
check_budget() {
	too_short=$(results | awk -v ceiling=$CEILING -v least=$LEAST_SECONDS '
		$2 < ceiling && $3 >= longest + 0 { longest = $3 }
		END { if (longest < least) print longest }')
	[ -z "$too_short" ] ||
		stop "built as $1, it uses only $too_short s of the judge's 4, with points left to win: see DEFAULT_SECONDS"
}

check_scores() {
	echo "$CASES" | while read -r name _ _ least; do
		score=$(results | awk -v name="$name.in" '$1 == name { print $2 }')
		[ "$score" -ge "$least" ] || stop "built as $1, it scores $score on build/submit-check/$name.in, not $least or more"
	done
}

scratch=$(mktemp -d "${TMPDIR:-/tmp}/submit-check.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' HUP INT TERM

file=solution.c
if ! fits $file; then
	echo "that is too large, so the checks are of its compact copy"
	file=build/compact.c
	"${COMPACT:-build/plain/compact}" solution.c >"$scratch/compact.c"
	mv "$scratch/compact.c" $file
	fits $file || stop "solution.c is too large even without its comments"
fi
cp $file "$scratch/solution.c"
cp $file "$scratch/solution.cpp"

unset C_INCLUDE_PATH CPLUS_INCLUDE_PATH # their headers would pass for the system's
build C "${CC:-cc}" "$scratch/solution.c"
build C++ "${CXX:-c++}" "$scratch/solution.cpp"

rm -rf build/submit-check
mkdir -p build/submit-check
echo "$CASES" | while read -r name family seed _; do tools/generate "$family" "$seed" >"build/submit-check/$name.in"; done

# One solver runs at a time, so that each has a core to itself, as at the judge.
for language in C C++; do
	echo "built as $language:"
	tools/bench --folder build/submit-check --jobs 1 --limit $MOST_SECONDS --worst 0 --csv $RESULTS -- "$scratch/$language" ||
		stop "built as $language, it fails on a case in build/submit-check"
	check_budget $language
	check_scores $language
done

[ -z "${CPPFLAGS:-}" ] || printf '%s\n' "This holds only if the judge too builds with $CPPFLAGS."
if [ "$(with_spaces $file)" -le $JUDGE_LIMIT ]; then
	echo "ready to submit: upload or paste $file"
else
	echo "ready to submit: upload $file as a file"
	echo "Pasted into an editor that turns tabs into spaces, it would be too large. For a copy to paste, run:"
	echo "make submit-check PASTE=1"
fi
