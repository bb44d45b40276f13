#!/bin/sh
# Saved runs: bench list, show and compare. run-a.csv, run-c.csv, run-d.csv and run-e.csv are in versions 1 to 4 of the
# format, and must never change.
. tests/support/common.sh
bench=$TOOLS/bench

check "a saved run opens" gives 0 "$bench" show run-a.csv --by n --by T --by supply --worst 2
check "a family has its mean, median, ceiling, failures and slowest" row "scarce 3 367.0 100.0 1 0 3.71"
check "a failed case counts as a zero" row "glut 2 5000005.0 5000005.0 0 1 5.00"
check "cases are grouped by n" row "up to 25 2 50.5"
check "cases are grouped by T" row "up to 50 2 500.5"
check "cases are grouped by supply" row "up to 128 1 1000.0"
check "the worst cases come last, worst first" [ "$(tail -n 2 out | cut -d' ' -f1 | xargs)" = "only-a scarce-1" ]

check "runs pair by name, whatever the order" prints "4 cases in common, 1 only in A" "$bench" compare run-a.csv run-b.csv
check "wins, ties and losses are counted" row "2 wins, 1 tie, 1 loss"
# The differences are 30, 20, 0 and -10: the margin is 3.1824 * sqrt(1000 / 3 / 4).
check "the mean difference has its interval" row "+10.0, 95% interval -19.1 to +39.1"
check "four mixed results are no clear difference" row "no clear difference"
check "a regression is a rise in loss, like the columns beside it" row 'odd, "é" name 10 20 +10'
check "the largest wins are listed too" [ "$(sed -n '/^largest wins/,$p' out | cut -d' ' -f1 | xargs)" = "largest scarce-1 scarce-2" ]

cp out clean
save_forms run-a.csv
reads_alike() { gives 0 "$bench" compare "$1" run-b.csv && cmp out clean; }
for form in $SAVED_FORMS; do check "a CSV saved as $form reads the same" reads_alike "run-a.csv.$form"; done

sed -E 's/,([^ ])/;\1/g; s/([0-9])\.([0-9])/\1,\2/g' run-a.csv >semicolons.csv
tr ';' '\t' <semicolons.csv >tabs.csv
{ echo 'sep=;' && cat semicolons.csv; } >hinted.csv
sed -E 's/([0-9])\.([0-9]+)/"\1,\2"/g' run-a.csv >quoted.csv
"$bench" show run-a.csv >clean
shows_alike() { gives 0 "$bench" show "$1.csv" && cmp out clean; }
for form in semicolons tabs hinted quoted; do check "a spreadsheet's CSV ($form) reads the same" shows_alike "$form"; done
sed '2s/;9000/;9.000/' semicolons.csv >thousands.csv
check "a thousands separator is not taken for a decimal mark" refuses 2 "no thousands separators" "$bench" show thousands.csv

scores_nothing() { sed "2s/ok/$1/" run-a.csv >edited.csv && gives 0 "$bench" show edited.csv && row "scarce-1 10000000"; }
for verdict in invalid crashed "over time"; do check "a row edited to $verdict scores 0" scores_nothing "$verdict"; done
check "a run in version 2 opens" prints 'label: first; "try"' "$bench" show run-c.csv
check "its runs are taken together" row "scarce-1 2000 1000 1000 3000"
check "a run in version 3 opens" prints "partial: 3 of 4 runs" "$bench" show run-d.csv
check "a case without repeats has no spread" row "third-2 100 - 100 100"
check "and no part in the mean spread" row "all 2 800.0 800.0 0 0 3.71 707.1"
check "nor has a run without them" prints "solver seeds: - in A, 1000.0 in B" "$bench" compare run-a.csv run-c.csv
check "a run in version 4 opens" prints "over memory" "$bench" show run-e.csv

# Each byte of the last row is a place where a write could have failed.
opens_when_cut() {
	size=$(sed '$d' "$1" | wc -c) whole=$(($(wc -c <"$1") - 1))
	while [ $((size += 1)) -lt "$whole" ]; do
		head -c "$size" "$1" >torn.csv
		prints "partial: 5 of 6" "$bench" show torn.csv && has err "line 7: the last row was cut short" || return 1
	done
}
for version in 3 5; do check "version $version opens wherever its last row is cut" opens_when_cut released-$version.csv; done

sed "s/cut/$(printf '\033[2J\302\233')/; s/third/&$(printf '\007')/g; s/solution/&$(printf '\033')/" run-d.csv >steering.csv
is_clean() { gives 0 "$bench" "$@" && has out '?[2J??' && [ "$(cat out err | LC_ALL=C tr -d ' -~\n' | wc -c)" -eq 0 ]; }
check "show prints no control code" is_clean show steering.csv
check "nor does a comparison" is_clean compare steering.csv steering.csv --by family
check "nor a ranking" is_clean compare steering.csv steering.csv steering.csv --by family

mkdir -p shelf/results/tuned
lists() { (cd shelf && "$bench" list); }
check "list says when no run is saved" prints "no run is saved" lists
sed 's|./solution|& --time 3|' run-d.csv >shelf/results/tuned/old.csv
cp run-a.csv shelf/new.csv
echo "not,results" >shelf/notes.csv
sed '2s/ok/fine/' run-a.csv >shelf/damaged.csv
touch -t 202401020304 shelf/results/tuned/old.csv
touch -t 202501020304 shelf/new.csv
is_listed() {
	gives 0 lists && [ "$(sed 1d out | xargs)" = \
		"2024-01-02 03:04 cut --time 3 2 0 800.0 results/tuned/old.csv (partial) 2025-01-02 03:04 - - 5 1 2000222.2 new.csv" ]
}
check "list gives each run's date, label, budget, cases, failures and mean loss, the newest last" is_listed
check "it names a damaged run, but no other file" [ "$(cut -d: -f1 err)" = damaged.csv ]

{ head -n 1 run-a.csv && awk 'BEGIN { for (i = 0; i < 40000; i++) printf "c%d,f%d,9,9,9,9,ok,%d,1,1,1\n", i, i / 20000, 1e7 - i }'; } >long
reads_long() { gives 0 "$bench" show long && row "f1 20000 29999.5" && row "all 40000 19999.5"; }
check "40,000 rows open" reads_long

# bad NAME SED-SCRIPT MESSAGE
bad() {
	sed "$2" run-a.csv >bad.csv
	check "$1 is refused" refuses 2 "$3" "$bench" compare bad.csv run-b.csv
}
bad "an empty CSV" d "bad.csv: the file is empty"
bad "a missing column" '1s/score/points/' "line 1: expected a comma-separated header with the column 'score'"
bad "a short record" '3s/,9000//' "line 3: expected 11 fields, found 10"
bad "a bad number" '2s/9999000/lots/' "line 2: expected a number"
bad "a bad verdict" '2s/ok/fine/' "found 'fine'"
bad "an open quote" '5s/name"/name/' "line 5: a quote is never closed"
bad "a repeated case" '3s/scarce-2/scarce-1/' "line 3: the case 'scarce-1' is listed twice"
bad "another instance of the same name" '2s/,80,/,81,/' "'scarce-1' is a different instance"
bad "a pair of runs with no case in common" 2,5d "no case in common"
check "a missing CSV is named" refuses 2 "nowhere.csv: No such file" "$bench" compare run-a.csv nowhere.csv
