#!/bin/sh
# What tools/view says can still be won, against the optimum of small markets, which is found by enumeration.
. tests/support/common.sh
${CC:-cc} -D_DEFAULT_SOURCE "$ROOT/tests/tools/optimum.c" "$ROOT"/tools/rules/model.c "$ROOT"/tools/rules/files.c \
	"$ROOT"/tools/common/*.c -o optimum -lm
check "enumeration finds the known optimum of the example" prints 9983787 ./optimum example.in

# market SEED BUYERS DAYS BOXES LIMIT K: it has a generator of its own, which is the same in every awk.
market() {
	awk -v seed="$1" -v buyers="$2" -v days="$3" -v boxes="$4" -v limit="$5" -v k="$6" '
		function draw(low, high) { seed = seed * 16807 % 2147483647; return low + (high - low) * seed / 2147483647 }
		function lines(count, size, day) {
			while (count--) for (day = 1; day <= days; day++) printf "%.5f%s", draw(-size, size), day < days ? " " : "\n"
		}
		BEGIN {
			seed *= 1000003
			print buyers, days, boxes
			for (i = 0; i < buyers; i++) { price = int(draw(100, 10000)); print price, 1 + int(draw(limit / 2, limit)) }
			lines(buyers, k); lines(buyers, 0.05); lines(buyers * (buyers - 1) / 2, 0.025); lines(1, 0.06)
		}'
}

# list_gains SHAPE...: for a poor schedule of each of twelve markets, what can be won, and the page's estimate of that.
list_gains() {
	for seed in 1 2 3 4 5 6 7 8 9 10 11 12; do
		market "$seed" "$@" >small.in && sh late.sh <small.in >small.out && gives 0 "$TOOLS/view" small.in small.out || return 1
		estimate=$(sed -n 's/.*<b>About \([0-9,]*\) point.*/\1/p' out | tr -d ,)
		echo $(($(./optimum small.in) - $("$TOOLS/score" small.in small.out))) "${estimate:-0}"
	done >gains
}
never_over() { list_gains "$@" && awk '$2 > $1 { print; over++ } END { exit over || NR != 12 }' gains; }
finds_most() { awk '{ found += $1 ? $2 / $1 : 1 } END { if (found / NR < 0.9) { print found / NR; exit 1 } }' gains; }

# Buyers with a few boxes have all their rows tried. The others are steered, as in a market of real size.
while read -r kind shape; do
	# shellcheck disable=SC2086 # the shape is several words
	check "$kind: the estimate is never more than can be won" never_over $shape
	check "$kind: on average, it is at least nine tenths of that" finds_most
done <<'END'
coarse 3 3 7 6 10
nearly-sold-out 4 2 16 7 1
scarce 3 3 8 300 10
steered 2 3 20 60 1
END

# A market of real size cannot be enumerated, but nothing beats the ceiling, and the solver reaches that on this one.
"$TOOLS/generate" glut 1 >real.in
sh late.sh <real.in >real.out
nearly_all() { gives 0 "$TOOLS/view" real.in real.out && has out "<h1>Score 0" && has out "<b>About 9,999,"; }
check "in a large glut, it comes within 1,000 points of the ceiling" nearly_all
