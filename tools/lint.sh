#!/bin/sh
# Format, static analysis, and warning-free builds of solution.c in each language that a judge may offer.
set -eu
if [ $# -gt 0 ]; then
	echo "usage: make lint"
	echo "Runs clang-format, clang-tidy, cppcheck, shellcheck and the strict builds."
	[ "$1" = --help ] && exit 0 || exit 2
fi

strictly() { "$@" -Wall -Wextra -Wconversion -Wshadow -Werror; }

check_builds() {
	for compiler in gcc clang; do
		for standard in c99 c11; do
			strictly "$compiler" -std=$standard -pedantic -Wstrict-prototypes -fsyntax-only solution.c
		done
		for standard in c++11 c++20; do strictly "$compiler" -x c++ -std=$standard -fsyntax-only solution.c; done
		strictly "$compiler" -O2 -S -o /dev/null solution.c # some warnings need the optimiser
		strictly "$compiler" -std=c11 -D_DEFAULT_SOURCE -Wstrict-prototypes -fsyntax-only tools/*/*.c tests/*.c tests/fuzz/*.c
	done
}

clang-format --dry-run --Werror solution.c tools/*/*.[ch] tests/*.[ch] tests/fuzz/*.[ch]
shellcheck -x .ci/run tools/tune tools/*.sh tests/*.sh tests/fuzz/*.sh
check_builds
cppcheck --quiet --error-exitcode=1 --inline-suppr --std=c11 --enable=warning,style,performance,portability \
	-j2 -U_WIN32 solution.c tools tests
printf '%s\n' solution.c tools/*/*.c tests/*.c tests/fuzz/*.c |
	xargs -P2 -I FILE clang-tidy --quiet FILE -- -std=c11 -D_DEFAULT_SOURCE -fno-caret-diagnostics
echo "lint is clean"
