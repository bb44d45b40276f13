#!/bin/sh
# Holds solution.c to the project's own budget, so that code is never paid for with comments.
set -eu
if [ $# -gt 0 ]; then
	echo "usage: make size-check"
	echo "Checks the bytes of code and of comments in solution.c, and that its tunables are few and explained."
	[ "$1" = --help ] && exit 0 || exit 2
fi

MOST_CODE=51200 LEAST_COMMENTS=10800 MOST_BYTES=65500 MOST_TUNABLES=42
compact=${COMPACT:-build/plain/compact}
status=0

fault() {
	echo "size-check: $*" >&2
	status=1
}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
tr -d '\r' <solution.c >"$scratch/whole"
"$compact" solution.c >"$scratch/code"
"$compact" --comments solution.c >"$scratch/comments"
awk -f "$(dirname "$0")/tuning/tunables.awk" solution.c >"$scratch/tunables"

code=$(($(wc -c <"$scratch/code")))
comments=$(($(wc -c <"$scratch/comments") - $(wc -l <"$scratch/comments")))
bytes=$(($(wc -c <"$scratch/whole") + $(wc -l <"$scratch/whole")))
tunables=$(($(wc -l <"$scratch/tunables")))
bare=$(awk '$4 == "bare" { print $1 }' "$scratch/tunables" | xargs)

echo "code: $code bytes, of at most $MOST_CODE"
echo "comments: $comments bytes, of at least $LEAST_COMMENTS"
echo "whole file with CRLF: $bytes bytes, of at most $MOST_BYTES"
echo "tunables: $tunables, of at most $MOST_TUNABLES"
[ "$code" -le $MOST_CODE ] || fault "the code is over by $((code - MOST_CODE))"
[ "$comments" -ge $LEAST_COMMENTS ] || fault "the comments are short by $((LEAST_COMMENTS - comments))"
[ "$bytes" -le $MOST_BYTES ] || fault "the whole file is over by $((bytes - MOST_BYTES))"
[ "$tunables" -le $MOST_TUNABLES ] || fault "the tunables are over by $((tunables - MOST_TUNABLES))"
[ "$tunables" -gt 0 ] || fault "section 1 has no tunables"
[ -z "$bare" ] || fault "these tunables have no comment on their line: $bare"
exit "$status"
