# Lists the tunables in section 1 of solution.c, one to a line: its name, "real" or "whole", its value without spaces,
# "commented" or "bare", the bound that it must be above, and the one that it may reach.
/^\/\/ ==== 1\./ { inside = 1; kind = "real" }
/^\/\/ ==== 2\./ { inside = 0 }
!inside { next }
/^enum/ { kind = "whole" }
/^static const double/ { kind = "real" }
/^[ \t]*[A-Z][A-Z0-9_]* = / {
	value = $0
	sub(/^[^=]*=/, "", value)
	sub(/([,;]|\/\/).*/, "", value)
	gsub(/[ \t\r]/, "", value)
	comment = $0 ~ /\/\/[ \t]*[^ \t\r]/ ? "commented" : "bare"
	low = value ~ /^(-|[0.]+$)/ ? "-1e308" : 0
	high = $1 ~ /_(ODDS|SHARE)$/ ? 1 : "1e308"
	print $1, kind, value, comment, low, high
}
