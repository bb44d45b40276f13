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
check "as are the sales that it makes harmful" has text "Its sales make it worse: without them it would lose 50,000 points."
check "a weak k is blamed" says "Its k is too weak to lower it" "$(single 5 '-0.02 -0.02')" 5/0
check "one that is just strong enough is not" says "only part of the way" "$(single 5 '-0.03 -0.03')" 5/0
check "sales that go too far are blamed" says "ends too low. Its sales overshoot." "$(single 1 '-0.7 3')" 1/0
# The second day's factor is 2 - e, which turns over whatever the first day does.
check "a negative factor turns over what an earlier k can do" says "ends too low. Its sales make" "$(single 5 '-1 -2')" 0/5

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
wrong_total() { draws "$(needy '1 -1')" "$NEEDY" && printf '0 0\n0 99\n' | gives 1 "$TOOLS/view" made.in - && lacks out Moving; }
check "an invalid schedule has no score to raise" wrong_total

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
check "a throw of any height is no lever if it pushes nobody" says "no levers" "$(pair '-12 0' '0 0')" "$SALES"
check "a lever that stays out is told so" says "buyer 1 ends too high. It is a lever that missed its way home." \
	"$(pair '1.386294 0' '-0.002 0')" "$SALES"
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
