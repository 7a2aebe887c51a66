#!/usr/bin/env bash
# test-plan.sh RULES [SEED]
#
# Tells the five options that the fewest products have, which a random test is likely to miss, and
# then draws ten products to test. Every product has the same chance.
set -euo pipefail
[ -f "${1:-}" ] || { echo 'usage: test-plan.sh RULES [SEED]' >&2 && exit 2; }

formula=$(rules2cnf "$1")
cnf-solve --quiet <<<"$formula" || { echo 'test-plan.sh: the rules allow no product' >&2 && exit 1; }
echo 'The rarest options:'
cnf-count --shares <<<"$formula" | LC_ALL=C sort -t$'\t' -s -g -k2 |
    LC_ALL=C awk -F'\t' 'NR <= 5 { printf "  %5.1f%%  %s\n", 100 * $2, $1 }'
echo 'Products to test:'
cnf-models --sample=10 --seed="${2:-1}" --format=names <<<"$formula" |
    awk -F'\t' '{ printf " "; for (i = 2; i <= NF; i++) if ($i !~ /^!/) printf " %s", $i; print "" }'
