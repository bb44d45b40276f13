# `make` builds the solver and the tools. `make test` runs every test. README.md lists the rest.
ifdef NEVER_SET # GNU make skips this, and BSD make stops at it
.error This Makefile needs GNU make: run gmake
endif

CFLAGS ?= -O2
LDLIBS = -lm
STRICT = -std=c11 -D_DEFAULT_SOURCE -Wall -Wextra -Wconversion
SANITIZE = -O1 -g -DPORTABLE -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

TOOLS = tools/generate tools/score tools/view tools/bench
RULES = $(wildcard tools/common/*.c) $(addprefix tools/rules/,corner.c families.c files.c mixed.c model.c)
generate_SOURCES = tools/rules/generate.c $(RULES)
score_SOURCES = tools/rules/score.c $(RULES)
view_SOURCES = $(wildcard tools/page/*.c) $(RULES)
bench_SOURCES = $(filter-out %/microbench.c,$(wildcard tools/benchmark/*.c)) $(RULES)
TOOL_FILES = $(wildcard tools/*/*.c tools/*/*.h)

UNITS = $(patsubst tests/%.c,%,$(wildcard tests/test_*.c))
HARNESS = tests/harness.c $(RULES)
UNIT_FILES = solution.c $(HARNESS) $(wildcard tests/*.h tools/common/*.h tools/rules/*.h)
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

build/plain/microbench: tools/benchmark/microbench.c $(UNIT_FILES) | build/plain
	$(CC) $(CFLAGS) -o $@ $< $(RULES) $(LDLIBS)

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
