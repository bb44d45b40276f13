#!/bin/sh
# The Makefile, the size check, and the tests' own exit status.
. tests/common.sh

failing_test() { (cd "$ROOT" && sh -c '. tests/common.sh; check one false; check two true'); }
check "a shell test with a failure exits non-zero" gives 1 failing_test

check "the README says which make it needs" has "$ROOT/README.md" "GNU make"
check "BSD make is told the same" has "$ROOT/Makefile" ".error This Makefile needs GNU make"

# too_large LINES TEXT MESSAGE
too_large() {
	awk -v lines="$1" -v text="$2" 'BEGIN { while (lines--) print text }' >solution.c
	gives 1 sh "$ROOT/tools/submit-check.sh" && has err "$3"
}
check "the size check counts CRLF" too_large 30000 x "too large with CRLF"
check "the size check counts tabs as four spaces" too_large 5000 '\t\t\t\t' "too large with CRLF and four spaces"
