#!/bin/sh
# Runs or resumes one experiment of configs/papers/: paper.sh PROGRAM NAME FOLDER [FLAGS OF RUN]
# DATA lists folders of outside data, with colons between. REPLAY holds arguments for a replay afterwards.
set -eu
program=$1 name=$2 folder=$3
shift 3
file=configs/papers/$name.yaml

# The first folder with which the experiment loads, or else the last, so that its error is shown.
data_folder() (
    IFS=:
    for candidate in $DATA; do
        ! "$program" check "$file" --set "data=$candidate" >/dev/null 2>&1 || break
    done
    printf '%s' "$candidate"
)

echo "== $name"
if grep -q '^needs_data:' "$file"; then
    if [ -z "$DATA" ]; then
        echo "Skipped. It needs DATA=FOLDER:$(sed -n 's/^needs_data://p' "$file")"
        exit 0
    fi
    set -- "$@" --set "data=$(data_folder)"
fi

"$program" run "$file" -o "$folder" "$@"
# shellcheck disable=SC2086 # REPLAY is a list of words.
[ -z "$REPLAY" ] || "$program" replay "$folder" $REPLAY
