#!/usr/bin/env bash
# rota.sh CSV [SECONDS]
#
# Fills as many places of a rota as it can in so many seconds (5). Prints who works each shift, and
# how many places stay empty. Try it on week.csv, where 16 people can work 48 of the 63 places.
#
# The file is as a spreadsheet saves it, with no comma inside a cell:
#
#   name,shifts,Mon early,Mon late    the shifts; the first word of each is its day
#   places,,3,2                       how many people each shift needs
#   Ann,1,,no                         a person, the most shifts they work, and "no" where they cannot
#
# Nobody works twice in a day.
set -euo pipefail
[ -f "${1:-}" ] || { echo 'usage: rota.sh CSV [SECONDS]' >&2 && exit 2; }

# The variable "Mon early: Ann" says that Ann works that shift. Each list starts with "false", so that
# it is valid even if nobody can be in it.
rules=$(tr -d '\\"\r' <"$1" | awk -F, '
    function refuse(why) { print "rota.sh: line " NR ": " why > "/dev/stderr"; failed = 1; exit 2 }
    /^[ ,]*$/ { next }
    { row++; for (i = 1; i <= NF; i++) gsub(/^ +| +$/, "", $i) }
    row == 1 {
        columns = NF
        for (i = 3; i <= NF; i++) {
            if ($i == "" || has_shift[$i]++) refuse("each shift needs a name of its own")
            shift[i] = $i; split($i, words, " "); day[i] = words[1]
        }
        next
    }
    NF != columns { refuse("expected " columns " cells, but found " NF) }
    row == 2 {
        for (i = 3; i <= NF; i++)
            if ((places[i] = $i) !~ /^[0-9]+$/) refuse("expected the number of places of " shift[i])
        next
    }
    $1 == "" || has_person[$1]++ { refuse("each person needs a name of their own") }
    $2 !~ /^[0-9]+$/ { refuse("expected the number of shifts of " $1) }
    {
        week = ""; split("", of_day)
        for (i = 3; i <= NF; i++) {
            if (tolower($i) == "no") continue
            if ($i != "") refuse("expected \"no\" or nothing under " shift[i])
            works = ", \"" shift[i] ": " $1 "\""
            week = week works; of_day[day[i]] = of_day[day[i]] works; staff[i] = staff[i] works
        }
        print "atmost(" $2 ", false" week ")"
        for (i = 3; i <= NF; i++)
            if (day[i] in of_day) { print "atmostone(" substr(of_day[day[i]], 3) ")"; delete of_day[day[i]] }
    }
    END {
        if (failed) exit 2
        if (row < 2 || columns < 3) refuse("expected a row of shifts and a row of places")
        for (i = 3; i <= columns; i++) {
            print "atmost(" places[i] ", false" staff[i] ")"
            print "prefer each: atleast(" places[i] ", false" staff[i] ")  # " shift[i]
        }
    }')

# Status 3 says that time ran out before the plan was proved to be the best. That is usual here.
answer=$(rules2cnf <<<"$rules" | cnf-optimize --timeout="${2:-5}" --format=names) || [ $? = 3 ]
grep -q '^o ' <<<"$answer" || { echo 'rota.sh: no plan was found in that time' >&2 && exit 3; }

awk -F'\t' '
    FNR == NR { if (sub(/^prefer .*\)  # /, "")) shift[++shifts] = $0; next }
    /^o [0-9]+$/ { empty = substr($0, 3) }
    $2 == "true" { works[++count] = $1 }
    /^c given up/ && match($0, /[0-9]+ missing # /) { missing[substr($0, RSTART + RLENGTH)] = substr($0, RSTART) + 0 }
    END {
        for (i = 1; i <= shifts; i++) {
            line = ""
            for (j = 1; j <= count; j++)
                if (index(works[j], shift[i] ": ") == 1) line = line ", " substr(works[j], length(shift[i]) + 3)
            if (shift[i] in missing) line = line ", " missing[shift[i]] " missing"
            print shift[i] ":" substr(line, 2)
        }
        print "empty places: " empty
    }' <(echo "$rules") - <<<"$answer"
