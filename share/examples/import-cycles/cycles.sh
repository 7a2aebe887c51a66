#!/usr/bin/env bash
# cycles.sh FOLDER [PICTURE.svg]
#
# For each group of Python modules in FOLDER that import one another, prints a shortest cycle of
# imports, and draws the groups if asked. If there is such a group, it exits 1, and tells on standard
# error which imports to cut. It sees only the first
# absolute name of each "import" and "from" line; for more, put a real parser in the place of awk.
set -euo pipefail
[ -d "${1:-}" ] || { echo 'usage: cycles.sh FOLDER [PICTURE.svg]' >&2 && exit 2; }

# shellcheck disable=SC2016 # awk's own fields
edges=$(cd "$1" && find . -name '*.py' -exec awk '
    FNR == 1 { module = substr(FILENAME, 3); sub(/(\/__init__)?\.py$/, "", module); gsub(/\//, ".", module) }
    ($1 == "import" || $1 == "from") && match($2, /^[A-Za-z_][A-Za-z0-9_.]*/) && substr($2, 1, RLENGTH) != module {
        print module "\t" substr($2, 1, RLENGTH)
    }' {} + | LC_ALL=C sort)

if [ $# -gt 1 ]; then
    inner=$(scc --no-header --edges --inner <<<"$edges")
    # Graphviz's usual layout, in layers, gets slow and hard to read at some hundred tangled edges.
    layout=(-Kdot)
    (($(wc -l <<<"$inner") <= 200)) || layout=(-Ksfdp -Goverlap=false -Goutputorder=edgesfirst)
    edges2dot --no-header <<<"$inner" | dot "${layout[@]}" -Tsvg >"$2"
fi
status=0
scc --no-header --shortest-cycle --fail-on-cycle <<<"$edges" || status=$?
if [ $status = 1 ]; then
    echo 'The fewest imports to cut:' >&2
    "$(dirname "$0")/cut.sh" <<<"$edges" >&2
fi
exit $status
