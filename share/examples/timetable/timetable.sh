#!/usr/bin/env bash
# timetable.sh RULES...
#
# Prints for each talk whether it gets its earlier or its later slot, or else why the rules clash.
# Try it on talks.rules, and then on talks.rules and late-wish.rules together.
set -euo pipefail
[ -f "${1:-}" ] || { echo 'usage: timetable.sh RULES...' >&2 && exit 2; }

formula=$(rules2cnf "$@")
if cnf-solve --quiet <<<"$formula"; then
    cnf-solve --prefer=true --format=names <<<"$formula" |
        awk -F'\t' 'NF == 2 { print $1 ": " ($2 == "true" ? "earlier" : "later") }'
else
    cnf-explain <<<"$formula"
    exit 1
fi
