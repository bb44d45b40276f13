#!/bin/sh
# bench --rerun, and the files that a benchmark must not write over.
. tests/support/common.sh
bench=$TOOLS/bench

cat >noting <<'END'
#!/bin/sh
echo "$*" >>arguments
exec sh late.sh
END
chmod +x noting
cp noting solution
mkdir one
cp example.in one/1.in

# runs OPTION...
runs() { rm -f arguments && gives 0 "$bench" --csv again.csv --jobs 1 --limit 60 "$@"; }

# reruns CASES OPTION...
reruns() {
	cases=$1
	shift
	runs "$@" && [ "$(sed 1d again.csv | cut -d, -f1 | xargs)" = "$cases" ]
}
# as_tiny: gives the rows of scarce-1, -2 and -3 the names and sizes of those tiny cases.
as_tiny() {
	sed -E -e 's/^scarce-1,[^o]*/tiny-1,tiny,1,3,1,5,/' -e 's/^scarce-2,[^o]*/tiny-2,tiny,2,2,6,20,/' \
		-e 's/^scarce-3,[^o]*/tiny-3,tiny,3,4,18,18,/'
}
sed '5,6d' run-a.csv | as_tiny >old.csv
check "--rerun takes the cases below the ceiling" reruns "tiny-1 tiny-2" --rerun old.csv
check "a run of version 1 has no command to mention" lacks err note
check "--rerun with --worst takes the worst" reruns "tiny-1" --rerun old.csv --worst 1
check "--rerun asks for a folder that was not recorded" refuses 2 "name it with --folder" "$bench" --rerun run-a.csv
sed 2,3d old.csv >perfect.csv
nothing_left() { gives 0 "$bench" --rerun perfect.csv && has err "none is below the ceiling"; }
check "--rerun says when nothing is left" nothing_left

# passes ARGUMENTS OPTION...: a rerun of saved.csv gives the solver these arguments, over all its runs.
passes() {
	arguments=$1
	shift
	runs --rerun saved.csv "$@" && [ "$(xargs <arguments)" = "$arguments" ]
}
runs --folder one --repeat 2 --csv saved.csv -- ./noting --seed 7 'a b'
check "--rerun finds a folder's files again" reruns "1.in 1.in" --rerun saved.csv
check "it uses the saved seeds, but not the saved command" passes "--seed 7 --seed 8"
check "it says how to use that command" has err "ending with: -- ./noting --seed 7 'a b'"
check "which then repeats the run" passes "--seed 7 a b --seed 8 a b" -- ./noting --seed 7 'a b'
check "without a note" lacks err note
check "--repeat asks for other seeds" passes "--seed 1 --seed 2 --seed 3" --repeat 3
check "so does another --seed" passes "--seed 8" -- ./noting --seed 8
sed 's/-7.77477/-7.77478/' example.in >one/1.in
check "an instance that has been edited is refused" refuses 2 "1.in is not the instance that saved.csv" "$bench" --rerun saved.csv
sed -e '3d' -e '4s/scarce-1/scarce-2/' run-c.csv | as_tiny >saved.csv
check "each case has its own seeds" passes "--seed 3 --seed 1"

sed "s|\./solution --time 3|touch ran $(printf '\033')[2K|" saved.csv >foreign.csv
only_shown() { runs --rerun foreign.csv && [ ! -e ran ] && has err "-- touch ran ?[2K"; }
check "a saved command is never run, and cannot steer the terminal" only_shown

# spares FILE OPTION...
spares() {
	file=$1
	shift
	cp "$file" before && refuses 2 "would overwrite" "$bench" "$@" && cmp before "$file"
}
ln -s old.csv link.csv
check "the file being rerun is not overwritten" spares old.csv --rerun old.csv --worst 1 --csv old.csv
check "nor under another name" spares old.csv --rerun ./old.csv --csv link.csv
# shellcheck disable=SC2094 # that is the mistake under test
check "nor from standard input" spares old.csv --rerun - --csv link.csv <old.csv
cp old.csv old.beside.csv
check "nor by a run beside" spares old.beside.csv --rerun old.beside.csv --csv old.csv --beside ./noting
check "an instance is not overwritten" spares one/1.in --folder one --csv one/1.in
check "nor is the solver" spares solution --folder one --csv solution
