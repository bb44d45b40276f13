#!/bin/sh
# What bench compare concludes about two runs or more.
. tests/support/common.sh
bench=$TOOLS/bench

# saved FILE LOSS: twenty cases, with a loss given in terms of their number i.
saved() {
	head -n 1 run-a.csv >"$1"
	awk "BEGIN { for (i = 1; i <= 20; i++) printf \"c%d,f%d,9,9,9,9,ok,%d,1,1,1\\n\", i, (i > 10), 1e7 - ($2) }" >>"$1"
}
saved a.csv 'i == 1 ? 9000000 : 900'
saved b.csv 'i == 1 ? 900 : 890'
saved c.csv 'i == 1 ? 9000000 : i % 2 ? 400 : 1900'
saved d.csv 'i == 1 ? 9000000 : i > 10 ? 400 : 900'
check "twenty wins in twenty are clear, though one case is huge" prints "B is better" "$bench" compare a.csv b.csv
check "twenty losses are as clear" prints "B is worse" "$bench" compare b.csv a.csv
check "wins and losses of one size are not" prints "no clear difference" "$bench" compare a.csv c.csv
check "the ratio is a geometric mean" prints "loss ratio (B / A): 0.707" "$bench" compare a.csv d.csv --by family
check "compare groups by family" row "f1 10 900.0 400.0 0.500 0.500 to 0.500 better"
check "a group of ties is no difference" row "1.000 1.000 to 1.000 no clear difference"

check "three runs are ranked" gives 0 "$bench" compare a.csv b.csv d.csv --by family
ranked() { sed -n 's/^\([ABC]\) .*/\1/p' out | xargs; }
check "the run without a collapse comes first, and then the best" [ "$(ranked)" = "B C A" ]
# C has the best loss in ten cases, 990 / 1000 of it in nine, and next to nothing of it in one.
check "the verdict leads" [ "$(head -n 1 out)" = "verdict: B ranks first; against A: B is better" ]
check "a run is scored against the best of each case" row "C d.csv 94.55% 450605.0 - 10 10 0 0.707"
check "the ranking is grouped too" row "f1 10 50.00% 50.51% 100.00%"
check "--baseline chooses the run that the ratios are to" prints "loss ratio to C" "$bench" compare a.csv b.csv d.csv --baseline C
check "and turns them round" row "1.414 (1."
check "it must be one of the runs" refuses 2 "from A to C" "$bench" compare a.csv b.csv d.csv --baseline D

# edited FILE FROM SED-SCRIPT
edited() { sed "$3" "$2" >"$1"; }
# warns_first TEXT: right after the verdict.
warns_first() { sed -n 2p out >first && has first "$1"; }
# concludes TEXT RUN...
concludes() {
	text=$1
	shift
	prints "$text" "$bench" compare "$@"
}

saved base.csv 1000
saved gains.csv 900
edited invalid.csv gains.csv '/^c7,/s/ok/invalid/'
check "nineteen small wins and one failure are not better" concludes ": B is riskier" base.csv invalid.csv --by family
check "the failure comes first" warns_first "B failed on 1 case where A did not: c7 (invalid)"
check "its family is not better, though the other is" [ "$(awk '/^(f[01]|all) / { print $NF }' out | xargs)" = "riskier better riskier" ]
check "nor is the run with the failure better as A" concludes ": B is safer" invalid.csv base.csv
check "where the failure still comes first" warns_first "A failed on 1 case where B did not"

saved collapsed.csv 'i == 7 ? 110001 : 100'
saved close.csv 'i == 7 ? 110000 : 100'
saved hopeless.csv 'i == 7 ? 5000000 : 1000'
saved zero.csv 'i == 7 ? 1e7 : 100'
check "a collapse is not better" concludes ": B is riskier" base.csv collapsed.csv
check "and comes first" warns_first "B collapsed on 1 case where A did not: c7 (loss 110001)"
check "a point short of a collapse, the mean score still denies it" concludes ": the result is mixed" base.csv close.csv
check "with no warning" lacks out warning
check "but a note that the two disagree" has out "disagree: the ratio favours B, but A scores 4595.0 more"
check "the same the other way round" concludes "the ratio favours A, but B scores 4595.0 more" close.csv base.csv
check "a valid zero is a collapse, however hard the case" concludes "B collapsed on 1 case" hopeless.csv zero.csv

edited same-case.csv base.csv '/^c7,/s/ok/crashed/'
edited other-case.csv base.csv '/^c8,/s/ok/crashed/'
edited without.csv base.csv '/^c7,/d'
check "a failure that both share decides nothing" concludes ": B is better" same-case.csv invalid.csv
check "and gets no warning or note" lacks out "warning|disagree"
check "failures on different cases are mixed" concludes ": the result is mixed" other-case.csv invalid.csv
check "a failure on a case that A lacks is not better" concludes ": the result is mixed" without.csv invalid.csv
check "and comes first too" warns_first "B scored 0 on 1 case that cannot be compared"

edited once.csv run-c.csv '2s/ok/crashed/'
edited twice.csv run-c.csv '2,3s/ok/crashed/'
edited sinks-once.csv run-c.csv '2s/9999000/5/'
edited sinks-twice.csv run-c.csv '2,3s/999[89]000/5/'
check "with repeats, failing more often counts" concludes ": B is riskier" once.csv twice.csv
check "so does collapsing more often" concludes "B collapsed on 1 case" sinks-once.csv sinks-twice.csv
check "one case is not cases" has out "1 case in common"

edited crashes.csv base.csv 's/ok/crashed/'
check "two runs that fail on every case get no verdict" concludes "verdict: none, because both failed" crashes.csv crashes.csv
check "and no ties" has out "0 ties, 0 losses, and 20 failed in both"
check "nor do three" concludes "against B: none, because both failed" crashes.csv crashes.csv crashes.csv
check "of which none is the best anywhere" row "A crashes.csv 0.00% 10000000.0 - 0 0 20"

# timed FILE FROM WALL CPU [CASES]: a copy with these times, on the cases that match.
timed() { edited "$1" "$2" "/^${5:-c}/s/,1,1,1\$/,$3,$4,1/"; }
timed busy.csv base.csv 1 0.5
check "a run that got half the processor time gets no verdict" concludes "verdict: none, because one run" gains.csv busy.csv --by n
check "it is told why" has out "B ran to its budget, it got 10.0 s of processor time in 20.0 s, and A got 20.0 s in 20.0 s"
check "and what to do" has out "again on an idle machine"
check "nor does any of its groups" lacks out "better|worse"
check "it is the same as A" concludes "verdict: none" busy.csv gains.csv
check "and in a ranking" concludes "verdict: B ranks first; against C: none" base.csv gains.csv busy.csv
timed slowed.csv base.csv 1 0.84
timed fair.csv base.csv 1 0.86
check "84% of the processor time is too little" concludes "verdict: none" gains.csv slowed.csv
check "and 86% is enough" concludes ": B is worse" gains.csv fair.csv
timed brief.csv base.csv 0.5 0.5
check "a shorter budget is no busy machine" concludes ": B is worse" gains.csv brief.csv
timed stretched.csv base.csv 2 1
check "nor is one where the same work took longer" concludes ": B is worse" gains.csv stretched.csv
timed blip.csv base.csv 1 0.5 c7,
check "one slow case in twenty leaves the verdict" concludes ": B is worse" gains.csv blip.csv
timed both.csv gains.csv 1 0.5
check "so do runs that were slowed alike" concludes ": B is worse" both.csv busy.csv
saved ceiling.csv 1
timed early.csv ceiling.csv 1 0.5
check "and one that reached the ceiling anyway" concludes ": B is better" base.csv early.csv
warns() { gives 0 "$bench" show "$1" && has err "a processor for only $2% of its time"; }
check "show warns of a busy machine" warns busy.csv 50
check "up to the same bound" warns slowed.csv 84
is_quiet() { gives 0 "$bench" show "$1" && [ ! -s err ]; }
check "but not of an idle one" is_quiet blip.csv
check "nor above the bound" is_quiet fair.csv
idles() {
	gives 0 "$bench" --folder example.in --limit 60 -- sh -c \
		'awk "BEGIN { while (i++ < 5e6) sum += i }"; sleep 1; cat example.out' && has err "a processor for only"
}
check "a run says so at its end" idles

saved tempting.csv 10
edited tempting-invalid.csv tempting.csv '/^c7,/s/ok/invalid/'
check "a ranking warns of a failure" concludes "(invalid)" base.csv tempting-invalid.csv gains.csv
check "before anything else" warns_first "B failed on 1 case where another run did not"
check "it ranks that run last" [ "$(ranked)" = "C A B" ]
check "and does not call it better" grep -q '^B .* riskier$' out
saved uneven.csv 'i == 7 ? 105000 : 100'
check "a ranking says when its first run has not the best mean score" \
	concludes "B comes first, but C scores 4445.0 more" base.csv uneven.csv gains.csv
