# Lists the tunables in section 1 of solution.c, one to a line: its name, "real" or "whole", its value without
# spaces, and "commented" or "bare".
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
	print $1, kind, value, ($0 ~ /\/\/[ \t]*[^ \t\r]/ ? "commented" : "bare")
}
