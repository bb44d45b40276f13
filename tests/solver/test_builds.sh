#!/bin/sh
# solution.c as a judge may build it, and as a user may change it.
. tests/support/common.sh

"$TOOLS/generate" uniform 10 >easy.in
"$TOOLS/generate" scarce 3 >levers.in
printf '2 3 40\n10 20\n1000 20\n1e150 -1e150 1e150\n-1e150 1e150 1\n0 0 0\n0 0 0\n1 1 1\n0 0 0\n' >overflow.in

# honest PROGRAM INPUT STEPS: the score that it reports is the scorer's.
honest() {
	"$1" --steps "$3" --verbose <"$2" >schedule 2>log && gives 0 "$TOOLS/score" "$2" schedule &&
		has log "score: $(cat out)"
}
reaches_the_ceiling() { honest "$1" easy.in 2000000 && has out 9999999; }

portable() { ${CC:-cc} -O1 -DPORTABLE "$ROOT/solution.c" -o portable -lm && reaches_the_ceiling ./portable; }
check "the portable build reaches the ceiling" portable

fast_math() {
	"$1" -Ofast "$ROOT/solution.c" -o fast -lm && reaches_the_ceiling ./fast && honest ./fast levers.in 150000 &&
		honest ./fast overflow.in 5000
}
# Such a build assumes that no value is infinite or not a number.
fast_refuses() {
	for fault in 7,9d 's/\./,/g' '4s/4.47474/four/' '6s/0.00047/nan/' '9s/0.00600$/1e999/'; do
		sed "$fault" example.in >bad.in
		refuses 1 "(a finite number), found" ./fast --steps 9 <bad.in || { echo "with $fault" && return 1; }
	done
}
for compiler in gcc clang; do
	if command -v $compiler >/dev/null; then
		check "built with $compiler -Ofast, it reports the true score" fast_math $compiler
		check "built with $compiler -Ofast, it refuses bad numbers" fast_refuses
	fi
done

# schedule_with VARIABLE=VALUE
schedule_with() { env "$1" ./tunable --steps 60000 <levers.in | cksum; }
tunable() {
	CFLAGS='-O1 -DPORTABLE' "$ROOT/tools/tune" --build tunable && reaches_the_ceiling ./tunable &&
		[ "$(schedule_with TUNE_PATIENCE=1)" != "$(schedule_with UNRELATED=1)" ]
}
check "the tunable build solves, and heeds its environment" tunable

# Short races leave time for many passes. Were there no repeat, each model would get one.
passes_again() {
	TUNE_LONGEST_RACE=100 TUNE_HOPELESS=1e9 TUNE_FINE_LOSS=1e-9 TUNE_LEVER_GRACE=0.005 ./tunable --steps 400000 --verbose <levers.in >schedule 2>log &&
		[ "$(grep -c ' s: the empty plan' log)" -ge 3 ]
}
check "a pass that comes near the result is followed by another" passes_again

# extreme_values: each real tunable at a hundredth and at a hundred times its value, within its bounds.
extreme_values() {
	awk -f "$ROOT/tools/tuning/tunables.awk" "$ROOT/solution.c" |
		awk '$2 == "real" { print $1 "=" ($3 / 100 > $5 ? $3 / 100 : $3); print $1 "=" ($3 * 100 > $6 ? $6 : $3 * 100) }'
}
"$TOOLS/generate" scarce 16 >small.in
survives_extremes() {
	extreme_values >settings && has settings PATIENCE= || return 1
	while read -r setting; do
		env "TUNE_$setting" ./tunable --steps 6000 <small.in >schedule || { echo "with $setting" && return 1; }
		gives 0 "$TOOLS/score" small.in schedule || return 1
	done <settings
}
check "no value that a real tunable allows spoils the schedule" survives_extremes

# with_wholes VALUE NAME-PATTERN: solution.c with that value for those whole tunables.
with_wholes() { sed -E "s/^([[:blank:]]($2) = )[0-9]+,/\1$1,/" "$ROOT/solution.c" >wholes.c; }
least_wholes() {
	with_wholes 1 'RIVALS|MOST_LEVERS|WIDEST_BEAM|FIRST_SWEEPS' &&
		${CC:-cc} -O1 -DPORTABLE -fsanitize=bounds -fsanitize-undefined-trap-on-error wholes.c -o wholes -lm &&
		honest ./wholes levers.in 60000 && has log "the rounded plan"
}
check "every whole tunable may be 1" least_wholes
refused_at_zero() { with_wholes 0 "$1" && gives 1 "${CC:-cc}" -fsyntax-only wholes.c && has err TunablesAreInRange; }
for name in RIVALS MOST_LEVERS WIDEST_BEAM; do check "$name of 0 does not build" refused_at_zero $name; done

with_std() {
	printf '#include <algorithm>\n#include <functional>\n#include <iostream>\nusing namespace std;\n' |
		cat - "$ROOT/solution.c" | ${CXX:-c++} -x c++ -fsyntax-only -
}
check "it builds below 'using namespace std;'" with_std

# pasted FUNCTION NAME TABLE <SOURCE: with the README's function before that table, and its entry in it, unless the
# source has them already.
pasted() {
	awk -v wanted="$1" -v name="$2" -v table="$3" '
		FNR == NR && /^```/ { if (index(block, "bool " wanted "(")) code = block; block = ""; next }
		FNR == NR { block = block $0 "\n"; if (match($0, "[{]\"" name "\"[^}]*[}]")) entry = substr($0, RSTART, RLENGTH); next }
		index($0, wanted) { code = entry = "" }
		/^static .*struct/ { declaration = FNR }
		entry && index($0, "} " table "[] = {") == 1 { $0 = $0 entry ","; lines[declaration] = code lines[declaration] }
		{ lines[FNR] = $0 }
		END { for (line = 1; line <= FNR; line++) print lines[line] }' "$ROOT/README.md" -
}
# with_stage <SOURCE: with the README's stage above improve, and its call before the polish, unless it has them already.
with_stage() {
	awk 'FNR == NR && /^```/ { if (index(block, "void restart_stage(")) code = block; block = ""; next }
		FNR == NR { block = block $0 "\n"; if (match($0, /restart_stage[(]&[^;]*;/)) call = substr($0, RSTART, RLENGTH); next }
		/restart_stage/ { code = call = "" }
		/^void improve[(]/ { print code }
		/run_stage[(]"polish"/ { print call }
		{ print }' "$ROOT/README.md" -
}
pasted delay_move delay MOVES <"$ROOT/solution.c" | pasted swap_lever swap VARIATIONS | with_stage >changed.c
check "the README's new move, variation and stage build" "${CC:-cc}" -O1 -DPORTABLE changed.c -o changed -lm
with_delay() { reaches_the_ceiling ./changed && grep -q '^delay moves: [1-9]' log; }
check "the README's new move is tried" with_delay
with_swap() { honest ./changed levers.in 150000 && grep -q '^swap variations: [1-9]' log; }
check "the README's new variation is tried" with_swap
check "the README's new stage runs" has log " s: restart, loss"
