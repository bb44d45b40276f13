#!/bin/sh
# tools/tune --screen and bench --vary, on a stand-in solver with planted effects.
. tests/support/common.sh
bench=$TOOLS/bench

# Each box sold to the first buyer costs about a point, and the second takes the others. Its price tells the cases apart.
mkdir cases
for name in 1 2 3 4; do printf '2 1 1000000\n1000000000 1000000\n%s 1000000\n1\n0\n0\n0\n0\n0\n' $name >"cases/$name.in"; done

# With the argument "planted", ln(loss) rises by 0.4 from HEAT's low value to its high one, and falls by 0.2 with
# PATIENCE. The noise is uniform within 0.1, and one run in twenty loses a hundred times as much.
mkdir -p project/tools
cp -R "$ROOT/tools/tune" "$ROOT/tools/tuning" "$bench" project/tools
cat >project/solution.c <<'END'
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
// ==== 1. Tunables ====
static const double
	HEAT = 3,
	IDLE_1 = 2,
	IDLE_2 = 2,
	IDLE_3 = 2,
	IDLE_4 = 2,
	IDLE_5 = 2,
	IDLE_6 = 2,
	PATIENCE = 60,
	SHARE = 0.9,
	FULL_ODDS = 1,
	NOTHING = 0,
	MOST_SECONDS = 3.7;
enum {
	BEAM = 8,
};
// ==== 2. The rest ====
int main(int argc, char **argv) {
	unsigned long long noise = strtoull(argv[argc - 1], NULL, 10), stream = 0;
	if (scanf("%*d %*d %*d %*d %*d %llu", &stream) == 1) noise += 1000 * stream;
	for (int round = 0; round < 3; round++) noise = (noise ^ noise >> 29) * 0x9e3779b97f4a7c15;
	double level = 0.2 * (double)(noise >> 54) / 1024 + ((noise >> 30) % 20 ? 0 : log(100));
	if (!strcmp(argv[1], "planted")) level += (0.4 * log(HEAT / 3) - 0.2 * log(PATIENCE / 60)) / log(2.25);
	long boxes = lround(3000 * exp(level) - 100);
	return printf("%ld %ld\n", boxes, 1000000 - boxes) < 0;
}
END
tune=project/tools/tune

# covers NAME EFFECT: its interval holds that effect, and is less than 0.15 wide.
covers() { awk -v name="$1" -v effect="$2" '$1 == name { good = $5 < effect && effect < $7 && $7 - $5 < 0.15 } END { exit !good }' out; }

check "a screen runs" gives 0 "$tune" --screen --runs 160 --folder cases --limit 60 -- planted 'a b'
check "as many times as it is asked" has err "160 of 160 runs saved"
check "it finds an effect for the worse, despite runs that are far out" covers HEAT 0.4
check "and one for the better" covers PATIENCE -0.2
check "it suggests just those two" grep -qx "suggested: HEAT=2 PATIENCE=90" out
check "a share stays below 1" row "SHARE 0.857 0.931"
check "and one that is 1 goes no higher" row "FULL_ODDS 0.667 1 "
left_alone() { has err "NOTHING is left as it is" && has err "MOST_SECONDS is left as it is" && lacks out "NOTHING|SECONDS"; }
check "a zero and a time limit are left alone" left_alone
check "it ends with the command to confirm them, on other seeds" [ "$(tail -n 1 out)" = \
	"$tune HEAT 2 PATIENCE 90 --folder cases --limit 60 --repeat 3 -- planted 'a b' --seed 162" ]
tail -n 1 out >confirm
check "which runs" prints "B against A: 4 wins" sh confirm
check "show gives the effects of a saved screen" prints "suggested: TUNE_HEAT=2 " "$bench" show results/tune-screen-*/screen.csv

# confirms SETTINGS WORD...: that grid ends with the command to confirm those.
confirms() {
	settings=$1
	shift
	gives 0 "$tune" "$@" --folder cases --repeat 2 --limit 60 -- planted &&
		[ "$(tail -n 1 out)" = "$tune $settings --folder cases --limit 60 --repeat 3 -- planted --seed 1002" ]
}
check "a grid that finds a better value ends with such a command too" confirms "HEAT 2" HEAT 2
check "for the best of several" confirms "HEAT 1 PATIENCE 90" HEAT 2 1 9 PATIENCE 90
no_better() { gives 0 "$tune" "$@" --folder cases --repeat 2 --limit 60 -- planted && has out worse && lacks out confirm; }
check "one that finds a worse value does not" no_better HEAT 9
check "nor one that finds several" no_better HEAT 6 9

no_effect() { gives 0 "$tune" --screen --runs 160 --folder cases --limit 60 -- none && lacks out "suggested|confirm"; }
check "with no effects, it suggests nothing" no_effect
check "and says so" has out "no effect is clear"

named() { gives 0 "$tune" --screen HEAT PATIENCE 60 135 --factor 3 --runs 60 --folder cases --limit 60 -- planted; }
check "a screen may name its tunables" named
check "with a factor" row "HEAT 1 9 "
check "or with two values" row "PATIENCE 60 135 "
check "and varies no other" lacks out SHARE

# A stand-in for bench that only suggests.
printf '#!/bin/sh\necho "suggested: TUNE_HEAT=2"\n' >project/tools/suggesting
chmod +x project/tools/suggesting
other_cases() {
	mv project/tools/suggesting project/tools/bench &&
		prints "tune HEAT 2 --families scarce --seeds 32-51 --repeat 3 -- --time 1 --seed 58" \
			"$tune" --screen --seeds 31,1-9 --runs 50 --families scarce -- --seed 7 --time 1
}
check "too few runs are refused" refuses 2 "to vary 1 setting, --runs must be at least 22" "$tune" --screen HEAT --runs 21
check "a screen needs its runs" refuses 2 "needs --runs" "$tune" --screen HEAT
check "and real tunables" refuses 2 "BEAM is a whole number" "$tune" --screen BEAM --runs 50
check "a zero needs its two values" refuses 2 "give NOTHING two values" "$tune" --screen NOTHING --runs 50
check "a factor is above 1" refuses 2 "above 1, not '0.5'" "$tune" --screen --factor 0.5 --runs 50
check "generated cases are confirmed on other ones" other_cases

# shellcheck disable=SC2016 # the solver's shell expands these
varies() {
	gives "$1" "$bench" --folder cases --vary A=1,2 --vary "B=$2" --runs 24 --jobs 1 --csv run.csv --resume --limit 60 -- \
		sh -c 'echo "$A $B" >>seen; echo 0 1000000'
}
check "bench --vary runs" varies 0 -3,4
mirrored() { xargs -n 4 <seen | awk '$1 + $3 != 3 || $2 + $4 != 1 { bad = 1 } END { exit bad || NR != 12 }'; }
check "in pairs, whose second run has every setting the other way" mirrored
check "every combination occurs" [ "$(sort -u seen | xargs)" = "1 -3 1 4 2 -3 2 4" ]
check "each run's settings are saved" [ "$(sed '1d; s/.*"A=\(.*\) B=\([^"]*\)".*/\1 \2/' run.csv)" = "$(cat seen)" ]
check "equal losses are no effect" has out "no effect is clear"
other_values() { varies 2 -3,5 && has err "another --vary"; }
check "other values cannot be resumed" other_values
cut_short() { sed 23q run.csv | prints "too few pairs of runs to tell the effects apart: 11" "$bench" show -; }
check "a screen that was cut short says so" cut_short

# Of twelve pairs, eight differ by a factor of 3 and four by one of 100, half of them each way. The clip is then
# 1.345 / 0.6745 = 1.994 times ln 3, and two thirds are within it, so Huber's correction is 1 + 1/12 * 1/2 = 25/24.
# With Student's 2.201, the margin is 2.201 * 25/24 * sqrt((8 + 4 * 1.994^2) / 11) * 3/2 / sqrt(12) * ln 3 = 1.608.
{
	head -n 1 run-d.csv
	awk 'BEGIN { for (run = 0; run < 24; run++) {
		loss = (run + int(run / 2)) % 2 ? (run < 16 ? 2900 : 99900) : 900
		printf "c,f,9,9,9,9,ok,%d,1,1,1,%d,,,,,A=%d,,,,\n", 1e7 - loss, run, run % 2 } }'
} >worked.csv
check "an interval is Huber's, with his correction" prints "-1.608 to +1.608" "$bench" show worked.csv
check "--vary needs two numbers" refuses 2 "not 'A=1,1'" "$bench" --vary A=1,1 --runs 50
