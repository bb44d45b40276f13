#!/bin/sh
# run.sh [SECONDS]: fuzzes the readers under the sanitizers. Needs clang with libFuzzer.
set -eu
seconds=${1:-60}

# fuzz TARGET SOURCE...
fuzz() {
	target=$1
	shift
	mkdir -p "build/fuzz/$target.corpus" tests/fuzz/found
	cp tests/data/* "build/fuzz/$target.corpus"
	{ printf '\377\376' && iconv -t UTF-16LE tests/data/example.in; } >"build/fuzz/$target.corpus/wide"
	clang -g -O1 -D_DEFAULT_SOURCE -Dexit=fuzz_exit -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		"tests/fuzz/$target.c" tests/fuzz/trap.c "$@" -o "build/fuzz/$target" -lm
	"build/fuzz/$target" "build/fuzz/$target.corpus" -max_total_time="$seconds" -timeout=10 -close_fd_mask=2 \
		-verbosity=0 -print_final_stats=1 -artifact_prefix=tests/fuzz/found/
}

fuzz solver
fuzz tools tools/common/*.c tools/rules/model.c tools/rules/files.c tools/records/*.c tools/system/*.c
