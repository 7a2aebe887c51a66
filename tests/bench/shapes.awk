# awk -v shape=NAME -v n=SIZE -f shapes.awk: inputs on which a careless method takes quadratic time.
function list(prefix, i) {
    for (i = 1; i <= n; i++) printf "%s%s%d", (i > 1 ? ", " : ""), prefix, i
    print ")"
}

# The same numbers in every awk.
function random(bound) {
    seed = (seed * 16807 + 1) % 2147483647
    return 1 + seed % bound
}

BEGIN {
    if (shape == "clause") {
        printf "atleastone("; list("in")
    } else if (shape == "stream") {
        print "p inccnf"
        for (i = 1; i <= n; i++) print 3 * i - 2, 3 * i - 1, 3 * i, "0\na 0"
    } else if (shape == "rules") {
        print "r | s | t\n(r | s | t) -> a_1"
        for (i = 1; i <= n; i++) printf "a_%d -> (p_%d ^ q_%d) & a_%d\n", i, i, i, i + 1
        print "a_" i " -> x | y | z\n(x | y | z) -> w & !w"
    } else if (shape == "choice") {
        printf "exactlyone("; list("in")
        for (i = 1; i <= n; i++) printf "prefer %d: in%d\n", random(1000), i
    } else if (shape == "lists") {
        printf "atmostone("; list("from")
        printf "atmostone("; list("to")
        for (i = 1; i <= n; i++) printf "from%d -> to%d\n", i, random(n)
    }
}
