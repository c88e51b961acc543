#!/bin/sh
# Runs one test program into TEST.log, and shows the log if it fails. Usage: run.sh TEST RRTBENCH
test=$1
log=$test.log

if RRTBENCH_PROGRAM=$2 "$test" >"$log" 2>&1 && grep -q '^tally ' "$log"; then
    echo "  ok   $test"
    exit 0
fi
# A program that died without naming a failed test must still count as a failure.
grep -q '^tally [0-9]* [1-9]' "$log" || echo "tally 0 1" >>"$log"
printf '  FAIL %s\n%s\n' "$test" "$(grep -v '^tally ' "$log")"
