#!/bin/sh
# report.sh LOG...: prints what the tests said, less the passes of the sanitized build, then the failures
# again, where a log that is cut short still shows them, and last the count.
exec awk '
	/^ok / { passed++ }
	/^FAIL / { failures[++failed] = FILENAME ": " substr($0, 6) }
	FILENAME !~ /sanitized/ { print; next }
	!/^ok / { print "sanitized: " $0 }
	END {
		for (at = 1; at <= failed; at++) print "failed in " failures[at]
		printf "%d passed, %d failed\n", passed, failed
		exit failed || !passed
	}' "$@"
