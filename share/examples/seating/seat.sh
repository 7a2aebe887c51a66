#!/usr/bin/env bash
# seat.sh WISHES TABLES SEATS [SECONDS]
#
# WISHES has lines "weight<TAB>together or apart<TAB>guest<TAB>guest". Seats the guests at so many
# tables of so many seats, so that the wishes that are given up weigh the least, and lists those.
# After SECONDS (20) it settles for the best plan so far. Try: seat.sh wishes.tsv 3 4
#
# With more than five tables, the formula would grow too fast. So the guests are first lined up with
# friends side by side, and each may then move at most two tables from that place.
set -euo pipefail
[[ -f ${1:-} && ${2:-}/${3:-} =~ ^[1-9][0-9]*/[1-9][0-9]*$ ]] || { echo 'usage: seat.sh WISHES TABLES SEATS [SECONDS]' >&2 && exit 2; }

# The variable "aunt@2" says that the aunt sits at table 2. The wishes come first, so that each
# rule has the number of its line in WISHES.
rules=$(awk -F'\t' -v tables="$2" -v seats="$3" '
    function at(guest, table) { return "\"" guest "@" table "\"" }
    function may(guest, table) { return tables <= 5 || (table - home[guest]) ^ 2 <= 4 }
    function line_up(guest, k) {
        if (guest in home) return
        home[guest] = 1 + int(placed++ * tables / count)
        for (k = 1; k <= friends[guest]; k++) waiting[++height] = friend[guest, k]
    }
    NF == 0 { next }
    NF != 4 || $2 !~ /^(together|apart)$/ { print "seat.sh: " FILENAME ":" NR ": this is no wish" > "/dev/stderr"; exit 2 }
    {
        weight[NR] = $1; is_apart[NR] = $2 == "apart"; one[NR] = $3; other[NR] = $4
        for (f = 3; f <= 4; f++) {
            if (!($f in friends)) friends[guests[++count] = $f] = 0
            if ($2 == "together") friend[$f, ++friends[$f]] = $(7 - f)
        }
    }
    END {
        for (g = 1; g <= count; g++) for (line_up(guests[g]); height;) line_up(waiting[height--])
        for (w = 1; w <= NR; w++) {
            rule = "true"
            for (t = 1; w in one && t <= tables; t++)
                if (may(one[w], t) && may(other[w], t))
                    rule = rule " & (" at(one[w], t) " -> " (is_apart[w] ? "!" : "") at(other[w], t) ")"
                else if (may(one[w], t) && !is_apart[w])
                    rule = rule " & !" at(one[w], t)
            print w in one ? "prefer " weight[w] ": " rule : ""
        }
        for (g = 1; g <= count; g++) {
            list = ""
            for (t = 1; t <= tables; t++)
                if (may(guests[g], t)) { list = list ", " at(guests[g], t); seated[t] = seated[t] ", " at(guests[g], t) }
            print "exactlyone(" substr(list, 3) ")"
        }
        for (t = 1; t <= tables; t++) if (t in seated) print "atmost(" seats seated[t] ")"
    }' "$1")

status=0
answer=$(rules2cnf <<<"$rules" | cnf-optimize --format=names --timeout="${4:-20}") || status=$?
((status != 1)) || echo 'There are too few seats.'
((status != 2)) || exit 2
awk -F'\t' -v tables="$2" '
    NR == FNR { wish[NR] = $3 " and " $4 " " $2 " (" $1 ")"; next }
    /^o / { cost = substr($0, 3) }
    /^s UNKNOWN/ { print "No plan was found in time." }
    /^c lower bound/ { doubt = "; no such plan gives up less than " substr($0, 15) }
    /^c given up/ { split($0, words, /[ :]+/); lost = lost "given up: " wish[words[7]] "\n" }
    $2 == "true" { match($1, /@[0-9]+$/); table[substr($1, RSTART + 1)] = table[substr($1, RSTART + 1)] " " substr($1, 1, RSTART - 1) }
    END {
        for (t = 1; cost != "" && t <= tables; t++) print "table " t ":" table[t]
        if (cost != "" && tables > 5) print "Only plans that keep each guest within two tables of a first line-up were tried."
        if (cost != "") print lost "weight given up: " cost doubt
    }' "$1" - <<<"$answer"
exit "$status"
