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

quoted() {
	case $1 in
	'' | *[!A-Za-z0-9_+=./,:@%-]*) printf "'%s'" "$(printf '%s' "$1" | sed "s/'/'\\\\''/g")" ;;
	*) printf '%s' "$1" ;;
	esac
}

# confirming_options [BENCH-OPTION]... -- [SOLVER-ARGUMENT]...: the same, but with seeds that the screen has not seen.
# They are those of the cases if these are generated, and the solver's in any event.
confirming_options() {
	seeds=100 generated=yes solver_seed=1
	for word; do
		shift
		case ${skipped:-}$word in
		--) break ;;
		--seeds | --runs) skipped=$word= && continue ;;
		--seeds=*) seeds=$word ;;
		--runs=*) ;;
		--folder | --rerun) generated='' && printf ' %s' "$word" ;;
		*) printf ' %s' "$(quoted "$word")" ;;
		esac
		skipped=''
	done
	highest=$(echo "$seeds" | tr ,- '[\n*]' | sed 's/^00*\(.\)/\1/' | sort -n | tail -n 1)
	[ -z "$generated" ] || printf ' --seeds %s-%s' $((highest + 1)) $((highest + 20))
	printf ' --repeat 3 --'
	while [ $# -gt 0 ]; do
		if [ "$1" = --seed ] && [ $# -gt 1 ]; then solver_seed=$2 && shift; else printf ' %s' "$(quoted "$1")"; fi
		shift
	done
	awk -v first="$solver_seed" -v runs="${run_count:?}" 'BEGIN { printf " --seed %.0f\n", first + runs + 1 }'
}

# run_screen [BENCH-OPTION]... -- [SOLVER-ARGUMENT]...
run_screen() {
	[ -n "${run_count:-}" ] || fail "a screen needs --runs N"
	variation=$(list_variation)
	[ -n "$variation" ] || fail "there is no tunable to vary"
	open_folder screen
	build "${folder:?}/build"
	status=0
	# shellcheck disable=SC2086 # a list of plain words
	measure "$folder/build" $variation --csv "$folder/screen.csv" --label screen "$@" >"$folder/tables" || status=$?
	sed -e 's/^TUNE_\([^ ]*\)/\1     /' -e '/^suggested:/s/TUNE_//g' "$folder/tables"
	suggested=$(sed -n '/^suggested:/{s/^suggested://;s/TUNE_//g;s/=/ /g;p;}' "$folder/tables")
	[ -z "$suggested" ] || printf 'to confirm it on other seeds:\n%s%s%s\n' "$(quoted "$0")" "$suggested" "$(confirming_options "$@")"
	exit "$status"
}
