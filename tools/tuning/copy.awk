# Reads the list of tunables.awk and then solution.c, and prints a solver whose real tunables are variables. A function
# that runs before main sets them, through environment.c. `wholes` has new values for whole ones, like "BEAM=4 LOTS=9".
BEGIN {
	for (count = split(wholes, settings); count > 0; count--) {
		split(settings[count], parts, "=")
		whole[parts[1]] = parts[2] + 0 # which drops leading zeros, because 010 would be octal
	}
}

FNR == NR {
	if ($2 != "real") next
	real[$1] = 1
	setup = setup sprintf("\t%s = tuned_value(\"%s\", %s, %s, %s);\n", $1, $1, $3, $5, $6)
	next
}

/^\/\/ ==== 1\./ { inside = 1 }
/^\/\/ ==== 2\./ { inside = 0 }
inside && /^static const double[ \t\r]*(\/\/|$)/ { sub(/const /, "") }
inside && $2 == "=" && ($1 in real) { sub(/ = [^,;]*/, "") }
inside && $2 == "=" && ($1 in whole) { $0 = sprintf("\t%s = %.0f,", $1, whole[$1]) }

function without_reals(text,    done, word) {
	for (; match(text, /[A-Za-z0-9_]+/); text = substr(text, RSTART + RLENGTH)) {
		word = substr(text, RSTART, RLENGTH)
		done = done substr(text, 1, RSTART - 1) (word in real ? 1 : word)
	}
	return done text
}

# C allows no variable in the initialiser of a static, such as the table of moves. One that has a real tunable is
# therefore given a stand-in, and its true value with the tunables.
function print_static(text,    head, value) {
	head = substr(text, 1, index(text, "=") - 1)
	value = substr(text, length(head) + 1)
	if (head && without_reals(value) != value) {
		sub(/^static const/, "static", head)
		text = head without_reals(value)
		sub(/(\[[A-Za-z0-9_]*\])*[ \t\n]*$/, "", head)
		sub(/.*[^A-Za-z0-9_]/, "", head)
		setup = setup "\t{ __typeof__(" head ") tuned " value "__builtin_memcpy(&" head ", &tuned, sizeof tuned); }\n"
	}
	printf "%s", text
}

# A static that is no function is gathered, without its comments, up to the semicolon outside its braces.
gathered || (!inside && /^static [^(]*(=|\{[ \t\r]*$)/) {
	sub(/[ \t\r]*(\/\/.*)?$/, "")
	gathered = gathered $0 "\n"
	depth += gsub(/\{/, "{") - gsub(/\}/, "}")
	if (depth || !/;$/) next
	print_static(gathered)
	gathered = ""
	next
}

{ print }

END {
	print "double tuned_value(const char *name, double present, double low, double high);"
	print "void refuse_other_names(void);"
	print "__attribute__((constructor)) static void set_tunables(void) {\n" setup "\trefuse_other_names();\n}"
}
