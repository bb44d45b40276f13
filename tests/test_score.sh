#!/bin/sh
# tools/generate and tools/score.
. tests/common.sh

while read -r family sum; do
	check "$family 1 to 3 are the standard instances" [ "$(
		for seed in 1 2 3; do "$TOOLS/generate" "$family" "$seed"; done | cksum
	)" = "$sum" ]
done <families.cksum
check "generate has --help" prints "FAMILY SEED" "$TOOLS/generate" --help
check "an unknown family is refused" refuses 2 "unknown family 'huge'; the families are uniform" "$TOOLS/generate" huge 1
check "a bad seed is refused" refuses 2 "not '1x'" "$TOOLS/generate" tiny 1x

check "score has --help" prints "INPUT OUTPUT" "$TOOLS/score" --help
save_forms example.out
for form in $SAVED_FORMS; do
	check "a schedule saved as $form scores the same" prints 9974318 "$TOOLS/score" example.in "example.out.$form"
done

# invalid NAME SCHEDULE MESSAGE
invalid() {
	printf '%b' "$2" >bad.out
	check "$1 is invalid" refuses 1 "$3" "$TOOLS/score" example.in bad.out
}
invalid "a sale over the limit" '2 2\n69 2\n' "day 2, buyer 1 (a whole number from 0 to 68), found 69"
invalid "a negative sale" '2 -2\n5 2\n' "day 1, buyer 2 (a whole number from 0 to 110), found -2"
invalid "a fraction" '2 2.5\n1 1.5\n' "found 2.5"
invalid "a wrong total" '2 2\n1 3\n' "8 boxes are sold, but c is 7"
invalid "a short line" '2\n2 1 2\n' "line 1: expected the boxes of day 1, buyer 2, found the end of the line"
invalid "a long line" '2 2 1 2\n' "day 1 has more than 2 numbers"
invalid "a missing day" '5 2\n' "day 2, buyer 1 (a whole number from 0 to 65), found the end of the file"
invalid "an extra day" '2 2\n1 2\n0 0\n' "line 3: text after the last day"
check "a missing instance is named" refuses 2 "nowhere.in: No such file" "$TOOLS/score" nowhere.in example.out
check "a missing schedule is named" refuses 2 "nowhere.out: No such file" "$TOOLS/score" example.in nowhere.out
check "score refuses an unknown option" refuses 2 "unknown option '--all'" "$TOOLS/score" --all example.in
# shellcheck disable=SC2016 # the inner shell expands $0
check "score reports a failed write" refuses 2 "cannot write" sh -c '"$0" example.in example.out >/dev/full' "$TOOLS/score"
