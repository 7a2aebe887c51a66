# awk -v form=FORM -v wanted=CLAUSES -f enlarge.awk FILE
#
# Makes a large workload of a formula that an application wrote: copies of it, each on variables of its
# own, with about so many clauses in all. The form is one of these:
#
#   whole     all of its clauses
#   pairs     its clauses of one or two literals, which are a real 2-CNF
#   comments  the pairs, each under a comment
#   joined    the pairs, eight on a line
#   zeros     the pairs, each with its 0 on the next line
#   rules     the pairs as rules over names

function size(literal) {
    return literal < 0 ? -literal : literal
}

function named(literal) {
    return (literal < 0 ? "!" : "") "part_" int(size(literal) / 97) ".option" size(literal) % 97
}

function write_clause(clause, offset, number,    count, i, literals, text) {
    count = split(clause, literals)
    for (i = 1; i <= count; i++) {
        literals[i] += literals[i] < 0 ? -offset : offset
        text = text (i > 1 ? " " : "") literals[i]
    }
    if (form == "rules")
        print (count == 2 ? named(-literals[1]) " -> " : "") named(literals[count])
    else if (form == "comments")
        print "c clause " number "\n" text " 0"
    else
        printf "%s%s0%s", text, form == "zeros" ? "\n" : " ", form == "joined" && number % 8 ? " " : "\n"
}

/^%/ { exit }
/^[cp]/ { next }

{
    for (i = 1; i <= NF; i++) {
        if ($i != 0) {
            open = open " " $i
            width++
            variables = size($i) > variables ? size($i) : variables
            continue
        }
        if (width && (width <= 2 || form == "whole"))
            clauses[++count] = open
        open = ""
        width = 0
    }
}

END {
    copies = int(wanted / count + 0.5)
    copies = copies ? copies : 1
    if (form != "rules")
        print "p cnf", variables * copies, count * copies
    for (copy = 0; copy < copies; copy++)
        for (i = 1; i <= count; i++)
            write_clause(clauses[i], copy * variables, copy * count + i)
    if (form == "joined")
        print ""
}
