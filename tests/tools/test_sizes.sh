#!/bin/sh
# make submit-check and make size-check, on sources of a known size with mocks for the compilers and the benchmark, and
# on stand-in solvers with the real ones.
. tests/support/common.sh
export COMPACT="${COMPACT:-$ROOT/build/plain/compact}"

# lines COUNT TEXT
lines() { awk -v count="$1" -v text="$2" 'BEGIN { while (count--) print text }'; }

mkdir tools build
printf '#!/bin/sh\n' >tools/generate
cat >tools/bench <<'END'
#!/bin/sh
echo "$*" >benched
{
	echo case,verdict,wall_s,score
	for case in build/submit-check/*; do
		case $case in *scarce*) result=${HARD_CASE:-3.700,9900000} ;; *) result=0.100,9999999 ;; esac
		echo "${case##*/},ok,$result"
	done
} >build/submit-check.csv
END
cat >compiler <<'END'
#!/bin/sh
for word; do
	case $word in *.c | *.cpp) cp "$word" "compiled.${word##*.}" ;; esac
done
END
chmod +x tools/generate tools/bench compiler

# submits STATUS [VARIABLE=VALUE]...
submits() {
	status=$1
	shift
	gives "$status" env CC=./compiler CXX=./compiler CPPFLAGS= PASTE= "$@" sh "$ROOT/tools/submit-check.sh"
}
# chooses FILE [VARIABLE=VALUE]: that file is built in both languages, and named at the end.
chooses() {
	file=$1
	shift
	submits 0 "$@" && cmp "$file" compiled.c && cmp "$file" compiled.cpp && has out "upload or paste $file" && [ ! -s err ]
}

lines 16384 ab >solution.c
check "65,536 bytes with CRLF are submitted as they are" chooses solution.c
lines 16384 'ab\r' >solution.c
check "also if they are saved with CRLF" chooses solution.c
{ lines 16383 ab && echo //a; } >solution.c
check "one more, and the compact copy is checked instead" chooses build/compact.c
{ lines 16383 ab && echo abc; } >solution.c
too_large() { submits 1 && has err "too large even without its comments" && lacks out ready; }
check "a file fails if its compact copy is too large" too_large

lines 4096 '\t\t\tab' >solution.c
check "a file that just fits with spaces for its tabs may be pasted" chooses solution.c
lines 4097 '\t\t\tab' >solution.c
needs_tabs() { submits 0 && has out "upload solution.c as a file" && has out "make submit-check PASTE=1"; }
check "one that does not is told what to do" needs_tabs
check "and that gives a copy to paste" chooses build/compact.c PASTE=1
for compiler in CC CXX; do check "a failed $compiler fails the check" submits 1 $compiler=false; done
check "solvers are timed one at a time" has benched "--jobs 1 "

hasty() { submits 1 HARD_CASE="$1,9900000" && has err "it uses only $1 s of the judge's 4" && lacks out ready; }
check "a budget left at a tenth of a second is not ready" hasty 0.104
check "nor one just under half of the judge's time" hasty 1.999
check "half of it is" submits 0 HARD_CASE=2.000,9900000
check "as is a solver that stops early only at the ceiling" submits 0 HARD_CASE=0.100,9999999

# with_headers STATUS [VARIABLE=VALUE]...: with real compilers, on a source whose first lines are on standard input.
mkdir "my headers"
: >"my headers/mine.h"
with_headers() {
	{ cat && echo 'int main(void) { return 0; }'; } >solution.c
	status=$1
	shift
	submits "$status" CC="${CC:-cc}" CXX="${CXX:-c++}" "$@"
}
# lacked INCLUDED [VARIABLE=VALUE]
lacked() {
	echo "#include $1" | with_headers 1 "${2:-PASTE=}" && has err "mine.h, which the judge lacks" && lacks out ready
}
check "a header of one's own is refused by its absolute path" lacked "\"$PWD/my headers/mine.h\""
check "also in angle brackets" lacked "<$PWD/my headers/mine.h>"
check "or found through CPPFLAGS" lacked "<mine.h>" "CPPFLAGS=-I'my headers'"
by_environment() {
	echo "#include <mine.h>" | with_headers 1 "C_INCLUDE_PATH=my headers" "CPLUS_INCLUDE_PATH=my headers"
}
check "or through the environment" by_environment
# only_if CONDITION STATUS [VARIABLE=VALUE]: the header is included on that condition, and one of the system's always.
only_if() {
	printf '#include <math.h>\n#if %s\n#include "%s"\n#endif\n' "$1" "$PWD/my headers/mine.h" | with_headers "$2" "${3:-PASTE=}"
}
check "or included only by C++" only_if "defined __cplusplus" 1
check "one that the judge's flag leaves out is no fault" only_if "!defined ONLINE_JUDGE" 0 CPPFLAGS=-DONLINE_JUDGE
check "and the verdict names that flag" has out "only if the judge too builds with -DONLINE_JUDGE"
check "one that the flag brings in is" only_if "defined ONLINE_JUDGE" 1 CPPFLAGS=-DONLINE_JUDGE

# The stand-in notes the shape of each case, and runs the script `solver` on it.
cp "$TOOLS/bench" "$TOOLS/generate" tools
cat >solution.c <<'END'
#include <stdlib.h>
int main(int argc, char **unused) { return system("sh solver") != 0; }
END
# Good schedules come from the real solver, on a work budget. Where the check asks for no score, any will do.
cat >sound <<END
cat >case.\$\$
awk 'NR == 1 { n = \$1; shape = \$0 } NR > 1 && NR <= n + 1 { room += \$2 } END { print shape, room }' case.\$\$ >>shapes
cached=schedule.\$(cksum <case.\$\$ | cut -d' ' -f1)
[ -e \$cached ] || sh late.sh <case.\$\$ >\$cached
cat \$cached
END
for case in "largest 1" "uniform 97" "glut 112"; do
	"$TOOLS/generate" "${case% *}" "${case#* }" >easy.in
	"$SOLUTION" --steps 300000 <easy.in >"schedule.$(cksum <easy.in | cut -d' ' -f1)"
done
# The limit is raised, because this machine may be busy, and each case is put down as taking the whole budget.
mv tools/bench tools/real
cat >tools/bench <<'END'
#!/bin/sh
tools/real $(echo "$*" | sed s/3.85/60/) || exit
awk -F, -v OFS=, 'NR == 1 { for (f = 1; f <= NF; f++) if ($f == "wall_s") at = f } NR > 1 { $at = 3.7 } 1' build/submit-check.csv >timed.csv
mv timed.csv build/submit-check.csv
END
chmod +x tools/bench
judges() { echo "$2" >solver && submits "$1" CC="${CC:-cc} -pipe" CXX="${CXX:-c++} -pipe"; }
check "a sound solver is ready, with an unused parameter and a flag in CC" judges 0 '. ./sound'
check "its warnings are shown" has err "unused"
has_edges() { awk '{ one += $1 == 1; two += $2 == 2; box += $3 == 1; all += $3 == $4 } END { exit !(one * two * box * all) }' shapes; }
check "it has met n = 1, T = 2, c = 1 and c = sum(L)" has_edges
no_search() { judges 1 'sh late.sh' && has err "it scores 0 on build/submit-check/largest.in" && lacks out ready; }
check "one that does not search is not" no_search
crashes() { judges 1 '. ./sound; ! grep -q "^1 " shapes' && has err "one-buyer.in: crashed" && lacks out ready; }
check "nor one that crashes on an edge" crashes

# The project's limits move with its solver, so this copy of the check has limits of its own.
cp -R "$ROOT/tools/tuning" .
sed 's/^MOST_CODE=.*/MOST_CODE=52000 LEAST_COMMENTS=9000 MOST_BYTES=65000 MOST_TUNABLES=55/' \
	"$ROOT/tools/size-check.sh" >size-check.sh

# A source at every one of those limits.
{
	printf '// ==== 1.\nstatic const double\n'
	awk 'BEGIN { for (t = 10; t < 64; t++) print "\tT" t " = 1" (t < 63 ? "," : ";") " // a, b; c = d" }'
	printf '\n\t// NOT = 1,\nenum {\n\tW = 2, // e\n};\n// ==== 2.\n\tLATER = 3;\n'
	lines 514 "$(printf '%099d' 0)"
	lines 1 "$(printf 'code%061d' 0)"
	lines 82 "$(printf '//%098d' 0)"
	lines 1 '//note567'
	lines 1 "$(printf '%3138s' '')"
} >full.c
measures() { sed "$2" full.c >solution.c && gives "$1" sh size-check.sh; }
at_limits() { measures 0 '' && [ "$(sed 's/^[^0-9]*\([0-9]*\).*/\1/' out | xargs)" = "52000 9000 65000 55" ]; }
check "a source at every limit passes" at_limits

# breaks SED-SCRIPT TEXT: that is its one fault.
breaks() { measures 1 "$1" && [ "$(cat err)" = "size-check: $2" ]; }
check "a byte more of code does not" breaks 's/^code/coded/; /^  /s/ //' "the code is over by 1"
check "nor a byte less of comments" breaks 's/note/not/' "the comments are short by 1"
check "nor a byte more in all" breaks 's/^  /   /' "the whole file is over by 1"
check "nor a tunable more" breaks 's/^code0000000/code/; s/^\/\/note567//; s/\/\/ NOT = 1,/V = 1, \/\/ abcdefghijklmnopq/; s/ \{20\}//' \
	"the tunables are over by 1"
check "nor a tunable without its comment" breaks 's/ \/\/ e$//; s/note/noteabcd/' \
	"these tunables have no comment on their line: W"
