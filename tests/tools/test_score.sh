#!/bin/sh
# tools/generate and tools/score.
. tests/support/common.sh

while read -r family sum; do
	check "$family 1 to 3 are the standard instances" [ "$(
		for seed in 1 2 3; do "$TOOLS/generate" "$family" "$seed"; done | cksum
	)" = "$sum" ]
done <families.cksum
check "corner instances with every kind of trait stay as they are" [ "$(
	for seed in 4 9 10 11 12 14 15 17 19 22 23 26 29 30 31 32 39 40; do "$TOOLS/generate" corner "$seed"; done | cksum
)" = "114130457 980480" ]
check "generate has --help" prints "FAMILY SEED" "$TOOLS/generate" --help
check "an unknown family is refused" refuses 2 "unknown family 'huge'; the families are uniform" "$TOOLS/generate" huge 1
check "a bad seed is refused" refuses 2 "not '1x'" "$TOOLS/generate" tiny 1x

# Prints whether k is strong or weak, if the instance keeps to the judge's bounds.
shape_of() {
	"$TOOLS/generate" mixed "$1" | awk '
		function within(low, high) { for (f = 1; f <= NF; f++) if ($f < low || $f > high) exit 1 }
		NR == 1 { n = $1; T = $2; c = $3; if (n < 1 || n > 100 || T < 2 || T > 100 || c < 1 || c > 1e6) exit 1; next }
		NR <= n + 1 { within(1, 1e9); room += $2; if ($2 > 1e5) exit 1; next }
		NF != T || c > room { exit 1 }
		NR <= 2 * n + 1 { within(-10, 10); if ($1 > top) top = $1; next }
		NR <= 3 * n + 1 { within(-0.05, 0.05); next }
		NR <= 3 * n + 1 + n * (n - 1) / 2 { within(-0.025, 0.025); next }
		{ within(-0.06, 0.06); print (top > 5 ? "strong" : "weak") }'
}
varies() {
	for seed in 1 2 3 4 5 6 7 8 9 10 11 12; do shape_of "$seed"; done >shapes
	[ "$(wc -l <shapes)" -eq 12 ] && has shapes strong && has shapes weak
}
check "mixed instances keep to the bounds, and differ in their ranges" varies

is_chaotic() {
	"$TOOLS/generate" chaos "$1" | awk '
		NR == 1 { n = $1; T = $2; c = $3; next }
		NR <= n + 1 { room += $2; next }
		NR <= 2 * n + 1 { for (f = 1; f <= NF; f++) strong += $f >= -10 && $f <= -9.5 }
		END { exit !(n >= 50 && c == room && c <= 1e6 && strong == n * T) }'
}
for seed in 1 2 3; do check "chaos $seed is sold out, with every k near -10" is_chaotic $seed; done

# One buyer's echo adds 1e18 to its price and takes it away again. Only a long double keeps the price under it.
# swamped PRICE: the first buyer's, of 2,000,000 in all, so that each 2 of it are a point.
swamped() {
	printf '2 3 1\n%s 1\n%s 0\n0 0 0\n0 0 0\n0 0 0\n0 0 0\n0 0 0\n1e18 -1e18 0\n' "$1" $((2000000 - $1)) >swamped.in
	printf '1 0\n0 0\n0 0\n' >swamped.out
	gives 0 "$TOOLS/score" swamped.in swamped.out
}
warns() { swamped 3 && [ "$(cat out)" = 9999998 ] && has err "9999998 in double, and 10000000 in long double"; }
is_silent() { swamped 1 && [ "$(cat out)" = 9999999 ] && [ ! -s err ]; }
if [ "$(echo __LDBL_MANT_DIG__ | ${CC:-cc} -E -P - | xargs)" -gt 53 ]; then
	check "score warns when its precisions are two points apart" warns
	check "but not when they are one apart" is_silent
fi

for tool in generate score view bench; do check "$tool has -h" prints "usage: $tool" "$TOOLS/$tool" -h; done
check "a schedule can come on standard input" prints 9974318 "$TOOLS/score" example.in - <example.out
check "so can an instance" prints 9974318 "$TOOLS/score" - example.out <example.in
check "but not both" refuses 2 "only one of the files" "$TOOLS/score" - - <example.in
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
for two in 2.0 2. 2e0 1.99999999999999999999999; do
	invalid "a sale of $two" "2 2\\n1 $two\\n" "day 2, buyer 2 (an integer, in digits only), found"
done
invalid "a wrong total" '2 2\n1 3\n' "8 boxes are sold, but c is 7"
invalid "a total of one" '0 0\n1 0\n' "1 box is sold"
invalid "a short line" '2\n2 1 2\n' "line 1: expected the boxes of day 1, buyer 2, found the end of the line"
invalid "a long line" '2 2 1 2\n' "day 1 has more than 2 numbers"
invalid "a missing day" '5 2\n' "day 2, buyer 1 (a whole number from 0 to 65), found the end of the file"
invalid "an extra day" '2 2\n1 2\n0 0\n' "line 3: text after the last day"
check "a missing instance is named" refuses 2 "nowhere.in: No such file" "$TOOLS/score" nowhere.in example.out
check "a missing schedule is named" refuses 2 "nowhere.out: No such file" "$TOOLS/score" example.in nowhere.out
check "score refuses an unknown option" refuses 2 "unknown option '--all'" "$TOOLS/score" --all example.in
# shellcheck disable=SC2016 # the inner shell expands $0
check "score reports a failed write" refuses 2 "cannot write" sh -c '"$0" example.in example.out >/dev/full' "$TOOLS/score"
