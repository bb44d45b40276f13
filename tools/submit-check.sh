#!/bin/sh
# Checks the file to submit as a judge would see it: its size, and the lone file as C and C++ on the edges and the
# largest cases. That file is solution.c if it fits, and otherwise its compact copy.
set -eu
if [ $# -gt 0 ]; then
	echo "usage: make submit-check [PASTE=1]"
	echo "Checks the size, the C and C++ builds, and the validity, time and score of solution.c or, if that is"
	echo "too large, of build/compact.c. With PASTE=1, a tab counts as four spaces, which some editors make of it."
	[ "$1" = --help ] && exit 0 || exit 2
fi

JUDGE_LIMIT=65536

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

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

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

# A judge minds no warning, so they are only shown.
${CC:-cc} -O2 -Wall -Wextra "$scratch/solution.c" -o "$scratch/c" -lm &
building=$!
${CXX:-c++} -O2 -Wall -Wextra "$scratch/solution.cpp" -o "$scratch/c++" -lm || { wait && stop "it does not build as C++"; }
wait "$building" || stop "it does not build as C"

rm -rf build/submit-check
mkdir -p build/submit-check
echo "$CASES" | while read -r name family seed _; do tools/generate "$family" "$seed" >"build/submit-check/$name.in"; done

for language in c c++; do
	echo "built as $language:"
	tools/bench --folder build/submit-check --limit 3.85 --worst 0 --csv build/submit-check.csv -- "$scratch/$language" ||
		stop "built as $language, it fails on a case in build/submit-check"
	echo "$CASES" | while read -r name _ _ least; do
		score=$(grep "^$name.in," build/submit-check.csv | cut -d, -f8)
		[ "$score" -ge "$least" ] || stop "built as $language, it scores $score on build/submit-check/$name.in, not $least or more"
	done
done

if [ "$(with_spaces $file)" -le $JUDGE_LIMIT ]; then
	echo "ready to submit: upload or paste $file"
else
	echo "ready to submit: upload $file as a file"
	echo "Pasted into an editor that turns tabs into spaces, it would be too large. For a copy to paste, run:"
	echo "make submit-check PASTE=1"
fi
