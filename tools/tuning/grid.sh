# shellcheck shell=sh
# Part of tools/tune: every combination of the given values, beside the solver as it is.
: "${tools:?}"

MOST_COMBINATIONS=25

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

# stem_of COMBINATION: the path of its files, which are named after it unless that is too long.
stem_of() { if [ ${#1} -le 200 ]; then echo "${folder:?}/$1"; else echo "$folder/$(echo "$1" | cksum | tr ' ' -)"; fi; }

# write_launcher PATH COMBINATION: a script that runs the solver with those values. Only whole ones need another build.
write_launcher() {
	wholes='' exports=''
	for setting in $(spaced "$2"); do
		if is_whole "${setting%=*}"; then wholes="$wholes $setting"; else exports="$exports TUNE_$setting"; fi
	done
	program=$folder/build$(echo "$wholes" | tr ' ' -)
	[ -e "$program" ] || build "$program" "${wholes# }"
	printf '#!/bin/sh\n%s exec %s "$@"\n' "${exports:+export$exports;}" "$program" >"$1"
	chmod +x "$1"
}

# measure [BENCH-OPTION]... -- [SOLVER-ARGUMENT]...: one benchmark of all the combinations, which take each case in turn.
# The last is its solver, and so goes after the first --. The others run beside it.
measure() {
	last=${combinations##* } placed=''
	for word; do
		shift
		if [ "$word" != -- ] || [ -n "$placed" ]; then set -- "$@" "$word" && continue; fi
		set -- "$@" --beside "$folder/unchanged" --beside-csv "$folder/unchanged.csv" --beside-label "$present"
		for combination in ${combinations% *}; do
			stem=$(stem_of "$combination")
			set -- "$@" --beside "$stem" --beside-csv "$stem.csv" --beside-label "$(spaced "$combination")"
		done
		set -- "$@" --csv "$(stem_of "$last").csv" --label "$(spaced "$last")" -- "$(stem_of "$last")"
		placed=yes
	done
	"$tools/bench" "$@" >/dev/null
}

# run_grid [BENCH-OPTION]... -- [SOLVER-ARGUMENT]...
run_grid() {
	combinations=$(list_combinations)
	present="$(for name in $names; do printf '%s=%s ' "$name" "$(value_of "$name")"; done)(now)"
	open_folder "${names%% *}"
	write_launcher "$folder/unchanged" ''
	status=0 runs=$folder/unchanged.csv
	for combination in $combinations; do
		write_launcher "$(stem_of "$combination")" "$combination"
		runs="$runs $(stem_of "$combination").csv"
	done
	echo "tune: $present beside$combinations" >&2
	measure "$@" || status=$?
	if [ "$status" -gt 1 ] || [ ! -e "$folder/unchanged.csv" ]; then exit "$status"; fi # a rerun may have had nothing to do
	# shellcheck disable=SC2086 # lists of plain words
	"$tools/bench" compare $runs ${layout:-}
	exit "$status"
}
