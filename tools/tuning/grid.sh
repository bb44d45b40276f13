# shellcheck shell=sh
# Part of tools/tune: every combination of the given values, beside the solver as it is.

MOST_COMBINATIONS=25
MOST_REPEATS=1000 # that bench allows

# Prints each combination as one word, like HEAT=0.1,PATIENCE=50.
list_combinations() {
	combinations=,
	for name in ${names:?}; do
		values=$(values_given "$name") longer=''
		[ -n "$values" ] || fail "expected 1 to $MOST_COMBINATIONS values for $name, which is now $(value_of "$name")"
		for combination in $combinations; do
			for value in $values; do longer="$longer $combination,$name=$value"; done
		done
		combinations=$longer
		[ "$(echo "$combinations" | wc -w)" -le $MOST_COMBINATIONS ] ||
			fail "a grid has at most $MOST_COMBINATIONS combinations of values: for more, use --screen"
	done
	echo "$combinations" | sed 's/ ,,/ /g'
}

spaced() { echo "$1" | tr , ' '; }

# is_present COMBINATION: solution.c has those very values.
is_present() {
	for setting in $(spaced "$1"); do
		now=$(value_of "${setting%=*}")
		{ is_number "$now" && holds "${setting#*=}" == "$now"; } || return 1
	done
}

# write_launcher PATH COMBINATION: a script that runs the solver with those values. Only whole ones need another build.
write_launcher() {
	wholes='' exports=''
	for setting in $(spaced "$2"); do
		if is_whole "${setting%=*}"; then wholes="$wholes $setting"; else exports="$exports TUNE_$setting"; fi
	done
	program=${folder:?}/build$(echo "$wholes" | tr ' ' -)
	[ -e "$program" ] || build "$program" "${wholes# }"
	printf '#!/bin/sh\n%s exec %s "$@"\n' "${exports:+export$exports;}" "$program" >"$1"
	chmod +x "$1"
}

# better_in TABLES LABEL: the settings of the first in a ranking to be called better or, of two runs, that label if B is.
better_in() {
	awk -v only="$2" '
		/^verdict: B is better/ { print only; exit }
		/^[B-Z] [A-Z][A-Z0-9_]*=.*\) better$/ { sub(/ +[0-9.]+% .*/, ""); print substr($0, 3); exit }' "$1"
}

# measure_grid [BENCH-OPTION]... -- [SOLVER-ARGUMENT]...: one benchmark of all the combinations, which take each case in
# turn. The last is its solver, and the others go before the user's options, to run beside it.
measure_grid() {
	for combination in $last $others; do
		stem=$folder/$combination label=$(spaced "$combination")
		[ ${#combination} -le 200 ] || stem=$folder/$(echo "$combination" | cksum | tr ' ' -) # too long for a file's name
		write_launcher "$stem" "$combination"
		if [ "$combination" = "$last" ]; then
			solver=$stem && set -- --csv "$stem.csv" --label "$label" "$@"
		else
			set -- --beside "$stem" --beside-csv "$stem.csv" --beside-label "$label" "$@"
		fi
	done
	case $others in *=*) set -- --baseline A "$@" ;; esac
	write_launcher "$folder/unchanged" ''
	measure "$solver" --beside "$folder/unchanged" --beside-csv "$folder/unchanged.csv" --beside-label "$present" "$@"
}

# run_grid [BENCH-OPTION]... -- [SOLVER-ARGUMENT]...
run_grid() {
	combinations=$(list_combinations) others='' last=''
	for combination in $combinations; do is_present "$combination" || others="$last $others" last=$combination; done
	present="$(for name in $names; do printf '%s=%s ' "$name" "$(value_of "$name")"; done)(now)"
	[ -n "$last" ] || { echo "tune: nothing to compare: solution.c has ${present% *}" >&2 && exit; }
	open_folder "${names%% *}"
	measure_grid "$@"
	cat "$folder/tables"
	better=$(better_in "$folder/tables" "$(spaced "$last")")
	[ -z "$better" ] || print_confirmation "$better" $MOST_REPEATS "$@"
	exit "${status:?}"
}
