# shellcheck shell=sh
# Part of tools/tune: the tunables of solution.c, and the build that takes them from its environment.
: "${tools:?}"

[ -r "$tools/../solution.c" ] || fail "cannot read $tools/../solution.c"
tunables=$(awk -f "$tools/tuning/tunables.awk" "$tools/../solution.c")

# names_of KIND: real, whole, or . for both.
names_of() { printf '%s\n' "$tunables" | awk -v kind="$1" '$2 ~ kind { print $1 }' | xargs; }

# value_of NAME
value_of() { printf '%s\n' "$tunables" | awk -v name="$1" '$1 == name { print $3 }'; }

# is_among WORD LIST
is_among() { case " $2 " in *" $1 "*) true ;; *) false ;; esac }

is_whole() { is_among "$1" "$(names_of whole)"; }

# build PROGRAM [WHOLE-SETTINGS]: from the copy of solution.c in the work folder.
build() {
	awk -v reals="$(names_of real)" -v wholes="${2:-}" -f "$tools/tuning/copy.awk" "$folder/solution.c" >"${folder:?}/copy.c"
	# shellcheck disable=SC2086 # lists of words
	${CC:-cc} ${CFLAGS:--O2} -o "$1" "$folder/copy.c" "$tools/tuning/environment.c" -lm ||
		fail "the tunable copy of solution.c does not build${2:+ with $2}"
}
