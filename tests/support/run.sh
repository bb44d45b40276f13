#!/bin/sh
# run.sh BUILD TEST: runs one test program or script on the plain or the sanitized build, and prints its lines.
# A test that dies without naming a failure, or that checks nothing, counts as a failure.
set -u
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 # unlike any status that a test expects
export SOLUTION="$PWD/solution" TOOLS="$PWD/tools" COMPACT="$PWD/build/$1/compact"
[ "$1" = plain ] || SOLUTION=$PWD/build/$1/solution TOOLS=$PWD/build/$1
unset MAKEFLAGS MFLAGS MAKELEVEL # a test's own make is no part of this one

test=$2
case $test in *.sh) set -- sh "$test" ;; *) set -- "$test" ;; esac
log=$("$@" 2>&1 </dev/null)
status=$?
[ -z "$log" ] || printf '%s\n' "$log"
has_line() { printf '%s\n' "$log" | grep -q "^$1 "; }
if has_line FAIL; then exit 0; fi
if [ "$status" -ne 0 ]; then echo "FAIL $test exited with status $status" && exit 0; fi
has_line ok || echo "FAIL $test checked nothing"
