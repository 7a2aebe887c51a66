# The part of compare.sh that reads two formulas, OLD and NEW, and writes three files to the folder `work`:
#
#   clauses     the start of a stream for cnf-solve: the hard clauses of OLD
#   questions   for each hard clause that only NEW has, a line that assumes the opposite of its literals
#   options     for each option, its variable in the stream, its variable in NEW or 0, and its name
#
# A product belongs to NEW if some values of NEW's helpers satisfy the clauses, which no such question can
# ask. But it is enough to show values that do. So each helper is matched with the helper that has the same
# place in the same rule of OLD. If that match is wrong, a "yes" may be missed, but none is ever false.

FNR == 1 { side++; rule = ""; left = 0 }
$1 == "c" && $2 == "varname" { named[side] = 1; name[side, $3] = substr($0, length($3) + 12) }
$1 == "c" && $2 == "helpers" { for (v = $3; v <= $4; v++) helper[side, v] = 1 }
$1 == "c" && $2 == "rule" { left = $5 + 0; rule = $0; sub(/^[^:]*:/, "", rule) }
$1 == "c" { next }
$1 == "p" { read_header(); next }
{
    if (left-- <= 0) rule = ""
    if (!weighted || $1 "" == top) read_clause()
}
END {
    if (failed) exit 2
    for (i = 1; i <= count; i++) if (i in option) {
        print i "\t" in_new[i] + 0 "\t" option[i] >(work "/options")
        if (!(i in in_old)) print -i, 0 >(work "/clauses")
        if (!in_new[i]) print "a", i, 0 >(work "/questions")
    }
    for (i = 1; i <= postponed; i++) print later[i] >(work "/questions")
}

# The stream's variable for an option or a helper.
function variable(key) {
    return key in number ? number[key] : number[key] = ++count
}

function read_header(    v, i, label) {
    weighted = $2 == "wcnf"
    top = $5 ""
    if (side == 1) print "p inccnf" >(work "/clauses")
    printf "" >(work "/questions")
    printf "" >(work "/options")
    for (v = 1; v <= $3; v++) {
        if ((side, v) in helper) continue
        if (named[side] && !((side, v) in name)) { # among names, a bare number is a helper too
            if (side == 2) print "\nc helpers", v, v >>(work "/new.cnf")
            continue
        }
        label = named[side] ? name[side, v] : v
        if (seen[side, label]++) {
            print "compare.sh: several variables are named " label >"/dev/stderr"
            exit failed = 2
        }
        i = stream[side, v] = variable("option " label)
        option[i] = label
        if (side == 1) in_old[i] = 1; else in_new[i] = v
    }
}

# Two versions share most of their clauses, and those need no question. Sorting the literals shows them.
function read_clause(    i, j, v, width, literal, literals, clause, opposite, has_helper) {
    for (i = 1 + weighted; i < NF; i++) {
        v = $i < 0 ? -$i : $i + 0
        if (!((side, v) in stream)) stream[side, v] = variable("helper " (++helpers[side, rule]) rule)
        has_helper += !(stream[side, v] in option)
        literal = $i < 0 ? -stream[side, v] : stream[side, v]
        for (j = ++width; j > 1 && literals[j - 1] > literal; j--) literals[j] = literals[j - 1]
        literals[j] = literal
    }
    for (j = 1; j <= width; j++) {
        clause = clause literals[j] " "
        opposite = opposite (-literals[j]) " "
    }
    if (met[clause]++) return
    if (side == 1) print clause 0 >(work "/clauses")
    else if (has_helper) later[++postponed] = "a " opposite 0
    else print "a " opposite 0 >(work "/questions")
}
