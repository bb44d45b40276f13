#!/bin/sh
# tools/view.
. tests/support/common.sh

check "view has --help" prints "page.html" "$TOOLS/view" --help
check "the page gives the score" prints "Score 9,974,318" "$TOOLS/view" example.in example.out
check "the page gives the boxes used" has out "7 boxes go to 2 of 2 buyers"
check "a cell shows its values on hover" has out "buyer 2, day 1: 2 boxes, k 7.75, price 77 to 86.98"
check "each buyer has two price paths" [ "$(grep -o '<polyline' out | wc -l)" -eq 4 ]
check "an error stands beside the one with no sales" has out "buyer 1 loses 5,299 points (458.8 with no sales)"
check "the page loads nothing" lacks out "http|src=|href='[^#]|url\(|<script"

check "it opens with the supply" has out "sum(L)/c is 25.71"
check "it names the buyer with most of the loss first" [ "$(grep -m 1 '^<tr><td>' out | sed 's/<[^>]*>/ /g' | xargs)" = \
	"buyer 2 79.4% +20,382 too high 4 110 forced sales" ]
check "a price that ends low has a minus" has out "<td>-5,299</td><td>too low</td>"
check "a caption keeps its numbers apart" has out "<b>buyer 2</b><br>sold 4 of 110"
check "it says when there is no lever" has out "This schedule has no levers"

# Every coordinate is a plain number, and every link has its target.
is_sound() {
	grep -oE " (x|y|width|height|points|d|viewBox)='[^']*'" out >coordinates && lacks coordinates "='.*[^-0-9., MHh'].*'" &&
		sed -n "s/.*href='#\([^']*\)'.*/\1/p" out >links && [ -s links ] &&
		while read -r target; do has out "id='$target'" || return 1; done <links
}
check "the page is sound" is_sound

printf '0 0\n7 0\n' >thrown.out
sed 's/-7.77477/-99/' example.in >thrown.in
check "a multiple has its sign, and no separator" prints "class='end small'>-17343&#215;" "$TOOLS/view" thrown.in thrown.out
sed 's/-7.77477/-1e9/' example.in >overflow.in
draws_overflow() { gives 0 "$TOOLS/view" overflow.in thrown.out && is_sound; }
check "prices that overflow still have coordinates" draws_overflow

printf '2 2\n1 3\n' >over.out
draws_anyway() { gives 1 "$TOOLS/view" example.in over.out && has out "8 boxes are sold, but c is 7" && is_sound; }
check "a schedule whose only fault is its total is drawn under the reason" draws_anyway

odd="<b> \"x\", 'y' &.out"
printf '2 <i>\n' >"$odd"
explains() { gives 1 "$TOOLS/view" example.in "$odd" && has out "Invalid schedule" && has out "day 1, buyer 2" && lacks out "<svg"; }
check "an invalid schedule shows its reason" explains
stays_text() { has out "&#60;b&#62; &#34;x&#34;, &#39;y&#39; &#38;.out" && lacks out '<b> |<i>'; }
check "markup in a name or a schedule stays text" stays_text
check "view names a missing file" refuses 2 "nowhere.out: No such file" "$TOOLS/view" example.in nowhere.out

# ==== Two schedules

# cells BUYER [TABLE]: its row in the first table, or in another.
cells() { grep "^<tr><td><a href='#buyer-$1'" out | sed -n "${2:-1}s/<[^>]*>/ /gp" | xargs; }
printf '0 0\n2 5\n' >late.out
late=$("$TOOLS/score" example.in late.out)
compares() {
	gives 0 "$TOOLS/view" example.in example.out late.out && tr -d , <out >plain &&
		has plain "<h1>B scores $((9974318 - late)) points less than A"
}
check "two schedules open with the difference of their scores" compares
check "a buyer's row has its losses and boxes in both" [ "$(cells 2)" = "buyer 2 20,382 138,386 +118,004 4 5 +1" ]
check "the largest change comes first" [ "$(grep -m 1 -o "^<tr><td><a href='#buyer-[0-9]*" out | tr -cd 0-9)" = 2 ]
check "it is explained where it is worse, by its own sales" \
	has out "118,004 points more in B</b>, where it ends too low. That is \
mostly due to its own sales"
check "the changes are summed" has out "In B, 2 buyers lose 205,092 points more, and no buyer loses less."
check "that page is sound" is_sound
check "and loads nothing" lacks out "http|src=|href='[^#]|url\(|<script"
check "the other order gives the other verdict" prints "points more than A" "$TOOLS/view" example.in late.out example.out
cp example.out copy.out
same() {
	prints "A and B score the same" "$TOOLS/view" example.in example.out - <copy.out &&
		has out "they are the same schedule"
}
check "a schedule does not differ from itself, on standard input" same

# In A, buyer 1 swings out and home, and its push cures buyer 2. In B, buyer 3 has those boxes, and they do nothing.
echo "3 2 3/1000000 3/500000 0/500000 3/1.386294 -0.575364/0 0/0 0/0 0/0.002 0/0 0/-0.026245 0/0 0/0 0/0 0" | tr / '\n' >lever.in
printf '2 0 0\n1 0 0\n' >with.out
printf '0 0 0\n0 0 3\n' >without.out
check "boxes that go elsewhere are counted" \
	prints "3 boxes go to other buyers than in A" "$TOOLS/view" lever.in with.out without.out
check "a lost lever is marked" [ "$(cells 1 | cut -d' ' -f6-)" = "3 0 -3 A" ]
check "and listed, with what it won" [ "$(cells 1 2)" = "buyer 1 500 1.5&#215; 3 no lever 1&#215; 0" ]
check "the buyer that it cured blames the pushes" \
	has out "500 points more in B</b>, where it ends too high. That is mostly due to \
the pushes on it: with its sales of A, it would lose 500 points."

"$TOOLS/generate" short 4 >many.in
sh late.sh <many.in >many.late
sed '1!G; h; $!d' many.late >many.early
lists_all() {
	gives 0 "$TOOLS/view" many.in many.late many.early && has out "<summary>81 more buyers" &&
		[ -n "$(cells 93)" ] && is_sound
}
check "a long table is folded, but has every buyer" lists_all
overflows_too() { gives 0 "$TOOLS/view" overflow.in example.out thrown.out && has out "<td>overflow</td>" && is_sound; }
check "an overflow in one of two is named, and has coordinates" overflows_too

compares_anyway() {
	gives 1 "$TOOLS/view" example.in example.out over.out && has out "9,974,318 points less" &&
		has out "but c is 7" && is_sound
}
check "a wrong total scores 0, but is compared" compares_anyway
gives_reason() {
	gives 1 "$TOOLS/view" example.in "$odd" example.out && has out "day 1, buyer 2" && lacks out "<svg" && stays_text
}
check "any other invalid one gets its reason, as text" gives_reason
check "a missing second schedule is named" \
	refuses 2 "nowhere.out: No such file" "$TOOLS/view" example.in example.out nowhere.out
check "three schedules are refused" \
	refuses 2 "or three, INPUT, A and B" "$TOOLS/view" example.in example.out late.out late.out
check "as are two with --lever" refuses 2 "one schedule" "$TOOLS/view" --lever example.in example.out late.out
check "standard input twice" refuses 2 "only one of the files" "$TOOLS/view" example.in - -
check "and an option in the place of B" \
	refuses 2 "unknown option '--levers'" "$TOOLS/view" example.in example.out --levers
