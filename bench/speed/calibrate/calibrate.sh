#!/usr/bin/env bash
# How often do `compare` and `duel`, with their defaults, raise a false alarm, and how often does `duel` find
# a real regression?
# Usage: calibrate.sh PROGRAM SLOWED_PROGRAM EXPERIMENT [COMPARISONS]
set -euo pipefail
export LC_ALL=C
program=$1 slowed=$2 file=$3
half=$(((${4:-40} + 1) / 2))
slowed_half=$(((half + 3) / 4))

# shellcheck source=bench/speed/calibrate/changing_load.sh
. "$(dirname "$0")/changing_load.sh"

work=$(mktemp -d)
load=
start_load() {
    taskset -c "${cpus[1]}" "$program" run scaling/planners --trials 1000000 -j 1 -o "$work/load" \
        --no-report 2>/dev/null &
    load=$!
}
stop_load() {
    [ -n "$load" ] || return 0
    kill "$load" || { echo "The load on the other core ended early." >&2; exit 3; }
    wait "$load" || true
    load=
}
trap 'stop_load; rm -rf "$work"' EXIT

run_into() {
    rm -rf "${work:?}/$1"
    taskset -c "${cpus[0]}" "$program" run "$file" -o "$work/$1" --no-report 2>/dev/null
}

# Counts a verdict of regression under the given name. Any other failure ends the calibration.
declare -A alarms
count() {
    local name=$1 status=0
    shift
    "$program" "$@" >"$work/verdict" 2>&1 || status=$?
    [ $status -le 1 ] || { cat "$work/verdict" >&2; exit $status; }
    [[ $status = 0 || $name = slowed-* ]] || { echo "A false alarm of $name:"; cat "$work/verdict"; } >&2
    alarms[$name]=$((${alarms[$name]:-0} + status))
}

# Every OLD is run on the quiet machine, long before its NEW: the hardest case for `compare`.
for ((i = 0; i < 2 * half; i++)); do run_into "old-$i"; done
next=0
for state in quiet busy; do
    [ $state = quiet ] || start_load
    echo "The other core is $state (at $SECONDS s)" >&2
    for ((i = 0; i < half; i++)); do
        run_into new
        count compare-$state compare "$work/old-$((next++))" "$work/new"
        count duel-$state duel "$program" "$program" "$file" --cpu "${cpus[0]}"
    done
    for ((i = 0; i < slowed_half; i++)); do
        count slowed-$state duel "$program" "$slowed" "$file" --cpu "${cpus[0]}" --csv "$work/verdict.csv"
        awk -F, '$1 == "" { print 100 * $7 }' "$work/verdict.csv" >>"$work/sizes"
    done
done
stop_load

missed=0
# Usage: row TITLE NAME TRIES_IN_EACH_STATE most|least PERCENT
row() {
    local quiet=${alarms[$2-quiet]} busy=${alarms[$2-busy]} outcome=met
    local excess=$((100 * (quiet + busy) - 2 * $3 * $5))
    if [[ $4 = most && $excess -gt 0 || $4 = least && $excess -lt 0 ]]; then outcome=MISSED missed=1; fi
    printf '%-32s %8s %8s %5d%%   at %s %d%%: %s\n' "$1" "$quiet/$3" "$busy/$3" \
        $((50 * (quiet + busy) / $3)) "$4" "$5" $outcome
}
printf '\n%-32s %8s %8s %6s   %s\n' "Verdicts of regression" quiet busy all target
row "compare, a build with itself" compare $half most 5
row "duel, a build with itself" duel $half most 5
row "duel, against a 5% slowdown" slowed $slowed_half least 90
sort -g "$work/sizes" | awk '{ size[NR] = $1 } END {
    printf "The duels measured that slowdown as %.1f%% to %.1f%%, with a median of %.1f%%.\n",
        size[1], size[NR], (size[int((NR + 1) / 2)] + size[int(NR / 2) + 1]) / 2 }'
echo "Took $SECONDS s."
exit $missed
