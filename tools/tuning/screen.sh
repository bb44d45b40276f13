# shellcheck shell=sh
# Part of tools/tune: many tunables at once. bench --vary draws their values and estimates their effects.

# levels_around NAME: prints LOW,HIGH around its value, or nothing if that cannot be scaled. Between 0 and 1, its odds
# are scaled instead, so that a chance or a share stays one.
levels_around() {
	is_number "$(value_of "$1")" || return 0
	LC_ALL=C awk -v value="$(value_of "$1")" -v most="$(column_of "$1" 6)" -v factor="${factor:?}" '
		function scaled(by) { return value > 0 && value < 1 ? value * by / (value * by + 1 - value) : value * by }
		BEGIN {
			for (digits = 3; digits <= 15 && low == high; digits++) {
				low = sprintf("%." digits "g", scaled(1 / factor))
				high = sprintf("%." digits "g", value == most ? most : scaled(factor))
			}
			if (low != high) print low "," high
		}'
}

# A time limit is always better longer, until the judge's is passed.
default_names() {
	for name in $(names_of real); do
		case $name in *SECONDS*) levels='' ;; *) levels=$(levels_around "$name") ;; esac
		if [ -n "$levels" ]; then echo "$name"; else echo "tune: $name is left as it is" >&2; fi
	done
}

# Prints the options of bench that vary the tunables.
list_variation() {
	for name in ${names:-$(default_names)}; do
		! is_whole "$name" || fail "$name is a whole number, which a screen cannot vary: use a grid"
		levels=$(values_given "$name" | tr ' ' ,)
		[ -n "$levels" ] || levels=$(levels_around "$name")
		case $levels in
		*,*,*) fail "in a screen, $name takes two values or none" ;;
		*,*) echo "--vary TUNE_$name=$levels" ;;
		*) fail "in a screen, give $name two values: it is now $(value_of "$name")" ;;
		esac
	done
}

# run_screen [BENCH-OPTION]... -- [SOLVER-ARGUMENT]...
run_screen() {
	[ -n "${run_count:-}" ] || fail "a screen needs --runs N"
	variation=$(list_variation)
	[ -n "$variation" ] || fail "there is no tunable to vary"
	open_folder screen
	build "${folder:?}/build"
	# shellcheck disable=SC2086 # a list of plain words
	measure "$folder/build" $variation --csv "$folder/screen.csv" --label screen "$@"
	sed -e 's/^TUNE_\([^ ]*\)/\1     /' -e '/^suggested:/s/TUNE_//g' "$folder/tables"
	suggested=$(sed -n '/^suggested:/{s/^suggested: //;s/TUNE_//g;p;}' "$folder/tables")
	[ -z "$suggested" ] || print_confirmation "$suggested" "$run_count" "$@"
	exit "${status:?}"
}
