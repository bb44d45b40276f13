#!/bin/sh
# tools/bench under the signals of a terminal.
. tests/support/common.sh
${CC:-cc} "$ROOT/tests/tools/launch.c" -o launch
mkdir one
cp example.in one/case

cat >waiting <<'END'
echo >>starts
sleep 60 &
echo $! >child
echo $$ >pid
while [ ! -e go ] && [ -e waiting ]; do sleep 0.05; done
cat example.out
END

# start IGNORED [OPTION]...: a benchmark in the background, whose solver answers once the file go exists.
start() {
	ignored=$1
	shift
	rm -f pid child go starts
	./launch "$ignored" "$TOOLS/bench" --folder one --csv run.csv --limit 20 "$@" -- sh waiting >out 2>err &
	bench=$!
	eventually [ -s pid ]
}

# ends STATUS
ends() {
	eventually is_gone "$bench" || kill -s KILL -- "-$bench"
	wait "$bench"
	[ $? -eq "$1" ]
}

stopped_by() { start none && kill -s "$1" -- "$2$bench" && ends 130 && is_gone "$(cat pid)" && has err "no result"; }
for signal in INT QUIT HUP TERM; do check "SIG$signal ends the run and its solver" stopped_by "$signal" -; done
check "SIGQUIT to bench alone ends its solver too" stopped_by QUIT ""

# killed TARGET...: a solver, and the child that it started, end when these are killed outright.
killed() {
	kill -s KILL -- "$@" && ends 137 && eventually is_gone "$(cat pid)" && eventually is_gone "$(cat child)"
}
alone() { start none && killed "$bench"; }
with_group() { start none && killed "-$bench"; }
# children_called_bench PID...
children_called_bench() {
	ps -A -o pid= -o ppid= -o comm= | awk -v parents=" $* " 'index(parents, " " $2 " ") && $3 ~ /bench$/ { print $1 }'
}
# shellcheck disable=SC2046,SC2086 # lists of numbers
by_name() {
	start none && kill -s STOP "$bench" && workers=$(children_called_bench "$bench") &&
		killed $(children_called_bench $workers) $workers "$bench"
}
check "SIGKILL to bench ends its solver" alone
check "so does SIGKILL to its whole group" with_group
check "so does SIGKILL to each of its processes that is called bench" by_name

worker_gets() { start none && kill -s "$1" "$(children_called_bench "$bench")" && ends 2 && has err "that ran case $2"; }
check "a worker that is killed is named as the cause" worker_gets KILL "was killed by signal 9"
check "so is one that is told to end" worker_gets TERM "was told to stop"

hung_up() { start HUP && kill -s HUP -- "-$bench" && sleep 0.2 && touch go && ends 0 && has run.csv ",ok,9974318,"; }
check "under nohup, a hang-up is ignored" hung_up

no_children() { start CHLD && touch go && ends 0 && has run.csv ",ok,9974318,"; }
check "it works with SIGCHLD ignored" no_children

paused() {
	start none --limit 1.5 && kill -s "$1" -- "-$bench" && sleep 2 && touch go && kill -s CONT -- "-$bench"
	ends 0 && has run.csv ",ok,9974318," && [ "$(wc -l <starts)" -eq 2 ] && [ "$(wc -l <run.csv)" -eq 2 ]
}
check "a case that Ctrl-Z paused past its limit is run again" paused TSTP
check "so is one paused by SIGSTOP" paused STOP

interrupted() {
	rm -f pid
	"$TOOLS/bench" --families tiny --jobs 1 --limit 600 --csv cut.csv -- sh -c \
		'[ -e second ] && { echo $$ >pid; exec sleep 600; }; touch second; exec "$@"' - sh late.sh >out 2>err &
	bench=$!
	eventually [ -s pid ] && kill "$bench"
	ends 130 && is_gone "$(cat pid)" && has err "1 of 20 cases saved" && prints tiny-1 "$TOOLS/bench" show cut.csv
}
check "an interrupted run keeps the finished cases" interrupted
