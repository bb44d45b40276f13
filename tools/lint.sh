#!/bin/sh
# Format, static analysis, and warning-free builds of solution.c in each language that a judge may offer.
set -eu
if [ $# -gt 0 ]; then
	echo "usage: make lint"
	echo "Runs clang-format, clang-tidy, cppcheck, shellcheck and the strict builds."
	[ "$1" = --help ] && exit 0 || exit 2
fi

STRICT="-Wall -Wextra -Wconversion -Wshadow -Werror"
DIALECT="-std=c11 -D_DEFAULT_SOURCE"
CPPCHECK="cppcheck --quiet --error-exitcode=1 --inline-suppr --std=c11 -U_WIN32"
CPPCHECK="$CPPCHECK --enable=warning,style,performance,portability"
# The analyser follows a function's paths until it has made this many nodes. solution.c gets the default of 225,000.
BRIEFLY="-Xclang -analyzer-config -Xclang max-nodes=40000"

list_builds() {
	for compiler in gcc clang; do
		echo "$compiler $STRICT -O2 -S -o /dev/null solution.c" # some warnings need the optimiser
		echo "$compiler $STRICT $DIALECT -Wstrict-prototypes -fsyntax-only" tools/*/*.c tests/*/*.c
		for standard in c99 c11; do
			echo "$compiler $STRICT -std=$standard -pedantic -Wstrict-prototypes -fsyntax-only solution.c"
		done
		for standard in c++11 c++20; do echo "$compiler $STRICT -x c++ -std=$standard -fsyntax-only solution.c"; done
	done
	echo "g++ $STRICT -pedantic -x c++ -std=c++11 -fsyntax-only solution.c"
	echo "clang $STRICT --target=aarch64-linux-gnu --sysroot=/usr/aarch64-linux-gnu -fsyntax-only solution.c"
}

# One command on each line, with the slow ones early.
list_checks() {
	echo "clang-tidy --quiet solution.c -- $DIALECT -fno-caret-diagnostics"
	echo clang-format --dry-run --Werror solution.c tools/*/*.[ch] tests/*/*.[ch]
	echo shellcheck -x .ci/run tools/tune tools/*.sh tools/*/*.sh tests/*/*.sh
	echo "$CPPCHECK solution.c"
	echo "$CPPCHECK --max-configs=1 --suppress=toomanyconfigs tools tests" # their only #if lines are those of solution.c
	list_builds
	for file in tests/*/*.c tools/*/*.c; do
		echo "clang-tidy --quiet $file -- $DIALECT -fno-caret-diagnostics $BRIEFLY"
	done
}

list_checks | xargs -L 1 -P "$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)" env
echo "lint is clean"
