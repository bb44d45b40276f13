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

reports() {
	solves scarce.in "$SOLUTION" --steps 40000 --verbose && has log "score: $(cat out)" &&
		has log "direct control" && has log "fine moves"
}
check "--verbose reports the stages, the moves and the true score" reports

for seconds in 0 0.001 0.1; do
	check "--time $seconds gives a valid schedule" solves largest.in "$SOLUTION" --time "$seconds"
done
# This case never reaches the ceiling, so the default budget would take 3.7 s.
"$TOOLS/generate" tiny 1 >endless.in
stopped_at() { solves endless.in "$SOLUTION" --time "$1" --verbose && awk '/ s: / { last = $1 } END { print last }' log; }
obeys_time() { awk -v early="$(stopped_at 0.05)" -v late="$(stopped_at 0.6)" 'BEGIN { exit !(early < 3.6 && late >= 0.59) }'; }
check "--time sets when the search stops" obeys_time
check "--help lists the options" prints "--steps N" "$SOLUTION" --help
check "so does -h" prints "--steps N" "$SOLUTION" -h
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
forecasts() { solves levers.in "$SOLUTION" --steps 60000 --verbose && has log "forecast of the plan, loss" && has log "levers, loss"; }
check "--verbose gives the plan's forecast beside its loss" forecasts

gives_up() { solves endless.in "$SOLUTION" --steps 5000 --verbose && has log "gives up: no buyer can be a lever" && has log "lever sets: 0 "; }
check "--verbose says why it does not plan" gives_up

# least_logged INPUT STEPS: the schedule is as good as the best stage that the log gives.
least_logged() {
	solves "$1" "$SOLUTION" --steps "$2" --verbose &&
		awk -v score="$(cat out)" '/ s: (direct control|levers|polish),/ { stages++; if (1e7 - score > $NF + 1) exit 1 } END { if (!stages) exit 1 }' log
}
"$TOOLS/generate" corner 106 >corner.in
check "no logged draft is dropped for its debt" least_logged corner.in 60000
check "nor on a budget that ends before the debt is paid" least_logged levers.in 20000

# calls_of COMMAND...: the names of its system calls on the largest case.
calls_of() { strace -o trace "$@" <largest.in >/dev/null && sed -n 's/(.*//p' trace | sort -u; }
plain_calls() {
	${CC:-cc} "$ROOT/tests/solver/plain_program.c" -o plain -lm && calls_of ./plain >allowed && has allowed read &&
		calls_of "$ROOT/solution" --steps 200000 >made && has made write && ! grep -vxFf allowed made
}
check "it makes only the system calls of a plain program" plain_calls
