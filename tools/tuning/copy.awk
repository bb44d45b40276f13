# Prints solution.c with its real tunables made variables, and listed for environment.c.
# `reals` has their names, and `wholes` new values for whole tunables, like "BEAM=4 LOTS=100".
BEGIN {
	for (count = split(wholes, settings); count > 0; count--) {
		split(settings[count], parts, "=")
		value[parts[1]] = parts[2] + 0 # which drops leading zeros, because 010 would be octal
	}
}
/^\/\/ ==== 1\./ { inside = 1 }
/^\/\/ ==== 2\./ { inside = 0 }
inside { sub(/^static const double/, "static double") }
inside && $2 == "=" && ($1 in value) { $0 = sprintf("\t%s = %.0f,", $1, value[$1]) }
{ print }
END {
	count = split(reals, names)
	print "const char *tuning_names[] = {"
	for (n = 1; n <= count; n++) print "\t\"" names[n] "\","
	print "\t0};\ndouble *tuning_values[] = {"
	for (n = 1; n <= count; n++) print "\t&" names[n] ","
	print "\t0};"
}
