#!/bin/sh
# Adds up the logs that run.sh left. Fails if a test failed or there was none. Usage: total.sh LOG...
# With EXTRAS set, every optional tool is installed, so a skipped test fails too.
[ $# -gt 0 ] || { echo "No test matches." >&2; exit 2; }

awk '
    /^skipped / { print; skipped++ }
    /^tally / { passed += $2; failed += $3; if ($3) print "failed: " FILENAME }
    END {
        printf "%d passed, %d failed%s\n", passed - skipped, failed, skipped ? ", " skipped " skipped" : ""
        exit failed > 0 || (extras && skipped)
    }' extras="${EXTRAS-}" "$@"
