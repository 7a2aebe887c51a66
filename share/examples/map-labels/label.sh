#!/usr/bin/env bash
# label.sh POINTS > map.svg
#
# POINTS has a line "x<TAB>y<TAB>name" for each point. Each label goes above its point or below:
# one variable a point, true for above. Two placements that would overlap exclude each other, which
# is a clause of two literals. Bisection finds the largest size that has a model.
set -euo pipefail
[ -f "${1:-}" ] || { echo 'usage: label.sh POINTS > map.svg' >&2 && exit 2; }
points=$1

clauses() {
    awk -F'\t' -v size="$1" '
        function abs(x) { return x < 0 ? -x : x }
        { x[NR] = $1; y[NR] = $2; half[NR] = 0.32 * size * length($3) }
        END {
            for (i = 1; i <= NR; i++) for (j = i + 1; j <= NR; j++)
                for (a = -1; a <= 1; a += 2) for (b = -1; b <= 1; b += 2)
                    if (abs(x[i] - x[j]) < half[i] + half[j] &&
                        abs((y[i] - a * size / 2) - (y[j] - b * size / 2)) < size)
                        clause[++count] = (-a * i) " " (-b * j) " 0"
            print "p cnf", NR, count + 0
            for (k = 1; k <= count; k++) print clause[k]
        }' "$points"
}

fits=0 too_large=201
while ((too_large - fits > 1)); do
    size=$(((fits + too_large) / 2))
    status=0
    clauses "$size" | cnf-solve --quiet || status=$?
    case $status in
    0) fits=$size ;;
    1) too_large=$size ;;
    *) exit "$status" ;; # an error is not a "no"
    esac
done

above=$(clauses "$fits" | cnf-solve --format=bits | tail -n 1)
awk -F'\t' -v size="$fits" -v above="$above" '
    BEGIN {
        split(above, is_above, " ")
        print "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 640 400\" font-family=\"monospace\">"
        print "<title>Labels of size " size "</title><rect width=\"640\" height=\"400\" fill=\"white\"/>"
    }
    {
        top = is_above[NR] ? $2 - size : $2; half = 0.32 * size * length($3)
        gsub(/&/, "\\&amp;", $3); gsub(/</, "\\&lt;", $3)
        printf "<rect x=\"%g\" y=\"%g\" width=\"%g\" height=\"%g\" fill=\"#cfe3f5\" stroke=\"white\"/>\n", $1 - half, top, 2 * half, size
        printf "<text x=\"%g\" y=\"%g\" font-size=\"%g\" text-anchor=\"middle\">%s</text>\n", $1, top + 0.75 * size, 0.85 * size, $3
        dots = dots sprintf("<circle cx=\"%g\" cy=\"%g\" r=\"3\" fill=\"#b2182b\"/>\n", $1, $2)
    }
    END { print dots "</svg>" }' "$points"
