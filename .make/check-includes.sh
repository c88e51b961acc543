#!/bin/sh
# Checks that includes point one way, as docs/reference/architecture.md draws them. Usage: check-includes.sh [ROOT]
set -eu
cd "${1:-.}"

# A folder, and the folders whose headers it may include besides its own and the public ones. The longest
# folder that holds a file decides.
rules='
src/rrtbench
src/base
src/space               base
src/search              base space
src/trial               base space search
src/collision           base
src/io                  base collision
src/problems            base space search trial collision io
src/planners
src/planners/continuum  base trial collision problems/scene.h planners
src/solve               base space search trial io problems planners
'

# A line for each include of one of our headers: FILE:LINE HEADER.
includes=$(grep -rnE '^#include ["<]' src bench --include='*.[ch]' --include='*.[ch]pp' |
    sed -E 's/:#include ["<]([^">]*).*/ \1/' |
    while read -r place header; do
        for top in src bench; do [ ! -f "$top/$header" ] || echo "$place $top/$header"; done
        case $header in ../* | */../*) echo "$place $header" ;; esac
    done)

status=0
echo "$includes" | RULES=$rules awk '
    function within(path, folder) { return path == folder || index(path, folder "/") == 1 }
    BEGIN { count = split(ENVIRON["RULES"], rules, "\n") }
    $1 ~ /^src\// && $2 !~ /^src\/rrtbench(\/|\.h$)/ {
        folder = ""
        for (i = 1; i <= count; i++)
            if (split(rules[i], words, " ") && within($1, words[1]) && length(words[1]) > length(folder)) {
                folder = words[1]
                rule = rules[i]
            }
        allowed = folder && within($2, folder)
        for (i = split(rule, words, " "); folder && i > 1; i--)
            allowed = allowed || within($2, "src/" words[i])
        if (!allowed) {
            print $1 ": " (folder ? folder : "a folder with no rule") " may not include " $2
            failed = 1
        }
    }
    END { exit failed }' >&2 || status=1

# Reads pairs, and names the members of any cycle among them.
has_cycle() { tsort 2>&1 >/dev/null | sed "s/.*contains a loop:/These $1 include one another:/; s/^tsort:/ /" | grep . >&2; }

# A module is a source file with the header of the same name.
echo "$includes" | while read -r place header; do
    [ ! -f "${header%.h}.c" ] || echo "${place%%.*} ${header%.h}"
done | has_cycle modules && status=1

echo "$includes" | grep '^bench.* bench' | sed -E 's,(bench/[^/]*)[^ ]*,\1,g' | has_cycle folders && status=1
exit $status
