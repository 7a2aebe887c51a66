#!/usr/bin/env bash
# compare.sh OLD NEW
#
# Tells whether every product of OLD is a product of NEW too. If not, shows a product of OLD and the
# rules of NEW that it breaks. Swap the two to ask whether NEW allows anything that OLD did not.
#
# Each file holds rules, or a formula if its name ends in .cnf, .wcnf or .dimacs. Options are matched by
# name, or by number in a formula without names. A product is a set of options, so an option that a
# version lacks is off in all its products. Wishes rule nothing out, and are ignored.
#
# Exit status: 0 for yes, 1 for no, 2 on an error, and 3 if helper variables prevent an exact answer.
set -eEuo pipefail
trap 'exit 2' ERR
[[ $# = 2 && -f $1 && -f $2 ]] || { echo 'usage: compare.sh OLD NEW' >&2 && exit 2; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C

# load FILE NAME: leaves the formula in NAME.cnf, and in NAME.exact in the layout that awk can rely on.
load() {
    case $1 in
    *.cnf | *.wcnf | *.dimacs) cat -- "$1" >"$work/$2.cnf" && cnf-simplify -- "$1" ;;
    *) rules2cnf -- "$1" | tee "$work/$2.cnf" ;;
    esac >"$work/$2.exact"
}
load "$1" old
load "$2" new

# For each clause of NEW, ask whether OLD has a model that makes all its literals false.
awk -v work="$work" -f "$(dirname "$0")/questions.awk" "$work/old.exact" "$work/new.exact"
ask() { cat "$work/clauses" - | cnf-solve "$@" || [ $? = 1 ]; }
ask --no-model <"$work/questions" | awk '/^s / { print $2 }' >"$work/verdicts"
paste "$work/verdicts" "$work/questions" | awk -F'\t' '$1 == "SATISFIABLE" && $2 { print $2 }' >"$work/suspects"
if [ ! -s "$work/suspects" ]; then
    echo "Yes: every product of $1 is a product of $2."
    exit 0
fi

# A model that breaks a clause without helpers is a product that NEW rejects, and those questions come
# first. With helpers, other values for them might do, so cnf-check has the last word on each product.
while read -r question; do
    : >"$work/product" && : >"$work/faults"
    ask <<<"$question" | awk -F'\t' -v work="$work" '
        /^v / { for (i = split($0, words, " "); i > 1; i--) on[words[i]] = 1; next }
        NF < 3 { next }
        $1 in on { print "  " $3 >(work "/product") }
        $1 in on && !$2 { print "  there is no option " $3 >(work "/faults") }
        $2 { print "v", ($1 in on ? $2 : -$2) }
        END { print "v 0" }' - "$work/options" >"$work/answer"
    status=0
    (cd "$work" && cnf-check new.cnf answer) >/dev/null 2>"$work/messages" || status=$?
    [ $status != 2 ] || { cat "$work/messages" >&2 && exit 2; }
    [ $status != 1 ] || sed -E '/^[^ ]* [^ ]* warning: /d; s/^[^:]*: new\.cnf:([0-9])/  line \1/
        s/^[^:]*: new\.cnf: (this [a-z]* is false: )?/  /' "$work/messages" >>"$work/faults"
    if [ -s "$work/faults" ]; then
        echo "No: a product of $1 fails in $2." && cat "$work/faults"
        echo 'That product has just these options:' && cat "$work/product"
        exit 1
    fi
done < <(head -n 20 "$work/suspects")
echo "Cannot tell: $2 has helper variables that match none of $1, so its rules with helpers were only"
echo "tried on a few products. Those pass, and every product of $1 satisfies the rules without helpers."
exit 3
