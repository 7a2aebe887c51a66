# assign in awk, for labels with or without their # lines:
#
#     cnf2graph f.cnf | scc | awk -f assign.awk
#
# There is no model if a literal shares its component with its negation. Otherwise the one of the two
# whose component comes later is true. Unlike assign, this trusts its input to be whole.

$1 == "#" && $2 == "variables" && $3 > variables { variables = $3 }
/^#/ { next }

{ component[$1] = $2 }
$1 > variables { variables = $1 }

END {
    for (v = 1; v <= variables; v++)
        if (v in component && component[v] == component[-v]) {
            print "s UNSATISFIABLE"
            exit 1
        }
    printf "s SATISFIABLE\nv"
    for (v = 1; v <= variables; v++)
        printf " %d", (component[v] > component[-v] ? v : -v)
    print " 0"
}
