#!/bin/sh
# The program behind make compact, on each trap of C's syntax. test_project.sh tries it on solution.c.
. tests/support/common.sh
compact=${COMPACT:-$ROOT/build/plain/compact}

# becomes SOURCE RESULT: both are formats for printf.
# shellcheck disable=SC2059
becomes() { printf "$1" >source.c && printf "$2" >wanted.c && gives 0 "$compact" source.c && cmp out wanted.c; }
stays() { becomes "$1" "$1"; }

check "comments, indentation and empty lines go" becomes '/* a\n b */\n\n\tint a;  // c\n  int\t b;' 'int a;\nint b;\n'
check "a comment keeps tokens apart" becomes 'a/**/b -/*/ */- //*\nc / *d /***/;\n' 'a b - -\nc / *d ;\n'
check "strings stay whole" stays 'f("//  /*\t", "\\"/*", "*/");\n'
check "a string may end in a backslash" becomes '"\\\\" // "\n' '"\\\\"\n'
check "a quote may be a character" becomes "'\"' /* \" */ '\\\\'' // '\n'//'\n" "'\"' '\\\\''\n'//'\n"
check "an apostrophe may separate digits" becomes "1'000 // one\nu8'/' // two\n" "1'000\nu8'/'\n"
check "a name that ends in R starts no raw string" becomes 'STR"(" // )"\n' 'STR"("\n'
check "as in a format of inttypes.h" stays 'printf("%%"PRIuPTR"\\n", p);\n'
check "an unpaired quote ends with its line" becomes "#error don't\n\tx // y\n" "#error don't\nx\n"
check "directives keep their lines and their spaces" \
	becomes '  #  define A/**/(x)\n#define B(x) 1 /* a\nb */ + x\ny\n' '# define A (x)\n#define B(x) 1 + x\ny\n'
check "continued lines are joined" becomes '#define A \\\n\t1 \\ \n\n\tin\\\nt "a\\\n  b"\n' '#define A 1\nint "a  b"\n'
check "a comment may be continued, or split" becomes 'a // b \\\nc\nd /\\\n* e *\\\n/ f\n' 'a\nd f\n'
check "an empty file stays empty" stays ''

printf 'a /* b\n c */ "// d" // e\n' >source.c
only_comments() { gives 0 "$compact" --comments source.c && [ "$(tr '\n' '|' <out)" = '/* b| c */|// e|' ]; }
check "--comments prints what is left out" only_comments

printf '#define A \\\n\t"x\\\n y" // z \\\nw\n\tA\n' >lines.c
save_forms lines.c
reads_alike() { gives 0 "$compact" "$1" && [ "$(tr '\n' '|' <out)" = '#define A "x y"|A|' ]; }
for form in bom crlf cr utf16le unended; do check "a source saved as $form gives the same" reads_alike "lines.c.$form"; done

printf 'a\n/* b\nc\n' >open.c
check "an open comment is refused" refuses 2 "open.c: line 2: a comment is never closed" "$compact" open.c
printf 'R"(a\n' >open.c
check "so is a raw string, which C lacks" refuses 2 "line 1: a raw string is C++" "$compact" open.c
printf 'a\nb = u8R"(c)";\n' >open.c
check "with any prefix" refuses 2 "line 2: a raw string is C++" "$compact" open.c
check "a missing source is named" refuses 2 "nowhere.c: No such file" "$compact" nowhere.c
