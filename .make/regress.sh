#!/bin/sh
# Builds a git ref aside with the same compiler and flags, and duels it on each experiment.
# Usage: regress.sh REF FOLDER PROGRAM EXPERIMENT...
set -eu
ref=$1 folder=$2 program=$3
shift 3
[ $# -gt 0 ] || { echo "No experiment matches." >&2; exit 2; }

commit=$(git rev-parse --quiet --verify --end-of-options "$ref^{commit}") ||
    { echo "'$ref' names no commit here. A shallow clone must fetch it first." >&2; exit 2; }

# The tree is kept, so that the next duel with the same ref builds nothing.
if [ "$(cat "$folder/.commit" 2>/dev/null)" != "$commit" ]; then
    rm -rf "$folder"
    mkdir -p "$folder"
    git archive "$commit" | tar -x -C "$folder"
    echo "$commit" >"$folder/.commit"
fi
echo "Building $ref in $folder" >&2
env -u MAKEFLAGS -u MAKELEVEL make -s -C "$folder" -j"$(nproc)" BUILD=build WERROR= CFLAGS="$CFLAGS" >/dev/null
base=$folder/build/rrtbench

# The experiments share the usual chance of a false finding.
alpha=$(LC_ALL=C awk -v count=$# 'BEGIN { print 0.05 / count }')
worst=0 duels=0
for file; do
    printf '\n== %s\n' "$file"
    if ! why=$("$base" run "$file" --dry-run -o "$folder/unused" 2>&1); then
        "$program" run "$file" --dry-run -o "$folder/unused" >/dev/null
        printf 'Skipped, since %s cannot run it: %s\n' "$ref" "$why"
        continue
    fi
    status=0 duels=$((duels + 1))
    "$program" duel "$base" "$program" "$file" --alpha "$alpha" ${DUEL_FLAGS-} || status=$?
    [ $status -ne 130 ] || exit 130
    [ $status -le $worst ] || worst=$status
done
[ $duels -gt 0 ] || { echo "$ref can run none of the experiments." >&2; exit 2; }
exit $worst
