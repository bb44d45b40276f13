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
	"buyer 2 79.4% +20,382 too high 4 110" ]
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
