#!/usr/bin/env bash
# Under a changing load, how often does `duel --instructions` raise a false alarm, and how often does it catch
# 2% more work in one cell? Each duel takes the next experiment and a new seed. It has only two trials, so that no
# noise averages out.
# Usage: instructions.sh PROGRAM PADDED_PROGRAM DUELS EXPERIMENT...
set -euo pipefail
export LC_ALL=C
program=$1 padded=$2 duels=$3
shift 3
files=("$@")
# shellcheck source=bench/speed/calibrate/changing_load.sh
. "$(dirname "$0")/changing_load.sh"
work=$(mktemp -d)
start_changing_load "$program" "$work"

# Usage: duel NUMBER. Leaves "VERDICT OLD CHANGE" for each cell in $work/cells, and the exit status in $status.
duel() {
    status=0
    taskset -c "${cpus[0]}" "$program" duel "$program" "$padded" "${files[$1 % ${#files[@]}]}" --instructions \
        --trials 2 --seed "$1" --csv "$work/verdict.csv" >"$work/verdict" 2>&1 || status=$?
    [ $status -le 1 ] || { cat "$work/verdict" >&2; exit $status; }
    # From the right, since a label may hold commas.
    awk -F, '$(NF - 9) == "instructions" { print $(NF - 8), $(NF - 7), $(NF - 5) }' "$work/verdict.csv" >"$work/cells"
}

alarms=0 planted=0 caught=0
for ((i = 0; i < duels; i++)); do
    duel $i
    if [ $status != 0 ] || grep -qv '^unchanged' "$work/cells"; then
        alarms=$((alarms + 1))
        { echo "A false alarm:"; cat "$work/verdict"; } >&2
    fi
    awk '{ print 100 * $3 }' "$work/cells" >>"$work/noise"
    ((i % 5 == 0)) || continue

    # Every fifth duel is repeated with one cell padded. Each experiment's padded cell moves on by three.
    cell=$((planted++ / ${#files[@]} * 3 % $(wc -l <"$work/cells")))
    padding=$(awk -v cell=$cell 'NR == cell + 1 { printf "%.0f", 0.02 * $2 }' "$work/cells")
    RRTBENCH_PADDED_CELL=$cell RRTBENCH_PADDING=$padding duel $i
    blamed=$(awk '$1 == "regression" { print NR - 1 }' "$work/cells")
    [[ $status != 1 || $blamed != "$cell" ]] || caught=$((caught + 1))
    awk -v cell=$cell 'NR == cell + 1 { print 100 * $3 }' "$work/cells" >>"$work/sizes"
done
check_load_still_runs

span() { sort -g "$1" | awk 'NR == 1 { low = $1 } END { printf "%+.3f%% to %+.3f%%", low, $1 }'; }
echo "False alarms: $alarms in $duels. Cells that did the same work differed by $(span "$work/noise")."
echo "Caught, in the right cell alone: $caught of $planted. The planted 2% was measured as $(span "$work/sizes")."
echo "Took $SECONDS s."
[[ $alarms = 0 && $caught = "$planted" ]]
