# shellcheck shell=bash
# A background load, for the calibrations to source. It keeps changing among three states, each for 0.1 to 3
# seconds: busy on the CPU that is measured, cpus[0]; busy on another; and idle.

cpus=()
IFS=, read -ra ranges < <(awk '/^Cpus_allowed_list/ { print $2 }' /proc/self/status)
for range in "${ranges[@]}"; do mapfile -t -O ${#cpus[@]} cpus < <(seq "${range%-*}" "${range#*-}"); done
[ ${#cpus[@]} -ge 2 ] || { echo "Calibration needs two CPUs." >&2; exit 2; }

change_load() {
    local state tenths seconds
    until [ -e "$2/stop-load" ]; do
        state=$((RANDOM % 3)) tenths=$((RANDOM % 30 + 1))
        seconds=$((tenths / 10)).$((tenths % 10))
        if [ $state = 2 ]; then
            sleep "$seconds"
            continue
        fi
        rm -rf "$2/load"
        timeout --foreground "$seconds" taskset -c "${cpus[state]}" "$1" run scaling/planners --trials 1000000 \
            -j 1 -o "$2/load" --no-report 2>/dev/null || [ $? = 124 ] || return
    done
}

# Usage: start_changing_load PROGRAM WORK_FOLDER. The folder is removed when the script ends.
start_changing_load() {
    change_load "$1" "$2" &
    load_process=$! load_folder=$2
    trap 'touch "$load_folder/stop-load"; wait; rm -rf "$load_folder"' EXIT
}

check_load_still_runs() {
    kill -0 "$load_process" 2>/dev/null || { echo "The load ended early." >&2; exit 3; }
}
