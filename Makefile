# `make` builds the solver and the tools. `make test` runs every test. README.md lists the rest.
ifdef NEVER_SET # GNU make skips this, and BSD make stops at it
.error This Makefile needs GNU make: run gmake
endif

CFLAGS ?= -O2
LDLIBS = -lm
COMPILER = $(strip $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS))
STRICT = -std=c11 -D_DEFAULT_SOURCE -Wall -Wextra -Wconversion
SANITIZE = -O1 -g1 -DPORTABLE -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
# Lets gcc skip the parts of solution.c that a test never calls.
ONLY_USED = $(if $(findstring Free Software,$(shell $(CC) --version)),-fwhole-program)
# One more than the cores, because some tests mostly wait.
JOBS ?= $(shell echo $$(($$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1) + 1)))

TOOLS = generate score view bench
COMMON = $(wildcard tools/common/*.c)
RULES = $(COMMON) $(filter-out %/generate.c %/score.c,$(wildcard tools/rules/*.c))
generate_SOURCES = tools/rules/generate.c $(RULES)
score_SOURCES = tools/rules/score.c $(RULES)
view_SOURCES = $(wildcard tools/page/*.c) $(RULES)
bench_SOURCES = $(wildcard $(patsubst %,tools/%/*.c,benchmark report records system)) $(RULES)
compact_SOURCES = tools/compact/compact.c $(COMMON)
HARNESS = tests/support/harness.c $(RULES)
TOOL_HEADERS = $(wildcard tools/*/*.h)
UNIT_FILES = solution.c $(wildcard tests/solver/*.h tests/support/*.h tools/common/*.h tools/rules/*.h)

# $(call objects,BUILD,SOURCES): each source is compiled once for the plain build, and once for the sanitized one.
objects = $(2:%.c=build/$1/%.o)

.PHONY: all test test-logs bench microbench compact submit-check size-check lint fuzz clean always
.SECONDEXPANSION:
.DELETE_ON_ERROR:
.PRECIOUS: build/plain/%.o build/sanitized/%.o

all: solution $(TOOLS:%=tools/%)

# Whatever is compiled depends on this file, which changes only when the compiler or its flags do.
build/compiler: export COMPILER := $(COMPILER)
build/compiler: $(if $(subst |$(COMPILER)|,,|$(strip $(shell cat build/compiler 2>/dev/null))|),always)
	@mkdir -p $(@D)
	@printf '%s\n' "$$COMPILER" >$@

solution: solution.c build/compiler
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ solution.c $(LDLIBS)

build/sanitized:
	mkdir -p $@

build/plain/%.o: %.c $(TOOL_HEADERS) tests/support/harness.h build/compiler
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(STRICT) $(CFLAGS) -c -o $@ $<

build/sanitized/%.o: %.c $(TOOL_HEADERS) tests/support/harness.h build/compiler
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(STRICT) $(SANITIZE) -c -o $@ $<

$(TOOLS:%=tools/%) build/plain/compact: $$(call objects,plain,$$($$(@F)_SOURCES))
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(TOOLS:%=build/sanitized/%) build/sanitized/compact: $$(call objects,sanitized,$$($$(@F)_SOURCES))
	$(CC) $(SANITIZE) $(LDFLAGS) -o $@ $^ $(LDLIBS)

build/sanitized/solution: solution.c build/compiler | build/sanitized
	$(CC) $(CPPFLAGS) $(SANITIZE) $(LDFLAGS) -o $@ solution.c $(LDLIBS)

# ==== Tests: each writes a log of its own, so that make can run them beside the builds ====

UNITS = $(patsubst tests/solver/%.c,%,$(wildcard tests/solver/test_*.c))
SCRIPTS = $(basename $(notdir $(wildcard tests/*/test_*.sh)))
# These build what they test, so a second run would only repeat the first.
PLAIN_ONLY = test_project test_sizes test_builds
UNIT_LOGS = $(UNITS:%=build/sanitized/%.log) $(UNITS:%=build/plain/%.log)
PLAIN_LOGS = $(SCRIPTS:%=build/plain/%.sh.log)
SANITIZED_LOGS = $(patsubst %,build/sanitized/%.sh.log,$(filter-out $(PLAIN_ONLY),$(SCRIPTS)))

$(UNITS:%=build/plain/%): build/plain/%: tests/solver/%.c $(call objects,plain,$(HARNESS)) $(UNIT_FILES)
	$(CC) $(CPPFLAGS) $(STRICT) $(CFLAGS) $(ONLY_USED) $(LDFLAGS) -o $@ $< $(filter %.o,$^) $(LDLIBS)

$(UNITS:%=build/sanitized/%): build/sanitized/%: tests/solver/%.c $(call objects,sanitized,$(HARNESS)) $(UNIT_FILES)
	$(CC) $(CPPFLAGS) $(STRICT) $(SANITIZE) $(ONLY_USED) $(LDFLAGS) -o $@ $< $(filter %.o,$^) $(LDLIBS)

$(UNIT_LOGS): %.log: % always
	@sh tests/support/run.sh $(notdir $(@D)) $< >$@

$(PLAIN_LOGS): build/plain/%.log: all build/plain/compact always
	@sh tests/support/run.sh plain $(wildcard tests/*/$*) >$@

$(SANITIZED_LOGS): build/sanitized/%.log: all $(addprefix build/sanitized/,solution compact $(TOOLS)) always
	@sh tests/support/run.sh sanitized $(wildcard tests/*/$*) >$@

test-logs: $(UNIT_LOGS) $(SANITIZED_LOGS) $(PLAIN_LOGS)

test: all
	@$(MAKE) --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS)) test-logs
	@sh tests/support/report.sh $(sort $(UNIT_LOGS) $(PLAIN_LOGS) $(SANITIZED_LOGS))

# ==== Other commands ====

bench: all
	tools/bench $(ARGS)

build/plain/microbench: tools/microbench/microbench.c $(call objects,plain,$(RULES)) $(UNIT_FILES)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $< $(filter %.o,$^) $(LDLIBS)

microbench: build/plain/microbench
	@$<

build/compact.c: solution.c build/plain/compact
	build/plain/compact solution.c >$@

compact: build/compact.c
	@echo "$<: $$(($$(wc -c <$<))) bytes, or $$(($$(wc -c <$<) + $$(wc -l <$<))) with CRLF"

submit-check: all build/plain/compact
	@sh tools/submit-check.sh

size-check: build/plain/compact
	@sh tools/size-check.sh

lint:
	@sh tools/lint.sh

fuzz: all
	@sh tests/fuzz/run.sh $(SECONDS)

clean:
	rm -rf build solution $(TOOLS:%=tools/%)
