#!/bin/sh
# report.sh LOG...: prints what the tests said, less the passes of the sanitized build, and then the count.
exec awk '
	/^ok / { passed++ }
	/^FAIL / { failed++ }
	FILENAME !~ /sanitized/ { print; next }
	!/^ok / { print "sanitized: " $0 }
	END { printf "%d passed, %d failed\n", passed, failed; exit failed || !passed }' "$@"
