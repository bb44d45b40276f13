#!/bin/sh
# bench --resume.
. tests/support/common.sh
bench=$TOOLS/bench

mkdir cases
like_example cases/1.in cases/2.in cases/3.in
cat >noting <<'END'
#!/bin/sh
echo "$*" >>starts
cat example.out
END
chmod +x noting

# runs STATUS [OPTION]...
runs() {
	status=$1
	shift
	: >starts && gives "$status" "$bench" --folder cases --repeat 2 --csv run.csv --jobs 1 --limit 60 "$@" -- ./noting
}
started() { [ "$(wc -l <starts)" -eq "$1" ]; }
runs_in() { sed 1d "$1" | cut -d, -f1,12 | sort; }

check "with no file yet, --resume runs everything" runs 0 --resume
cp run.csv whole.csv
sed '3d; 6,7d' whole.csv >cut.csv
check "show says that a run is partial" prints "partial: 3 of 6 runs" "$bench" show cut.csv
check "so does compare" prints "partial: 3 of 6 runs" "$bench" compare whole.csv cut.csv
not_partial() { gives 0 "$bench" show whole.csv && lacks out partial; }
check "a whole one is not called so" not_partial

# completes FILE
completes() { cp "$1" run.csv && runs 0 --resume && started 3 && [ "$(runs_in run.csv)" = "$(runs_in whole.csv)" ]; }
check "--resume runs only what is missing" completes cut.csv
check "with the right seeds" [ "$(xargs <starts)" = "--seed 2 --seed 1 --seed 2" ]
check "the saved rows stay as they were" [ "$(head -n 4 run.csv)" = "$(cat cut.csv)" ]
check "the tables are of the whole run" row "all 3 25682.0"
nothing_left() { runs 0 --resume && started 0 && has err "6 of 6 runs saved"; }
check "a whole run has nothing to resume" nothing_left
more() { runs 0 --resume --repeat 3 && started 3 && sed '$d' run.csv | prints "partial: 8 of 9" "$bench" show -; }
check "but may be given more to do" more
save_forms cut.csv
for form in bom crlf unended; do check "a file saved as $form is resumed" completes "cut.csv.$form"; done

cut -d, -f1-21 cut.csv >third.csv
check "a file of version 3 is resumed" completes third.csv
check "and rewritten in the latest version" [ "$(head -n 1 run.csv)" = "$(head -n 1 whole.csv)" ]
check "with its results as they were" [ "$(head -n 4 run.csv | cut -d, -f1-21)" = "$(cat third.csv)" ]
check "and a note on what it did not record" has err "is of version 3, which records only programs"
{ cat cut.csv && sed -n '3s/...$//p' whole.csv | tr -d '\n'; } >torn.csv
check "a last row that was cut short is run again" completes torn.csv
check "with a note" has err "line 5: the last row was cut short"
linked() { cp cut.csv real.csv && ln -s real.csv link.csv && runs 0 --resume --csv link.csv && [ "$(wc -l <real.csv)" -eq 7 ]; }
check "a file is resumed through a link" linked
only_kept() {
	sed '4,7d' whole.csv >run.csv && runs 0 --resume --keep kept && has err "that was kept: tools/view kept/2.in kept/2.seed1.out"
}
check "it points only to a schedule that was kept" only_kept

beside() {
	runs 0 --beside './noting old' && sed '$d' run.beside.csv >less && mv less run.beside.csv &&
		runs 0 --beside './noting old' --resume && [ "$(cat starts)" = "old --seed 2" ] && has out "3 ties"
}
check "each solver beside resumes its own file" beside

# spares TEXT FILE [OPTION]...: it is refused, and the file stays as it is.
spares() {
	text=$1 file=$2
	shift 2
	cp "$file" run.csv && runs 2 --resume "$@" && has err "run.csv: cannot resume: $text" && started 0 &&
		cmp "$file" run.csv && [ ! -e run.csv.failed ]
}
check "another label is refused" spares "it has another --label" cut.csv --label other
check "so is another limit" spares "its --limit was 60" cut.csv --limit 50
check "and other runs" spares "these options do not choose 3 of its runs" cut.csv --repeat 1
sed 's|\./noting|./other|' cut.csv >other.csv
check "and another command" spares "it was made by another command" other.csv
for file in run-a.csv run-c.csv; do check "and the older $file" spares "it is in an older format" $file; done
tr , ';' <cut.csv >semicolons.csv
check "and a spreadsheet's copy" spares "another program has changed its columns" semicolons.csv
sed '3s/,[^,]*$//' cut.csv >damaged.csv
check "and a damaged row that is not the last" spares "line 3: expected 27 fields" damaged.csv
sed '3s|\./noting|./other|' cut.csv >mixed.csv
check "and the rows of two runs" spares "it has rows of several runs" mixed.csv
sed 's/-7.77477/-7.77478/' example.in >cases/2.in
check "and an edited instance" spares "the instance $(pwd -P)/cases/2.in has changed" cut.csv
echo >>noting
check "and another build" spares "it was made by another build" cut.csv
check "also in version 3" spares "it was made by another build" third.csv
check "--resume needs a file" refuses 2 "--resume needs the --csv" "$bench" --resume
