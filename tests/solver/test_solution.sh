#!/bin/sh
# The solver's command line, and the limits of a judge.
. tests/support/common.sh

"$TOOLS/generate" scarce 16 >scarce.in
"$TOOLS/generate" largest 7 >largest.in
"$TOOLS/generate" uniform 10 >easy.in

# solves INPUT COMMAND...: the schedule is valid. It is left in `schedule`, and its score in `out`.
solves() {
	input=$1
	shift
	gives 0 "$@" <"$input" && mv out schedule && mv err log && gives 0 "$TOOLS/score" "$input" schedule
}

as_submitted() { solves easy.in "$SOLUTION" && [ ! -s log ] && lacks schedule '^ | $|  |[^0-9 ]'; }
check "with no arguments it prints a bare matrix and nothing on stderr" as_submitted

repeats() {
	solves scarce.in "$SOLUTION" --steps 40000 --seed 7 && mv schedule first &&
		solves scarce.in "$SOLUTION" --steps 40000 --seed 7 && cmp first schedule &&
		solves scarce.in "$SOLUTION" --steps 40000 --seed 8 && ! cmp -s first schedule
}
check "--steps repeats for one seed, and differs for another" repeats

# counts KIND: the log says that some were tried, and fewer kept.
counts() { awk -v kind="$1:" 'index($0, kind) == 1 && / tried, .* kept$/ && $3 > $5 && $5 > 0 { n++ } END { exit n != 1 }' log; }
reports() {
	solves scarce.in "$SOLUTION" --steps 40000 --verbose && has log "score: $(cat out)" &&
		has log "direct control" && counts "repaired moves"
}
check "--verbose reports the stages, the moves and the true score" reports

for seconds in 0 0.001 0.1; do
	check "--time $seconds gives a valid schedule" solves largest.in "$SOLUTION" --time "$seconds"
done
# This case never reaches the ceiling, so the default budget would take 3.7 s. test_collapse.c has a clock of its own,
# by which it checks the end exactly.
"$TOOLS/generate" tiny 1 >endless.in
obeys_time() {
	solves endless.in "$SOLUTION" --time 0.6 --verbose &&
		awk '/ s: polish/ { end = $1 } END { exit !(end >= 0.55 && end < 2.4) }' log
}
check "--time 0.6 ends the search after about that long" obeys_time
check "--help lists the options" prints "--steps N" "$SOLUTION" --help
check "-h lists the options" prints "--steps N" "$SOLUTION" -h
check "a file name gets told how to give the input" refuses 2 "give the input as < FILE" "$SOLUTION" example.in
check "an unknown option is refused" refuses 2 "unknown option '--fast'" "$SOLUTION" --fast
check "a missing value is refused" refuses 2 "--time needs a number" "$SOLUTION" --time
check "a fractional seed is refused" refuses 2 "--seed needs a whole number" "$SOLUTION" --seed 1.5

# shellcheck disable=SC2016 # the inner shell expands $0
{
	check "a failed write is an error" refuses 3 "cannot write" sh -c '"$0" --steps 9 <example.in >/dev/full' "$SOLUTION"
	# Sanitizers need far more memory, so this always runs the plain build.
	check "it runs in 1 MiB of stack and 128 MiB of address space" \
		solves largest.in sh -c 'ulimit -s 1024 && ulimit -v 131072 && exec "$0" --steps 200000' "$ROOT/solution"
}

# The reader of the pipe is gone before the input arrives.
closed_pipe() {
	{ eventually [ -e closed ] && cat example.in; } | { "$SOLUTION" --steps 9 2>err; echo $? >status; } | { exec <&-; : >closed; }
	has status 3 && has err "cannot write"
}
check "a closed output pipe gives status 3" closed_pipe

waits() {
	${CC:-cc} "$ROOT/tests/solver/impatient.c" -o impatient && { sleep 2 && cat example.in; } |
		./impatient "$SOLUTION" --steps 9 >schedule 2>used && [ "$(cat used)" -lt 300 ] && gives 0 "$TOOLS/score" example.in schedule
}
check "it waits for a non-blocking stdin without spinning" waits

"$TOOLS/generate" scarce 3 >levers.in
"$SOLUTION" --steps 150000 --verbose <levers.in >schedule 2>log
forecasts() { has log "the rounded plan, forecast" && has log "levers, loss"; }
check "--verbose gives the plan's forecast beside its loss" forecasts
variations() { counts "add variations" && counts "reroute variations" && grep -q '^drop variations: [1-9]' log; }
check "--verbose counts each kind of variation" variations

# The only buyer that can be a lever is the second: the first has one box, and the last pushes nobody.
awk 'BEGIN {
	print "3 8 700\n1000 1\n1000000 1000\n2000000 1000"
	split("0 -10 0 0 0 0.002 0 0 0.025 0", value)
	for (line = 1; line <= 10; line++)
		for (day = 1; day <= 8; day++) printf "%s%s", line == 9 && day % 2 ? -value[line] : value[line], day < 8 ? " " : "\n"
}' >one-lever.in
names_levers() { solves one-lever.in "$SOLUTION" --steps 60000 --verbose && [ "$(grep '^lever:' log | sort -u)" = "lever: buyer 2" ]; }
check "--verbose names the levers, counting from 1" names_levers

gives_up() {
	solves endless.in "$SOLUTION" --steps 5000 --verbose && has log "the empty plan, forecast" &&
		has log "no plan pays; the best, forecast" && has log "add variations: 0 tried, 0 kept" && lacks log '^lever'
}
check "--verbose gives the empty plan beside a best one that does not pay" gives_up

# least_logged INPUT STEPS: the schedule is as good as the best stage that the log gives.
least_logged() {
	solves "$1" "$SOLUTION" --steps "$2" --verbose &&
		awk -v score="$(cat out)" '/ s: (direct control|levers|polish),/ { stages++; if (1e7 - score > $NF + 1) exit 1 } END { if (!stages) exit 1 }' log
}
"$TOOLS/generate" corner 106 >corner.in
check "no logged draft is dropped for its debt" least_logged corner.in 60000
check "no logged draft is dropped when the budget ends before its debt is paid" least_logged levers.in 20000

# calls_of COMMAND...: the names of its system calls on the largest case.
calls_of() { strace -o trace "$@" <largest.in >/dev/null && sed -n 's/(.*//p' trace | sort -u; }
plain_calls() {
	${CC:-cc} "$ROOT/tests/solver/plain_program.c" -o plain -lm && calls_of ./plain >allowed && has allowed read &&
		calls_of "$ROOT/solution" --steps 200000 >made && has made write && ! grep -vxFf allowed made
}
if command -v strace >/dev/null; then
	check "it makes only the system calls of a plain program" plain_calls
fi
