#!/bin/sh
# Runs every test on the plain build and on the sanitized one, side by side, and counts the results.
# `make test` builds both first.
set -u
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 # unlike any status that a test expects

# suite BUILD SOLUTION TOOLS
suite() {
	for source in tests/test_*.c; do
		unit=build/$1/$(basename "$source" .c)
		"$unit" || echo "FAIL $unit exited with status $?"
	done
	for script in tests/test_*.sh; do
		SOLUTION=$PWD/$2 TOOLS=$PWD/$3 sh "$script" || echo "FAIL $script exited with status $?"
	done
}

suite plain solution tools >build/plain.log 2>&1 &
suite sanitized build/sanitized/solution build/sanitized >build/sanitized.log 2>&1
wait
cat build/plain.log
grep -v '^ok ' build/sanitized.log | sed 's/^/sanitized: /'
passed=$(cat build/plain.log build/sanitized.log | grep -c '^ok ')
failed=$(cat build/plain.log build/sanitized.log | grep -c '^FAIL ')
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
