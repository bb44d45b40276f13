#!/bin/sh
# Checks solution.c as a judge would see it: its size, the lone file as C and C++, and the largest cases in time.
set -eu
if [ $# -gt 0 ]; then
	echo "usage: make submit-check"
	echo "Checks the size, the C and C++ builds, and the validity and time of solution.c."
	[ "$1" = --help ] && exit 0 || exit 2
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp solution.c "$scratch/solution.c"
cp solution.c "$scratch/solution.cpp"

# fits FORM BYTES
fits() {
	echo "size $1: $2 of 65536 bytes"
	[ "$2" -le 65536 ] || { echo "submit-check: solution.c is too large $1" >&2 && exit 1; }
}
crlf=$(($(wc -c <solution.c) + $(wc -l <solution.c)))
fits "with CRLF" "$crlf"
fits "with CRLF and four spaces for a tab" $((crlf + 3 * $(tr -cd '\t' <solution.c | wc -c)))

"${CC:-cc}" -O2 -Wall -Wextra -Werror "$scratch/solution.c" -o "$scratch/c" -lm
"${CXX:-c++}" -O2 -Wall -Wextra -Werror "$scratch/solution.cpp" -o "$scratch/c++" -lm
for language in c c++; do
	echo "built as $language:"
	tools/bench --families largest --seeds 1,7,9 --limit 3.85 --worst 0 --csv build/submit-check.csv -- "$scratch/$language"
done
echo "ready to submit"
