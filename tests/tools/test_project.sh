#!/bin/sh
# The Makefile, the size check, make compact, and the tests' own exit status.
. tests/support/common.sh

failing_test() { (cd "$ROOT" && sh -c '. tests/support/common.sh; check one false; check two true'); }
check "a shell test with a failure exits non-zero" gives 1 failing_test

check "the README says which make it needs" has "$ROOT/README.md" "GNU make"
check "BSD make is told the same" has "$ROOT/Makefile" ".error This Makefile needs GNU make"

# counted SCRIPT: what make test would print for this one test.
counted() { echo "$1" >test_one.sh && sh "$ROOT/tests/support/run.sh" plain test_one.sh >one.log && sh "$ROOT/tests/support/report.sh" one.log; }
counts() { gives "$1" counted "$2" && [ "$(tail -n 1 out)" = "$3" ]; }
check "passes are counted" counts 0 'echo ok a; echo ok b' "2 passed, 0 failed"
check "a failure is counted once" counts 1 'echo ok a; echo FAIL b; exit 1' "1 passed, 1 failed"
check "a test that dies is a failure" counts 1 'echo ok a; exit 9' "1 passed, 1 failed"
check "so is one that checks nothing" counts 1 true "0 passed, 1 failed"

# checks_size STATUS LINES TEXT: of a solution.c made of such lines, with mocks for the compilers and the benchmark.
mkdir tools
printf '#!/bin/sh\n' >tools/bench
chmod +x tools/bench
checks_size() {
	awk -v lines="$2" -v text="$3" 'BEGIN { while (lines--) print text }' >solution.c
	gives "$1" env CC=true CXX=true sh "$ROOT/tools/submit-check.sh"
}
fits() { checks_size 0 13000 abc && has out "65000 of 65000" && [ ! -s err ]; }
check "65,000 bytes with CRLF fit" fits
too_large() { checks_size 1 21667 a && has out "65001 of 65000" && has err "too large with CRLF"; }
check "one more does not" too_large
only_warns() { checks_size 0 4097 '\t\t\tab' && has err "warning: too large if its tabs" && has out "ready to submit"; }
no_warning() { checks_size 0 4096 '\t\t\tab' && has out "65536 of 65536" && [ ! -s err ]; }
check "a file that fits only with its tabs gets a warning" only_warns
check "one that just fits without them gets none" no_warning
for compiler in CC CXX; do
	check "a failed $compiler fails the check" gives 1 env CC=true CXX=true $compiler=false sh "$ROOT/tools/submit-check.sh"
done

compact=$ROOT/build/compact.c
check "make compact writes build/compact.c" prints "build/compact.c: " "${MAKE:-make}" -s -C "$ROOT" compact
check "it has no comments or indentation" lacks "$compact" '^[[:blank:]]|^$|^/[/*]|[;,{] //'
"$TOOLS/generate" scarce 3 >levers.in
"$TOOLS/generate" cheap 1 >echoes.in
# solves_alike COMPILER...
solves_alike() {
	"$@" -O2 -Wall -Wextra -Werror "$compact" -o compact -lm || return 1
	for input in example.in levers.in echoes.in; do
		"$SOLUTION" --steps 40000 <$input >wanted && ./compact --steps 40000 <$input | cmp - wanted || return 1
	done
}
check "built as C, it gives the schedules of solution.c" solves_alike "${CC:-cc}"
check "and built as C++" solves_alike "${CXX:-c++}" -x c++
