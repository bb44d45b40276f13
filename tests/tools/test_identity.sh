#!/bin/sh
# What identifies a run: it must hold while the run lasts and when it is resumed, and a comparison says where it differs.
. tests/support/common.sh
bench=$TOOLS/bench

mkdir cases venv
like_example cases/1.in cases/2.in cases/3.in cases/4.in
ln -s "$(command -v sh)" venv/sh

# A solver that runs the script `accident` on the third case, once.
cat >pristine <<'END'
if cmp -s - cases/3.in && [ ! -e happened ]; then touch happened && sh accident; fi
cat example.out
END

# begins STATUS ACCIDENT WORD...
begins() {
	status=$1
	echo "$2" >accident
	shift 2
	rm -f happened run.csv && cp pristine run.sh && echo 1 >settings && runs "$status" "$@"
}
runs() {
	status=$1
	shift
	gives "$status" "$bench" --csv run.csv --jobs 1 --limit 60 "$@"
}
has_rows() { [ "$(wc -l <run.csv)" -eq $(($1 + 1)) ]; }

# guards FILE WORD...: an edit of it stops the run, which can be resumed only once the edit is undone.
guards() {
	file=$1
	shift
	begins 2 "cp $file undone && { cat undone; echo; } >edited && mv edited $file" "$@" &&
		has err "$file changed during the run" && has_rows 2 && runs 2 --resume "$@" && has err "$file has changed" &&
		has_rows 2 && cp undone "$file" && runs 0 --resume "$@" && has_rows 4 && [ -z "$(find . -name '.bench*')" ]
}
check "a script is watched behind an interpreter's path" guards run.sh --folder cases -- /bin/sh run.sh
check "behind its options" guards run.sh --folder cases -- sh -e run.sh
check "behind a link to it" guards run.sh --folder cases -- venv/sh run.sh
check "and inside an sh -c" guards run.sh --folder cases -- sh -c 'true && sh run.sh'
check "so is a file of settings" guards settings --folder cases -- sh run.sh --config=settings
# shellcheck disable=SC2016 # the script expands it
echo 'sh pristine <"cases/$1.in" >/dev/null; cat "cases/$1.in"' >gen.sh
check "and a generator" guards gen.sh --generator 'sh -e gen.sh' --seeds 1-4 -- cat example.out
touched() { begins 0 'touch run.sh' --folder cases -- sh run.sh && has_rows 4; }
check "a file that is only touched stops nothing" touched
if [ -r /proc/self/stat ]; then
	check "nor does one of the kernel's" runs 0 --folder cases -- sh -c 'cat /proc/self/stat >&2; cat example.out'
fi

# logs WORD...: with a log that is there before, the run ends, and can be resumed.
logs() {
	echo earlier >log && begins 0 : --folder cases "$@" && has_rows 4 && has log entry && sed '$d' run.csv >less &&
		mv less run.csv && runs 0 --resume --folder cases "$@" && has_rows 4 && lacks err "note|changed"
}
# shellcheck disable=SC2016 # the scripts expand these
{
	echo 'echo entry >>"${1#*=}"; cat example.out' >appending
	echo 'echo entry $$ >"$1"; cat example.out' >replacing
	echo 'if cmp -s - cases/3.in; then echo entry >>"$1"; fi; cat example.out' >seldom
}
check "a log stops no run" logs -- sh appending log
check "nor as part of an option" logs -- sh appending --log=log
check "nor if each run replaces it" logs -- sh replacing log
check "nor inside an sh -c" logs -- sh -c 'echo entry >>log; cat example.out'
check "nor if only a later case writes it" logs -- sh seldom log
check "nor with several jobs" logs --jobs 4 -- sh seldom log
check "nor if only the solver beside writes it" logs --beside 'sh appending log' -- sh -c 'cat example.out' log
check "a script is still watched beside a log" guards run.sh --folder cases -- sh -c 'echo entry >>log; sh run.sh'

# under SETTING STATUS WORD...
under() { (export "${1?}" && shift && runs "$@"); }
# shellcheck disable=SC2016 # the script expands it
echo ': "${MODE:-}"; cat example.out' >moody
cut_short() { under "$1" 0 --folder cases -- sh moody && sed '$d' run.csv >less && mv less run.csv; }
resumes() { under "$1" "$2" --resume --folder cases -- sh moody; }
refused() { resumes "$1" 2 && has err "cannot resume: it was made $2 in its environment" && has_rows 3; }
cut_short TUNE_HEAT=0.5
check "a tunable's setting is saved" prints "environment: TUNE_HEAT=0.5" "$bench" show run.csv
check "and cannot be resumed under another value" refused TUNE_HEAT=0.6 "with TUNE_HEAT=0.5"
check "nor under none" refused OTHER=1 "with TUNE_HEAT=0.5"
check "but under the same" resumes TUNE_HEAT=0.5 0
cp run.csv hot.csv
mentioned() { runs 0 --rerun hot.csv -- sh moody && has err "hot.csv was made with TUNE_HEAT=0.5"; }
check "a rerun without it gets a note" mentioned
check "a comparison shows it" prints "by sh moody, with TUNE_HEAT=0.5" "$bench" compare hot.csv run.csv
check "and so does not call the runs alike" lacks out "have the same"
check "as it does two that are" prints "A and B have the same command, files and environment" "$bench" compare run.csv run.csv
cut_short MODE=secret
check "another variable counts if the solver spells its name" refused MODE=open "with another value of MODE"
check "but its value is not saved" lacks run.csv secret
cut_short OTHER=1
check "a setting that is new is refused too" refused TUNE_HEAT=1 "without TUNE_HEAT"
check "a variable that the solver never names is free" resumes OTHER=2 0

# budgeted FILE ARGUMENT...
budgeted() { file=$1 && shift && runs 0 --folder cases --csv "$file" "$@"; }
budgeted short.csv -- sh moody --time 1
budgeted same.csv -- sh moody --seed 4 --time 1.0
budgeted steps.csv --limit 50 -- sh moody --steps 900
check "a verdict says if the budgets are unequal" prints "difference, on unequal budgets" "$bench" compare short.csv steps.csv
check "and what they were" has out "the budgets differ: --time 1 in A, --steps 900 in B"
check "and the limits" has out "the time limits differ: 60 s in A, 50 s in B"
check "so does a ranking" prints "--time 1 in B, --steps 900 in C" "$bench" compare short.csv same.csv steps.csv
equal() { gives 0 "$bench" compare short.csv same.csv && lacks out "budgets|limits"; }
check "one budget in two spellings is equal" equal
