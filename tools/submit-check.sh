#!/bin/sh
# Checks the file to submit as a judge would see it: its size, the lone file as C and C++, and the largest cases in
# time. That file is solution.c if it fits, and otherwise its compact copy.
set -eu
if [ $# -gt 0 ]; then
	echo "usage: make submit-check [PASTE=1]"
	echo "Checks the size, the C and C++ builds, and the validity and time of solution.c or, if that is too large,"
	echo "of build/compact.c. With PASTE=1, a tab counts as four spaces, which some editors make of it."
	[ "$1" = --help ] && exit 0 || exit 2
fi

JUDGE_LIMIT=65536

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
	fits $file || { echo "submit-check: solution.c is too large even without its comments" >&2 && exit 1; }
fi
cp $file "$scratch/solution.c"
cp $file "$scratch/solution.cpp"

"${CC:-cc}" -O2 -Wall -Wextra -Werror "$scratch/solution.c" -o "$scratch/c" -lm &
building=$!
"${CXX:-c++}" -O2 -Wall -Wextra -Werror "$scratch/solution.cpp" -o "$scratch/c++" -lm || { wait && exit 1; }
wait "$building"
for language in c c++; do
	echo "built as $language:"
	tools/bench --families largest --seeds 1,7,9 --limit 3.85 --worst 0 --csv build/submit-check.csv -- "$scratch/$language"
done

if [ "$(with_spaces $file)" -le $JUDGE_LIMIT ]; then
	echo "ready to submit: upload or paste $file"
else
	echo "ready to submit: upload $file as a file"
	echo "Pasted into an editor that turns tabs into spaces, it would be too large. For a copy to paste, run:"
	echo "make submit-check PASTE=1"
fi
