#!/usr/bin/env bash
# configure.sh RULES [CHOICE]...
#
# Tells what the choices, such as "motor" or '!rack', require and rule out, and how many products
# are left. If they cannot be had together, tells why.
set -euo pipefail
[ -f "${1:-}" ] || { echo 'usage: configure.sh RULES [CHOICE]...' >&2 && exit 2; }

formula=$(rules2cnf "$1")
shift
choices=("${@/#/--assume=}")
chosen=$(cnf-simplify "${choices[@]}" <<<"$formula")

if ! cnf-solve --quiet <<<"$chosen"; then
    cnf-explain "${choices[@]}" <<<"$formula"
    exit 1
fi
cnf-backbone --format=names <<<"$chosen" |
    awk -F'\t' '{ list[$2] = list[$2] " " $1 } END { print "required:" list["true"]; print "ruled out:" list["false"] }'
echo "products: $(cnf-count <<<"$chosen")"
