#!/usr/bin/env bash
# threshold.sh [VARIABLES [FORMULAS]]
#
# A large random 2-CNF formula almost surely has a model below one clause a variable, and almost
# surely none above. This measures the share that has one at each density, on all processors.
# The more variables, the steeper the fall.
set -euo pipefail
variables=${1:-20000} formulas=${2:-100}
[[ $variables$formulas =~ ^[0-9]+$ ]] || { echo "usage: threshold.sh [VARIABLES [FORMULAS]]" >&2 && exit 2; }

for density in 0.8 0.9 1.0 1.05 1.1 1.15 1.2 1.3 1.5; do
    # Status 1 is an answer. Anything else above 0 is an error, and 255 makes xargs stop.
    # shellcheck disable=SC2016 # the inner shell expands these
    seq "$formulas" | xargs -n 1 -P "$(getconf _NPROCESSORS_ONLN)" sh -c '
        cnf-gen --density="$1" --seed="$3" random "$2" | cnf-solve --no-model || [ $? = 1 ] || exit 255
    ' sh "$density" "$variables" |
        awk -v density="$density" '
            $2 == "SATISFIABLE" { count++ }
            END { printf "%-5s %3d%%  ", density, 100 * count / NR; while (i++ < 40 * count / NR) printf "#"; print "" }'
done
