# cnf2graph in awk, for DIMACS with a clause of one or two literals on each line:
#
#     awk -f cnf2graph.awk f.cnf | scc | assign --plain
#
# The clause (a b) says that -a implies b, and that -b implies a. The unit (a) is the clause (a a).

/^[cp]/ || NF == 0 { next }

$NF != 0 || NF < 2 || NF > 3 {
    print "cnf2graph.awk: line " NR " is not one or two literals and a 0" >"/dev/stderr"
    exit 2
}

NF == 2 { print -$1 "\t" $1 }
NF == 3 { print -$1 "\t" $2; print -$2 "\t" $1 }
