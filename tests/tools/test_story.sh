#!/bin/sh
# What tools/view says about levers, and about the causes of a loss, on markets that are made to measure.
. tests/support/common.sh

# draws INSTANCE SCHEDULE: both with / for a line end. `text` gets the page without its markup.
draws() {
	echo "$1" | tr / '\n' >made.in && echo "$2" | tr / '\n' >made.out &&
		gives 0 "$TOOLS/view" made.in made.out && sed 's/<[^>]*>//g' out >text
}
# says TEXT INSTANCE SCHEDULE
says() { draws "$2" "$3" && has text "$1"; }

# One buyer at 1000 with a limit of 9, over two days. It gains 5% on the first, which is 50,000 points.
# single BOXES K
single() { echo "1 2 $1/1000 9/$2/0.05 0/0 0"; }
check "a buyer with no boxes is told so" says "buyer 1 ends too high. It got no boxes." "$(single 0 '-5 -5')" 0/0
check "and a k that would help is not blamed" lacks text "Its k"
check "a buyer at its limit is told so" says "It is at its limit of 9 boxes." "$(single 9 '0 -1')" 9/0
check "a k of the wrong sign is blamed" says "Its k cannot move it the right way: on no day would one more box lower" \
	"$(single 1 '1 2')" 1/0
check "as are harmful sales, where another day would serve" \
	says "Its sales make it worse: without them it would lose 50,000 points." "$(single 1 '1 -0.5')" 1/0
check "and the buyer is told that it has enough boxes" \
	has text "It has enough boxes: about 1, on the right days, would cure it."
check "a weak k is blamed" says "Its k is too weak to lower it" "$(single 5 '-0.02 -0.02')" 5/0
check "one that is just strong enough is not" says "only part of the way" "$(single 5 '-0.03 -0.03')" 5/0
check "sales that go too far are blamed" says "ends too low. Its sales overshoot." "$(single 1 '-0.7 3')" 1/0
# The second day's factor is 2 - e, which turns over whatever the first day does.
turned_over() { says "buyer 1 ends too low." "$(single 5 '-1 -2')" 0/5 && lacks text "Its k cannot"; }
check "a negative factor turns over what an earlier k can do" turned_over

# At 1000 with a limit of 999, it gains 5% on the first day. With k = -1, 47 boxes on the second make that day's factor
# 2 - exp(0.047), and leave it 0.528 low. The second buyer's 100 boxes win 100 of the 1,000,000 prices, a point each.
# needy K [ALPHA]: the first buyer's k, and its push on the second.
needy() { echo "2 2 100/1000 999/999000 999/$1/0 -0.0010009/0.05 0/0.0001001 0/${2:-0 0}/0 0"; }
NEEDY="0 0/0 100"
check "a buyer is told the move that would cure it, and the score after it" \
	says "Moving 47 boxes from day 2 of buyer 2 to day 2 of this buyer wins 3 points, for a score of 9,999,952." \
	"$(needy '1 -1')" "$NEEDY"
check "the move is to the day that wins most" says "Moving 10 boxes from day 2 of buyer 2 to day 1" "$(needy '-5 -1')" "$NEEDY"
no_advice() { draws "$1" "$NEEDY" && has text "buyer 1 ends too high" && lacks text Moving; }
check "boxes that cannot help are not advised" no_advice "$(needy '1 1')"
check "nor those that win more where they are" no_advice "$(needy '1 -0.5')"
check "nor those whose push costs a later buyer more than they win" no_advice "$(needy '1 -1' '0 -3')"
check "a cure has its boxes, and their worth beside that of the worst box" \
	says "About 47 more boxes would cure it: 1.05 points a \
box. The worst box now sold wins 0.99 points, and the 47 that others would miss least average 1." "$(needy '1 -1')" "$NEEDY"
check "the table has them too" has out "<td>47</td><td>1.05</td></tr>"
check "and the place of that box" \
	has text "The worst box now sold, levers aside, is on day 2 of buyer 2, and wins 0.99 points."
check "what can be won comes first, as an estimate" \
	[ "$(grep -m 1 -A 1 '<h2>' out | sed 's/<[^>]*>//g; s/:.*//' | xargs)" = \
	"What can still be won About 3 points, or 5.8% of the loss, could still be won by moving boxes. \
This is an estimate that leaves out levers" ]
check "a cure that a weak k cannot finish is called partial" \
	says "and no full cure was found" "$(needy '1 -0.01')" "$NEEDY"
check "and where no move gains, the estimate says so" has text "Nothing was found that moving boxes could still win."
wrong_total() { draws "$(needy '1 -1')" "$NEEDY" && printf '0 0\n0 99\n' | gives 1 "$TOOLS/view" made.in - && lacks out Moving; }
check "an invalid schedule has no score to raise" wrong_total
check "and no estimate" lacks out "still be won"

# No k moves anything, and so only an echo can: each box of day 1 lowers a price by 1 on day 2. Buyer 1 ends 50 too high.
check "a cure may be an echo" says "Moving 50 boxes from day 2 of buyer 2 to day 1 of this buyer wins 50 points" \
	"2 2 100/1000 999/999000 999/0 0/0 0/0.05 0/0 0/0 0/-1 0" "$NEEDY"
check "and its cost is given" has text "About 50 more boxes would cure it: 1 point a box."
check "the day of the best echo is found" says "It has enough boxes: about 50, on the right days, would cure it." \
	"1 3 100/1000 999/0 0 0/0.05 0 0/-1 1 0" 0/0/100
check "a sold box is worth its echo" says "is on day 1 of buyer 2, and wins 2 points" \
	"2 2 100/1000 999/999000 999/0 0/0 0/0.05 0/0 0.0003/0 0/-2 0" "0 100/0 0"

# Every k is positive, and both prices end too high. Buyer 1 takes the surplus, and its swing happens to help buyer 2.
# surplus BOXES [K]: the second buyer's k on day 2
surplus() { echo "2 2 $1/1000000 9/1000000 9/1 2/1 ${2:-2}/0.001 0/0.01 0/-0.025 0/0 0"; }
check "sales that c forces are called so" \
	says "buyer 1 ends too high. Its sales are forced: c is 5, and the buyers can take no box \
without harm. It takes 5 boxes, and with none it would lose 500 points." "$(surplus 5)" "5 0/0 0"
check "and their buyer, which costs more than it wins, is no lever" \
	has text "no levers. No buyer wins later ones more than the 4,918 points \
of buyer 1, whose sales cost it 196,735 points."
check "forced sales on the wrong day are told so" \
	says "With the same boxes on other days, it would lose 197,235 points." "$(surplus 5)" "0 0/5 0"
unforced() { says "buyer 1 ends too high. Its k cannot" "$(surplus 5 0)" "5 0/0 0" && lacks text forced; }
check "sales are not forced if another buyer could take them" unforced
check "they are once it could take only some" \
	says "c is 12, and the buyers can take only about 9 boxes" "$(surplus 12 0)" "3 0/0 9"

# Makes each move that the page advises for a poor schedule, and has the scorer check what was promised.
is_confirmed() {
	"$TOOLS/generate" "$1" "$2" >real.in && sh late.sh <real.in >real.out && "$TOOLS/score" real.in real.out >before &&
		gives 0 "$TOOLS/view" real.in real.out || return 1
	sed -n 's/.*\(buyer [0-9]*\)<.a> ends too.*Moving/\1/p' out | tr -d , | tr -c '0-9\n' ' ' >moves
	while read -r to boxes from_day from to_day gain score; do
		awk "NR == $from_day { \$$from -= $boxes } NR == $to_day { \$$to += $boxes } 1" real.out >moved.out
		prints "$score" "$TOOLS/score" real.in moved.out && [ "$gain" -gt 0 ] && [ $((score - gain)) -eq "$(cat before)" ] || return 1
	done <moves
	[ -s moves ]
}
for family in scarce drift; do check "the scorer confirms every move advised on $family 3" is_confirmed $family 3; done

# bar CLASS: the top and the height of each bar of that class in the chart of k and sales.
bar() { sed -n "s/^<g><title>day.*<rect class='$1' x='[^']*' y='\([^']*\)' width='[^']*' height='\([^']*\)'.*/\1 \2/p" out | xargs; }
check "each day's k and sales are given" says "day 2: k -4, 1 box" "$(single 3 '2 -4')" 2/1
check "a positive k is drawn up, and a negative one down, to scale" [ "$(bar raises) / $(bar lowers)" = "22.0 14.0 / 36.0 28.0" ]
check "the sales are drawn under them, to scale" [ "$(bar sold)" = "82.0 42.0 103.0 21.0" ]

# Buyer 1 is sold half of its room on both days, and buyer 2 gains 0.1% by noise. pair K ALPHA
pair() { echo "2 2 3/1000000 3/1000000 0/$1/0 0/0 0/0.001 0/$2/0 0"; }
SALES="2 0/1 0"
# Its factors are 1.5 and 2/3, so it comes home. The first swing pushes buyer 2 by -0.002 * 500,000.
HOME_AGAIN="1.386294 -0.575364"
check "a low swing that brings a later buyer home is a lever" \
	says "buyer 1 goes to 1.5&#215; its first price, for 3 boxes, and wins later buyers 500 points" \
	"$(pair "$HOME_AGAIN" '-0.002 0')" "$SALES"
check "and its price is drawn as one, unlike that buyer's" [ "$(grep -o "polyline class='thrown'" out | wc -l)" -eq 1 ]
check "--lever draws it alone" prints "its price goes to 1.5&#215;, for 3 boxes" "$TOOLS/view" --lever made.in made.out
check "with the later buyers' loss without it and with it" grep -q "lose 500 points without it, .*>0 with it" out
check "the one as a bar of full height" has out " 153V58.0'"
check "and the other as a dot at home" has out " 153.0h0'"
check "as a file of its own" [ "$(head -n 1 out | cut -c 1-10)$(tail -n 1 out)" = "<svg xmlns</svg>" ]
check "--lever refuses an invalid schedule" refuses 1 "day 1, buyer 2" "$TOOLS/view" --lever made.in example.out
check "and one with no lever" refuses 2 "has no levers" "$TOOLS/view" example.in example.out --lever
check "the same swing is none if it pushes the wrong way" says "no levers" "$(pair "$HOME_AGAIN" '0.002 0')" "$SALES"
check "the buyer that it pushes is told so" says "Earlier buyers push it away: with no sales at all it would lose 500 points" \
	"$(pair "$HOME_AGAIN" '0.02 0')" "$SALES"
# Buyer 2 now has a box, on a day when it does nothing. idle_box K: what it could do on the other day.
idle_box() { echo "2 2 4/1000000 3/1000000 9/$HOME_AGAIN/0 $1/0 0/0.001 0/-0.002 0/0 0"; }
check "it is none if that buyer's own box would do as well" says "no levers" "$(idle_box -0.01)" "2 1/1 0"
check "but it is if the box would do only half" says "buyer 1 goes to" "$(idle_box -0.005)" "2 1/1 0"
check "a lever that swings down has its lowest price as its peak" says "buyer 1 goes to 0.5&#215;" \
	"$(pair '-0.810930 46' '0.002 0')" "$SALES"
check "a throw of any height is no lever if it pushes nobody" says "no levers" "$(pair '-12 0' '0 0')" "$SALES"

# A cheap first buyer stays out at 1.5 times its price, which costs it 500 points. The second is 4,995 points high. stray ALPHA
stray() { echo "2 2 2/1000 3/999000 0/1.386294 0/0 0/0 0/0.005 0/$1 0/0 0"; }
check "a lever that stays out is told so" \
	says "buyer 1 ends too high. It is a lever that does not come home. Its sales win later \
buyers 4,000 points, and cost it 500 points." "$(stray -110.5)" "2 0/0 0"
check "one that wins just more than it costs is a lever" says "wins later buyers 510.4 points" "$(stray -14.1)" "2 0/0 0"
check "one that wins just less is none" says "no levers" "$(stray -13.5)" "2 0/0 0"

# Buyer 1's three boxes bring it home and cure buyer 2. Buyer 3 could win far more with them, and has no other source.
# lender ALPHA [BOXES]
lender() { echo "3 2 ${2:-3}/1000 3/1000 0/1000000 9/$HOME_AGAIN/0 0/0 -0.0033/0 0/0.01 0/0.001 0/$1 0/0 0/0 0/0 0"; }
LENT="2 0 0/1 0 0"
spares_lever() {
	says "buyer 1 goes to" "$(lender -0.02)" "$LENT" && has text "would cure it" && lacks text "Moving|worst box"
}
check "no advice takes boxes from a lever, and none of its boxes is the worst" spares_lever
check "nor does the estimate take them" has text "Nothing was found"
not_cheapest() { says "2 more boxes would cure it" "$(lender -0.02 4)" "2 0 0/1 0 1" && lacks text "miss least"; }
check "nor do they count among those that others would miss least" not_cheapest
check "but the same boxes are taken if they push nobody" says "of buyer 1 to day 2 of this buyer" "$(lender 0)" "$LENT"

check "a cure of its own that helps a little by the way is no lever" \
	says "no levers. No buyer wins later ones more than the 47.5 points" \
	"2 2 2/1000000 3/1000000 0/-0.097580 0/0 0/0.05 0/0.001 0/0.0019 0/0 0" "2 0/0 0"

# crowd ALPHA: five buyers swing alike, and each pushes a sixth. The first does so by ALPHA, and the others by -0.001.
crowd() {
	five() { echo "$1/$1/$1/$1/$1/"; }
	echo "6 2 15/$(five '1000000 3')1000000 0/$(five "$HOME_AGAIN")0 0/$(five '0 0')0.02 0/$(five '0 0/0 0')$1 0/\
-0.001 0/-0.001 0/-0.001 0/-0.001 0/0 0"
}
CROWDED="2 2 2 2 2 0/1 1 1 1 1 0"
check "pushes that most buyers give make no lever" says "no levers" "$(crowd -0.001)" "$CROWDED"
one_lever() { says "buyer 1 goes to" "$(crowd -0.02)" "$CROWDED" && [ "$(grep -o '<li>' out | wc -l)" -eq 1 ]; }
check "a push far beyond theirs does" one_lever

check "a small number never has three decimals, which look like thousands" says "loses 1.66 points" "1 1 0/9 1/0/0.000001658/0" 0
one_number() { echo "1 1 1/5 1/0/0/0" | tr / '\n' >made.in && echo 1 0 >made.out && gives 1 "$TOOLS/view" made.in made.out; }
check "one of anything is singular" says "1 box goes to 1 of 1 buyer over 1 day" "1 1 1/1000000 1/0/0.000001/0" 1
check "so is one point" has text "buyer 1 loses 1 point ("
check "a line that is too long is refused" one_number
check "in the singular too" has out "more than 1 number<"
