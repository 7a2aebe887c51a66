#!/usr/bin/env bash
# seat.sh WISHES TABLES SEATS [SECONDS]
#
# WISHES has lines "weight<TAB>together or apart<TAB>guest<TAB>guest". Seats the guests at so many
# tables of so many seats, so that the wishes that are given up weigh the least, and lists those.
# After SECONDS (20) it settles for the best plan so far. Try: seat.sh wishes.tsv 3 4
set -euo pipefail
[[ -f ${1:-} && ${2:-}/${3:-} =~ ^[1-9][0-9]*/[1-9][0-9]*$ ]] || { echo 'usage: seat.sh WISHES TABLES SEATS [SECONDS]' >&2 && exit 2; }

# The variable "aunt@2" says that the aunt sits at table 2. The wishes come first, so that each
# rule has the number of its line in WISHES.
rules=$(awk -F'\t' -v tables="$2" -v seats="$3" '
    function at(guest, table) { return "\"" guest "@" table "\"" }
    NF == 0 { print ""; next }
    NF != 4 || $2 !~ /^(together|apart)$/ { print "seat.sh: " FILENAME ":" NR ": this is no wish" > "/dev/stderr"; exit 2 }
    {
        for (f = 3; f <= 4; f++) if (!($f in known)) known[guests[++count] = $f]
        rule = ""
        for (t = 1; t <= tables; t++)
            rule = rule (t > 1 ? " & " : "") "(" at($3, t) " -> " ($2 == "apart" ? "!" : "") at($4, t) ")"
        print "prefer " $1 ": " rule
    }
    END {
        for (g = 1; g <= count; g++)
            for (t = 1; t <= tables; t++) printf "%s%s%s", (t == 1 ? "exactlyone(" : ""), at(guests[g], t), (t < tables ? ", " : ")\n")
        for (t = 1; t <= tables; t++)
            for (g = 1; g <= count; g++) printf "%s%s%s", (g == 1 ? "atmost(" seats ", " : ""), at(guests[g], t), (g < count ? ", " : ")\n")
    }' "$1")

status=0
answer=$(rules2cnf <<<"$rules" | cnf-optimize --format=names --timeout="${4:-20}") || status=$?
((status != 1)) || echo 'There are too few seats.'
((status != 2)) || exit 2
awk -F'\t' -v tables="$2" '
    NR == FNR { wish[NR] = $3 " and " $4 " " $2 " (" $1 ")"; next }
    /^o / { cost = substr($0, 3) }
    /^s UNKNOWN/ { print "No plan was found in time." }
    /^c lower bound/ { doubt = "; no plan gives up less than " substr($0, 15) }
    /^c given up/ { split($0, words, /[ :]+/); lost = lost "given up: " wish[words[7]] "\n" }
    $2 == "true" { match($1, /@[0-9]+$/); table[substr($1, RSTART + 1)] = table[substr($1, RSTART + 1)] " " substr($1, 1, RSTART - 1) }
    END {
        for (t = 1; cost != "" && t <= tables; t++) print "table " t ":" table[t]
        if (cost != "") print lost "weight given up: " cost doubt
    }' "$1" - <<<"$answer"
exit "$status"
