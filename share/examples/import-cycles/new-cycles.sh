#!/usr/bin/env bash
# new-cycles.sh ALLOWED OLD_GRAPH FOLDER
#
# For a build: lets the import cycles that a project has stay, and exits 1 if there is a new one. It then
# prints each new import that closes a cycle, with its file, its line and a shortest such cycle.
#
# ALLOWED lists the imports that may lie on cycles, and OLD_GRAPH all the imports before the change.
# Only their first two columns are read. To accept the present state:
#
#     imports.py FOLDER > OLD_GRAPH
#     scc --no-header --columns=1,2 --edges --inner OLD_GRAPH > ALLOWED
set -euo pipefail
[[ $# = 3 && -r $1 && -r $2 && -d $3 ]] || { echo 'usage: new-cycles.sh ALLOWED OLD_GRAPH FOLDER' >&2 && exit 2; }
imports=$("$(dirname "$0")/imports.py" "$3")

graph() {
    cut -f 1,2 <<<"$imports" | scc --input=table --separator=tab --no-header "$@"
}

# The edges on standard input that are not in a file.
not_in() {
    awk -F '\t' 'FILENAME != "-" { listed[$1, $2]; next } NF && !(($1, $2) in listed)' "$1" -
}

forbidden=$(graph --edges --inner | cut -f 1,2 | sort -u | not_in "$1")
[ -n "$forbidden" ] || exit 0

# One new import can put many old ones on a cycle, and only the new one is to blame. If none is new,
# the two saved lists do not belong together, and all are shown.
new=$(not_in "$2" <<<"$forbidden")
while IFS=$'\t' read -r from to; do
    back=$(graph --from="$to" --to="$from" --shortest-path)
    awk -F '\t' -v from="$from" -v to="$to" -v cycle="$from -> ${back//$'\t'/ -> }" '
        $1 == from && $2 == to { print $3 ":" $4 ": the import of " to " closes a cycle: " cycle }' <<<"$imports"
done <<<"${new:-$forbidden}"
exit 1
