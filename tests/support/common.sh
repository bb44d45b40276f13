# shellcheck shell=sh
# Helpers for the shell tests, which run in a scratch folder with copies of tests/data.
set -u
ROOT=$PWD
SOLUTION=${SOLUTION:-$ROOT/solution}
TOOLS=${TOOLS:-$ROOT/tools}
scratch=$(mktemp -d)
checks=0 failures=0 likenesses=0
trap 'rm -rf "$scratch"; [ "$checks" -gt 0 ] && [ "$failures" -eq 0 ] || exit 1' EXIT
cp tests/data/* "$scratch"
cd "$scratch" || exit 1

# check NAME COMMAND...: there must be a command, and it must succeed.
check() {
	checked=$1 checks=$((checks + 1))
	shift
	if [ $# -gt 0 ] && "$@"; then echo "ok $checked"; else echo "FAIL $checked" && failures=$((failures + 1)); fi
}

# gives STATUS COMMAND...: runs it into the files out and err, and compares its exit status.
gives() {
	wanted=$1
	shift
	"$@" >out 2>err
	got=$?
	[ "$got" -eq "$wanted" ] || { echo "status $got, not $wanted: $(cat err)" && false; }
}

# eventually COMMAND...: it succeeds within some twenty seconds.
eventually() {
	tries=400
	until "$@"; do
		[ $((tries -= 1)) -gt 0 ] || return 1
		sleep 0.05
	done
}

# has FILE TEXT
has() { grep -qF -- "$2" "$1" || { echo "no '$2' in: $(head -c 600 "$1")" && false; }; }

# lacks FILE PATTERN: grep gives 1 for no match, and 2 for a missing file or a bad pattern.
lacks() {
	grep -qE -- "$2" "$1"
	[ $? -eq 1 ]
}

# row TEXT: the last output has this row, with any spacing.
row() { tr -s ' ' <out >squeezed && has squeezed "$1"; }

# is_gone PID: there is no such process, or ps shows that it has ended and only awaits its parent.
is_gone() { [ -n "$1" ] && { ! kill -0 "$1" 2>/dev/null || ps -o stat= -p "$1" | grep -q Z; }; }

# prints TEXT COMMAND...: it succeeds, with the text on stdout.
prints() {
	text=$1
	shift
	gives 0 "$@" && has out "$text"
}

# refuses STATUS TEXT COMMAND...: one line on stderr with the text, and nothing on stdout.
refuses() {
	status=$1 text=$2
	shift 2
	gives "$status" "$@" && has err "$text" && [ "$(wc -l <err)" -eq 1 ] && [ ! -s out ]
}

# like_example FILE...: instances that differ from example.in, and from each other, only in the beta that is never used.
like_example() {
	for made; do sed "\$s/ .*/ 0.0$((1000 + (likenesses += 1)))/" example.in >"$made"; done
}

# Writes FILE as FILE.bom, FILE.crlf and so on: forms that every reader must take.
SAVED_FORMS="bom crlf cr utf16le utf16be blank unended"
save_forms() {
	for form in $SAVED_FORMS; do
		case $form in
		bom) printf '\357\273\277' && cat "$1" ;;
		crlf) awk '{ printf "%s\r\n", $0 }' "$1" ;;
		cr) tr '\n' '\r' <"$1" ;;
		utf16le) printf '\377\376' && iconv -f UTF-8 -t UTF-16LE "$1.crlf" ;;
		utf16be) printf '\376\377' && iconv -f UTF-8 -t UTF-16BE "$1" ;;
		blank) awk '{ printf "\n  %s \n", $0 }' "$1" ;;
		unended) printf '%s' "$(cat "$1")" ;;
		esac >"$1.$form"
	done
}
