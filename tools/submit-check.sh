#!/bin/sh
# Checks solution.c as a judge would see it: its size, the lone file as C and C++, and the largest cases in time.
set -eu
if [ $# -gt 0 ]; then
	echo "usage: make submit-check"
	echo "Checks the size, the C and C++ builds, and the validity and time of solution.c."
	[ "$1" = --help ] && exit 0 || exit 2
fi

OWN_LIMIT=65000 JUDGE_LIMIT=65536

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp solution.c "$scratch/solution.c"
cp solution.c "$scratch/solution.cpp"

crlf=$(($(wc -c <solution.c) + $(wc -l <solution.c)))
spaced=$((crlf + 3 * $(tr -cd '\t' <solution.c | wc -c)))
echo "size with CRLF: $crlf of $OWN_LIMIT bytes"
if [ "$crlf" -gt $OWN_LIMIT ]; then
	echo "submit-check: solution.c is too large with CRLF (make compact writes a smaller copy to submit)" >&2
	exit 1
fi
echo "size with CRLF and four spaces for a tab: $spaced of $JUDGE_LIMIT bytes"
if [ "$spaced" -gt $JUDGE_LIMIT ]; then
	echo "submit-check: warning: too large if its tabs become spaces, so upload the file rather than paste it" >&2
fi

"${CC:-cc}" -O2 -Wall -Wextra -Werror "$scratch/solution.c" -o "$scratch/c" -lm &
building=$!
"${CXX:-c++}" -O2 -Wall -Wextra -Werror "$scratch/solution.cpp" -o "$scratch/c++" -lm || { wait && exit 1; }
wait "$building"
for language in c c++; do
	echo "built as $language:"
	tools/bench --families largest --seeds 1,7,9 --limit 3.85 --worst 0 --csv build/submit-check.csv -- "$scratch/$language"
done
echo "ready to submit"
