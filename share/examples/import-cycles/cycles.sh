#!/usr/bin/env bash
# cycles.sh FOLDER [PICTURE.svg]
#
# For each group of Python modules in FOLDER that import one another, prints a shortest cycle of
# imports, and draws the groups if asked. If there is such a group, it exits 1, and tells on standard
# error which imports to cut. imports.py, beside this script, finds the imports.
set -euo pipefail
[ -d "${1:-}" ] || { echo 'usage: cycles.sh FOLDER [PICTURE.svg]' >&2 && exit 2; }

edges=$("$(dirname "$0")/imports.py" "$1" | cut -f 1,2 | uniq)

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
