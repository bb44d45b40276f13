#!/bin/sh
# The solver and the tools read instances alike: ordinary files as clean ones, and bad ones not at all.
. tests/support/common.sh

"$TOOLS/generate" uniform 10 >clean.in
"$SOLUTION" --steps 2000 <clean.in >clean.out
"$TOOLS/score" clean.in clean.out >clean.score

reads_alike() {
	gives 0 "$SOLUTION" --steps 2000 <"$1" && cmp out clean.out && mv err solver.err &&
		gives 0 "$TOOLS/score" "$1" clean.out && cmp out clean.score
}
reads_quietly() { reads_alike "$1" && [ ! -s err ] && [ ! -s solver.err ]; }

save_forms clean.in
tr ' ' '\t' <clean.in >clean.in.tabs
awk '{ for (f = 1; f <= NF; f++) if ($f !~ /^-/) $f = "+" $f } 1' clean.in >clean.in.plus
awk '{ for (f = 1; f <= NF; f++) $f = sprintf("%.11E", $f) } 1' clean.in >clean.in.exponents
sed 's/\.[0-9]*/&00000000000000/g' clean.in >clean.in.longer
sed -E 's/(\.[0-9]*[1-9])0+( |$)/\1\2/g; s/(^|[ -])0\./\1./g' clean.in >clean.in.shorter
for form in $SAVED_FORMS tabs plus exponents longer shorter; do
	check "an instance saved as $form reads as the clean one" reads_quietly "clean.in.$form"
done

warns() { reads_alike trailing.in && has err "warning: ignoring text" && has solver.err "warning: ignoring text"; }
{ cat clean.in && echo "the end"; } >trailing.in
check "text after the last value gets a warning" warns

{ cat example.in && awk 'BEGIN { for (i = 0; i < 200000; i++) print "" }' && echo more; } >far.in
warns_from_afar() { gives 0 "$SOLUTION" --steps 9 <far.in && has err "line 200010: warning"; }
check "trailing text far down a file gets the warning" warns_from_afar

# The writer keeps the pipe open until the schedule appears, or gives up and says so.
stays_open() {
	rm -f early.out gave-up
	# shellcheck disable=SC2094 # the writer watches for the output
	{ cat "$1" && { eventually [ -s early.out ] || touch gave-up; }; } | "$SOLUTION" --steps 2000 >early.out
	[ ! -e gave-up ] && cmp early.out clean.out
}
for form in crlf utf16le; do check "input as $form that stays open is solved at once" stays_open "clean.in.$form"; done

# The example never reaches the ceiling, so a fresh budget would end at 3.6 s or later.
# test_collapse.c checks the search that it gets, off the clock.
arrives_late() {
	{ sleep 2 && cat example.in; } | "$SOLUTION" --time 1.6 --verbose >late.out 2>log &&
		gives 0 "$TOOLS/score" example.in late.out && awk '/ s: polish/ { end = $1 } END { exit !(end > 0 && end < 3.4) }' log
}
check "input that arrives after the budget gets a valid schedule, and no fresh budget" arrives_late

both_refuse() { refuses 1 "$2" "$SOLUTION" <"$1" && refuses 2 "$2" "$TOOLS/score" "$1" example.out; }

# bad NAME SED-SCRIPT MESSAGE
bad() {
	sed "$2" example.in >bad.in
	check "$1 is refused" both_refuse bad.in "$3"
}
bad "an empty file" d "found the end of the"
bad "a cut file" 7,9d "line 6: expected eps (a finite number), found the end of the"
bad "a word" '4s/4.47474/four/' "line 4: expected k (a finite number), found four"
bad "a decimal comma" 's/\./,/g' "line 4: expected k (a finite number), found 4,47474 (use decimal points"
bad "nan" '6s/0.00047/nan/' "line 6: expected eps (a finite number), found nan"
bad "inf" '8s/0.00004/-inf/' "line 8: expected alpha (a finite number), found -inf"
bad "an overflowing number" '9s/0.00600$/1e999/' "line 9: expected beta (a finite number), found 1e999"
bad "hexadecimal" '4s/4.47474/0x10/' "found 0x10"
bad "a lone sign" '4s/4.47474/-/' "line 4: expected k (a finite number), found -"
bad "n over 100" '1s/.*/101 2 7/' "line 1: expected n (a whole number from 1 to 100), found 101"
bad "a huge T" '1s/.*/2 99999999999999999999 7/' "line 1: expected T (a whole number from 1 to 100)"
bad "a fractional limit" '3s/110/1.5/' "line 3: expected a limit L (a whole number"
bad "a negative price" '2s/47/-47/' "line 2: expected a price P (a whole number"
sed '1s/.*/2 2 181/' example.in >bad.in
check "c above the limits is refused" refuses 1 "line 3: expected a larger limit L (the limits must add up to c or more)" "$SOLUTION" <bad.in
check "the scorer refuses c above the limits" refuses 2 "line 1: expected c (at most the sum of limits, 180), found 181" "$TOOLS/score" bad.in example.out
for garbage in 273 '300 301' '357 273' 377 '376 376'; do
	{ for byte in $garbage; do printf '%b' "\\0$byte"; done && cat example.in; } >garbage.in
	check "a file that starts with the octal bytes $garbage is refused" refuses 1 "line 1: expected n" "$SOLUTION" <garbage.in
done
sed '6s/0.00047/four/' example.in >word.in
save_forms word.in
for form in cr crlf utf16le; do
	check "a refusal of input as $form names its line" refuses 1 "line 6: expected eps" "$SOLUTION" <"word.in.$form"
done
iconv -f UTF-8 -t UTF-16LE example.in >unmarked.in
check "UTF-16 without its mark is refused" both_refuse unmarked.in "(not plain text)"
check "an endless token is refused" both_refuse /dev/zero "line 1: expected n"
check "a read error is reported as one" refuses 1 "cannot read the input: Is a directory" "$SOLUTION" <.

survives() {
	"$SOLUTION" --steps 2000 <"$1" >out 2>err
	[ $? -le 1 ] || return 1
	"$TOOLS/score" "$1" "$1" >out 2>err
	[ $? -le 2 ]
}
for found in "$ROOT"/tests/fuzz/found/*; do
	[ ! -f "$found" ] || check "the fuzzer's $(basename "$found") does no harm" survives "$found"
done
