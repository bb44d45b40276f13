#!/bin/sh
# A mock solver for any instance: it fills the first buyers on the last day, and ignores its arguments.
exec awk '
	NR == 1 { buyers = $1; days = $2; left = $3; next }
	NR <= buyers + 1 { left -= boxes[NR - 1] = $2 < left ? $2 : left; next }
	{ exit }
	END { for (t = 1; t <= days; t++) for (i = 1; i <= buyers; i++) printf "%d%s", t < days ? 0 : boxes[i], i < buyers ? " " : "\n" }'
