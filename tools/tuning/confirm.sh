# shellcheck shell=sh
# Part of tools/tune: the command that tries a finding again. The best of many settings owes some of its lead to luck.

quoted() {
	case $1 in
	'' | *[!A-Za-z0-9_+=./,:@%-]*) printf "'%s'" "$(printf '%s' "$1" | sed "s/'/'\\\\''/g")" ;;
	*) printf '%s' "$1" ;;
	esac
}

# print_confirmation SETTINGS RUNS [BENCH-OPTION]... -- [SOLVER-ARGUMENT]...: a grid of just those settings, which are
# like "HEAT=2 BEAM=4", with seeds that were not used. They are those of the cases if these are generated, and the
# solver's in any event, of which no case had more than RUNS.
print_confirmation() {
	printf 'to confirm it on other seeds:\n%s %s' "$(quoted "$0")" "$(echo "$1" | tr '=' ' ')"
	used=$2 seeds=100 generated=yes solver_seed=1
	shift 2
	for word; do
		shift
		case ${skipped:-}$word in
		--) break ;;
		--seeds | --runs | --repeat | --baseline) skipped=$word= && continue ;;
		--seeds=*) seeds=$word ;;
		--runs=* | --repeat=* | --baseline=*) ;;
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
	awk -v first="$solver_seed" -v runs="$used" 'BEGIN { printf " --seed %.0f\n", first + runs + 1 }'
}
