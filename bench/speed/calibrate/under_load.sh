#!/usr/bin/env bash
# How often does `compare` find a build better or worse than itself while the machine's load keeps changing?
# Usage: under_load.sh PROGRAM EXPERIMENT [PAIRS]
set -euo pipefail
export LC_ALL=C
program=$1 file=$2 pairs=${3:-300}
# shellcheck source=bench/speed/calibrate/changing_load.sh
. "$(dirname "$0")/changing_load.sh"
work=$(mktemp -d)
start_changing_load "$program" "$work"

# All of OLD is run before any of NEW, so that the two sides of a pair meet unrelated loads.
for side in old new; do
    for ((i = 0; i < pairs; i++)); do
        taskset -c "${cpus[0]}" "$program" run "$file" -o "$work/$side-$i" --no-report 2>/dev/null
    done
done
check_load_still_runs

# Usage: is_finding PAIR [OPTION]
is_finding() {
    "$program" compare "$work/old-$1" "$work/new-$1" "${@:2}" >"$work/verdict" || [ $? = 1 ] || exit
    grep -Eq '^Verdict: (regression|improved)' "$work/verdict"
}

seen=0 found=0 unguarded=0
for ((i = 0; i < pairs; i++)); do
    ! is_finding $i --ignore-load || unguarded=$((unguarded + 1))
    if is_finding $i; then
        found=$((found + 1))
        { echo "A false finding:"; cat "$work/verdict"; } >&2
    fi
    ! grep -q 'under load' "$work/verdict" || seen=$((seen + 1))
done
echo "Of $pairs pairs, compare saw load in $seen."
echo "False findings: $found, against a target of at most 1%. With --ignore-load: $unguarded."
[ $((100 * found)) -le "$pairs" ]
