#!/bin/sh
# tools/view.
. tests/common.sh

check "view has --help" prints "page.html" "$TOOLS/view" --help
check "the page gives the score" prints "Score 9974318" "$TOOLS/view" example.in example.out
check "the page gives the boxes used" has out "7 boxes go to 2 of 2 buyers"
check "a cell shows its values on hover" has out "buyer 2, day 1: 2 boxes, k 7.75, price 77 to 86.9753"
check "each buyer has two price paths" [ "$(grep -o '<polyline' out | wc -l)" -eq 4 ]
check "an error stands beside the one with no sales" has out "buyer 1 loses 5299 points (458.8 with no sales)"
check "the page loads nothing" lacks out 'http|src=|href=|url\(|<script'

printf '0 0\n7 0\n' >thrown.out
sed 's/-7.77477/-99/' example.in >thrown.in
check "a thrown, negative price is marked" prints "polyline class='thrown'" "$TOOLS/view" thrown.in thrown.out
sed 's/-7.77477/-1e9/' example.in >overflow.in
draws_overflow() { gives 0 "$TOOLS/view" overflow.in thrown.out && lacks out "='[^']*[ ,'-](nan|inf)[ ,][0-9]"; }
check "prices that overflow still have coordinates" draws_overflow

odd="<b> \"x\", 'y' &.out"
printf '2 <i>\n' >"$odd"
explains() { gives 1 "$TOOLS/view" example.in "$odd" && has out "Invalid schedule" && has out "day 1, buyer 2"; }
check "an invalid schedule shows its reason" explains
stays_text() { has out "&#60;b&#62; &#34;x&#34;, &#39;y&#39; &#38;.out" && lacks out '<b> |<i>'; }
check "markup in a name or a schedule stays text" stays_text
check "view names a missing file" refuses 2 "nowhere.out: No such file" "$TOOLS/view" example.in nowhere.out
