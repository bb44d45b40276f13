#!/bin/sh
# The Makefile, make compact, the loop of the manual, and the tests' own exit status.
. tests/support/common.sh

shell_test() { (cd "$ROOT" && sh -c ". tests/support/common.sh; $1"); }
check "a shell test with a failure exits non-zero" gives 1 shell_test 'check one false; check two true'
check "so does one with no check" gives 1 shell_test :
check "or a check with no command" gives 1 shell_test 'check one'

cat >unit.c <<'END'
#include "harness.h"
static void checks_the_first(int seed) {
	if (seed == 1) CHECK(seed > 0);
}
int main(void) {
	for (int cases = 0; cases <= 2; cases++) run_test("unit", checks_the_first, cases);
	return test_status();
}
END
idle_cases() {
	${CC:-cc} -I "$ROOT/tests/support" unit.c "$ROOT/tests/support/harness.c" -o unit -lm && gives 1 ./unit &&
		[ "$(xargs <out)" = "FAIL unit (case 0 checked nothing) ok unit FAIL unit (case 2 checked nothing)" ]
}
check "a C test fails if it has no case, or a case with no check" idle_cases

without_ps() { (ps() { return 127; } && is_gone $$); }
check "is_gone does not pass for want of ps" gives 1 without_ps

check "lacks passes on a file without the pattern" lacks example.in x
check "but not on one with it" gives 1 lacks example.in '^47 '
check "nor on a missing file" gives 1 lacks nowhere x

stops_bsd_make() { cp "$ROOT/Makefile" . && ! bmake -n >out 2>&1 && grep -q 'line [0-9]*: This Makefile needs GNU make' out; }
if command -v bmake >/dev/null; then check "BSD make stops, and asks for GNU make" stops_bsd_make; fi

# Two mock compilers, which note their flags in `builds`.
mkdir mock
cp "$ROOT/Makefile" mock
cat >mock/first <<'END'
#!/bin/sh
echo "$0 $1" >>builds
touch solution
END
chmod +x mock/first
cp mock/first mock/second
takes_flags() {
	touch mock/solution.c && "${MAKE:-make}" -n -C mock solution CPPFLAGS=-DEARLY LDFLAGS=-Llate >out &&
		grep -q -- '-DEARLY .*-Llate .*solution.c' out
}
check "the solver is built with CPPFLAGS and LDFLAGS" takes_flags
tools_take_flags() {
	"${MAKE:-make}" -n -C "$ROOT" tools/score CPPFLAGS=-DEARLY LDFLAGS=-Llate >out &&
		grep -q -- '-DEARLY .*score.c$' out && grep -q -- '-Llate .*-o tools/score' out
}
check "so are the tools, again if those change" tools_take_flags
rebuilds() {
	touch -t 202001010000 mock/solution.c
	for setting in 'first -O2' 'first -O2' 'second -O2' 'second -O3' 'second -O3'; do
		[ ! -e mock/solution ] || touch -t 202101010000 mock/solution mock/build/compiler
		"${MAKE:-make}" -s -C mock solution CC="./${setting% *}" CFLAGS="${setting#* }" || return 1
	done
	[ "$(xargs <mock/builds)" = "./first -O2 ./second -O2 ./second -O3" ]
}
check "another compiler or other flags rebuild, and the same do not" rebuilds

# counted SCRIPT: what make test would print for this one test.
counted() { echo "$1" >test_one.sh && sh "$ROOT/tests/support/run.sh" plain test_one.sh >one.log && sh "$ROOT/tests/support/report.sh" one.log; }
counts() { gives "$1" counted "$2" && [ "$(tail -n 1 out)" = "$3" ]; }
check "passes are counted" counts 0 'echo ok a; echo ok b' "2 passed, 0 failed"
check "a failure is counted once" counts 1 'echo ok a; echo FAIL b; exit 1' "1 passed, 1 failed"
check "and named again, with its log" has out "failed in one.log: b"
check "a test that dies is a failure" counts 1 'echo ok a; exit 9' "1 passed, 1 failed"
check "so is one that checks nothing" counts 1 true "0 passed, 1 failed"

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

# The loop that opens the manual, with a make that does nothing. For the second run, its solver sells early, not late.
mkdir loop loop/tools
ln -s "$TOOLS/bench" "$TOOLS/view" loop/tools
cat >loop/solution <<'END'
#!/bin/sh
[ -e after.csv ] || exec sh ../late.sh
sh ../late.sh | sed '1!G; h; $!d'
END
chmod +x loop/solution
follow_manual() {
	{ echo 'make() { :; }' && awk '/^```/ { fences++; next } fences == 1' "$ROOT/tools/README.md"; } >loop.sh && (cd loop && sh -e ../loop.sh)
}
check "the loop of the manual runs as it is written" gives 0 follow_manual
check "and ends with a page" has loop/page.html "<h1>Score"
