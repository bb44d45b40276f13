# `make` builds the solver and the tools. `make test` runs every test. README.md lists the rest.
CFLAGS ?= -O2
LDLIBS = -lm
STRICT = -std=c11 -D_DEFAULT_SOURCE -Wall -Wextra -Wconversion
SANITIZE = -O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

TOOLS = tools/generate tools/score tools/view tools/bench
SCORING = tools/common.c tools/text.c tools/model.c tools/files.c
generate_SOURCES = tools/generate.c tools/families.c tools/common.c
score_SOURCES = tools/score.c $(SCORING)
view_SOURCES = tools/view.c tools/charts.c $(SCORING)
bench_SOURCES = $(addprefix tools/,bench.c cases.c compare.c csv.c families.c pool.c process.c \
	results.c summary.c trial.c) $(SCORING)
TOOL_FILES = $(wildcard tools/*.c tools/*.h)

UNITS = $(patsubst tests/%.c,%,$(wildcard tests/test_*.c))
HARNESS = tests/harness.c tools/families.c $(SCORING)
UNIT_FILES = solution.c $(HARNESS) $(wildcard tests/*.h tools/*.h)
PROGRAMS = solution generate score view bench

.PHONY: all test bench microbench submit-check lint fuzz clean
all: solution $(TOOLS)

solution: solution.c
	$(CC) $(CFLAGS) -o $@ solution.c $(LDLIBS)

$(TOOLS): tools/%: $(TOOL_FILES)
	$(CC) $(STRICT) $(CFLAGS) -o $@ $($*_SOURCES) $(LDLIBS)

build/plain build/sanitized:
	mkdir -p $@

build/plain/test_%: tests/test_%.c $(UNIT_FILES) | build/plain
	$(CC) $(STRICT) $(CFLAGS) -o $@ $< $(HARNESS) $(LDLIBS)

build/sanitized/test_%: tests/test_%.c $(UNIT_FILES) | build/sanitized
	$(CC) $(STRICT) $(SANITIZE) -o $@ $< $(HARNESS) $(LDLIBS)

build/sanitized/solution: solution.c | build/sanitized
	$(CC) $(SANITIZE) -o $@ solution.c $(LDLIBS)

$(TOOLS:tools/%=build/sanitized/%): build/sanitized/%: $(TOOL_FILES) | build/sanitized
	$(CC) $(STRICT) $(SANITIZE) -o $@ $($*_SOURCES) $(LDLIBS)

test: all $(UNITS:%=build/plain/%) $(UNITS:%=build/sanitized/%) $(PROGRAMS:%=build/sanitized/%)
	@sh tests/run.sh

bench: all
	tools/bench $(ARGS)

build/plain/microbench: tools/microbench.c $(UNIT_FILES) | build/plain
	$(CC) $(CFLAGS) -o $@ tools/microbench.c tools/families.c tools/common.c $(LDLIBS)

microbench: build/plain/microbench
	@$<

submit-check: all | build/plain
	@sh tools/submit-check.sh

lint:
	@sh tools/lint.sh

fuzz: all
	@sh tests/fuzz/run.sh $(SECONDS)

clean:
	rm -rf build solution $(TOOLS)
