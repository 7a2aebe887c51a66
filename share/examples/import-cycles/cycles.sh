#!/usr/bin/env bash
# cycles.sh FOLDER [PICTURE.svg]
#
# Prints each group of Python modules in FOLDER that import one another, and draws them if asked.
# Exits 1 if there is such a group. It sees only the first absolute name of each "import" and
# "from" line; for more, put a real parser in the place of sed.
set -euo pipefail
[ -d "${1:-}" ] || { echo 'usage: cycles.sh FOLDER [PICTURE.svg]' >&2 && exit 2; }

edges=$(cd "$1" && find . -name '*.py' | sort | while read -r file; do
    module=${file#./} && module=${module%.py}
    sed -nE 's/^[[:space:]]*(import|from)[[:space:]]+([[:alnum:]_.]+).*/\2/p' "$file" |
        awk -v module="${module//\//.}" '{ print module "\t" $0 }'
done)

if [ $# -gt 1 ]; then
    scc --no-header --cyclic --edges <<<"$edges" | edges2dot --no-header | dot -Tsvg >"$2"
fi
groups=$(scc --no-header --cyclic --groups <<<"$edges")
[ -z "$groups" ] || { echo "$groups" && exit 1; }
