#!/usr/bin/env bash
# cut.sh < EDGES
#
# Reads a graph, an edge "from<TAB>to" on each line, and prints the fewest edges that leave it without
# a cycle. Each cycle is a clause: one of its edges must go. There are far too many cycles to list, so
# this finds the best cut for those that it knows, and then looks for cycles that are left.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"

# Only the edges on some cycle matter. An edge's variable is the number of its line.
scc --input=table --separator=tab --no-header --comments=no --edges --inner | cut -f 1,2 | sort -u >edges
: >clauses
: >answer

# shellcheck disable=SC2016 # awk's own fields
NUMBER_EDGES='BEGIN { FS = OFS = "\t" } FILENAME == "edges" { number[$0] = FNR; edge[FNR] = $0; count = FNR; next }'

# Many copies of the graph without the cut, so that one run of scc finds many cycles. Each copy but the
# first lacks some more edges, which makes other cycles its shortest.
copies() {
    awk -v seed="$1" "$NUMBER_EDGES"'
        $2 == "true" { cut[$1] }
        END {
            srand(seed)
            for (copy = 0; copy < 60; copy++)
                for (i = 1; i <= count; i++)
                    if (!(i in cut) && rand() >= copy / 80) {
                        split(edge[i], ends)
                        print copy ":" ends[1], copy ":" ends[2]
                    }
        }' edges answer
}

# Each cycle of a copy becomes the numbers of its edges, and 0.
as_clauses() {
    awk "$NUMBER_EDGES"'
        {
            for (i = 1; i <= NF; i++) sub(/^[0-9]+:/, "", $i)
            for (i = 1; i <= NF; i++) printf "%d ", number[$i OFS $(i % NF + 1)]
            print 0
        }' edges -
}

for ((round = 1; ; round++)); do
    copies $round | scc --input=table --separator=tab --no-header --shortest-cycle | as_clauses >found
    [ -s found ] || break
    sort -u found >>clauses
    cnf-optimize --fewest-true --timeout=0 --format=names clauses >answer
done
awk "$NUMBER_EDGES"' $2 == "true" { print edge[$1] }' edges answer
