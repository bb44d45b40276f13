#!/bin/sh
# Runs every test on the plain build and on the sanitized one, side by side, and counts the results.
# `make test` builds both first.
set -u
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 # unlike any status that a test expects

# run COMMAND...: a test that dies without naming a failure counts as one.
run() {
	log=$("$@" 2>&1) || case $log in *"FAIL "*) ;; *) echo "FAIL $* exited with an error" ;; esac
	printf '%s\n' "$log"
}

# suite BUILD SOLUTION TOOLS
suite() {
	for source in tests/test_*.c; do
		unit=build/$1/$(basename "$source" .c)
		run "$unit"
	done
	for script in tests/test_*.sh; do
		run env SOLUTION="$PWD/$2" TOOLS="$PWD/$3" sh "$script"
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
