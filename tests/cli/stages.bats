#!/usr/bin/env bats
# cnf-simplify, cnf2graph, scc and assign, each alone.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

@test "cnf-simplify writes the forced units, then what is left" {
    gives 0 'p cnf 5 3/-1 0/2 0/-3 4 0' cnf-simplify "$WORKED/residual.cnf"
    gives 0 'p cnf 5 1/-3 4 0' cnf-simplify --residual "$WORKED/residual.cnf"
    gives 0 'p cnf 4 4/-1 0/2 0/3 0/4 0' cnf-simplify "$WORKED/propagation.cnf"
    gives 0 'p cnf 5 2/-4 0/1 2 3 0' cnf-simplify <(cnf 5 '1 4 2 3' -4 '5 -4 1')
}

@test "cnf-simplify keeps a conflict, with --residual too, and exits 0" {
    gives 0 'p cnf 2 2/1 0/-1 0' cnf-simplify --residual <(cnf 2 1 '-1 2' -2)
    gives 0 'p cnf 4 1/0' cnf-simplify "$INPUTS/empty-clause.cnf"
}

@test "cnf-simplify --pure fixes pure literals until there is none" {
    gives 0 'p cnf 4 4/1 0/-2 0/3 4 0/-3 -4 0' cnf-simplify --pure <(cnf 4 '1 2' '-2 3' '3 4' '-3 -4')
}

@test "cnf-simplify --assume takes numbers and names, and refuses others" {
    rules 'rain -> wet' 'wet -> slow' >f.cnf
    for literal in '!slow' -3 -slow ¬slow; do
        [ "$(cnf-simplify --assume="$literal" f.cnf | grep -v ^c | xargs)" = 'p cnf 3 3 -1 0 -2 0 -3 0' ]
    done
    cnf-simplify --assume rain --assume -3 f.cnf >g.cnf
    gives 1 's UNSATISFIABLE' cnf-solve g.cnf
    refuses "no variable is named 'snow'" cnf-simplify --assume=snow f.cnf
    refuses 'there is no variable 4' cnf-simplify --assume=-4 f.cnf
    refuses 'there is no variable 0' cnf-simplify --assume=0 f.cnf
}

@test "cnf-simplify keeps each clause's rule" {
    rules a 'a -> b' 'c <-> d' | cnf-simplify | tail -n 5 >out
    gives 0 '1 0/2 0/c rule 3 clauses 2: c <-> d/-3 4 0/3 -4 0' cat out
}

@test "cnf2graph writes two edges a clause and one a unit, in a frame" {
    gives 0 '1 -2/2 -1/-2 3/-3 2/3 -1/1 -3' cnf2graph --plain "$WORKED/failed-literal.cnf"
    gives 0 '# twosat edges 1/-1 2/-2 1/2 -2/# variables 2/# twosat end' cnf2graph "$WORKED/one-unit.cnf"
    gives 0 '-1073741823 -100000000/100000000 1073741823' cnf2graph --plain <<<'1073741823 -100000000 0'
}

@test "cnf2graph shows a wide clause, and what it wrote before cannot pass for a graph" {
    refuses 'wide-clause.cnf:3: the clause (-1 -2 3) has 3 literals' cnf2graph "$WORKED/wide-clause.cnf"
    [[ $stderr == *cnf-solve*--skip-wide* ]]
    refuses 'cut off' scc <<<"$output"
}

@test "cnf2graph streams in constant memory, even from one long line" {
    [ "$(cnf-gen planted 600000 | tr '\n' ' ' | (within 12 cnf2graph --plain) | wc -l)" = 6000000 ]
}

@test "scc numbers components in topological order, with either algorithm" {
    cnf2graph "$WORKED/four-components.cnf" >edges
    for algorithm in tarjan kosaraju; do
        gives 0 '3/1 2/-1 -2/-3' scc --algorithm=$algorithm --groups edges
        gives 0 '# twosat labels 1/# variables 3/1 2/-1 3/2 2/-2 3/3 1/-3 4/# twosat end' scc --algorithm=$algorithm edges
    done
}

@test "scc has a layout for each question, and plain input gives plain output" {
    printf '%s\n' '# a comment' 'a b' 'b a' 'a c' 'b c' 'c d' 'd d' >edges
    gives 0 'a 1/b 1/c 2/d 3' scc edges
    gives 0 'a b 1 1/b a 1 1/a c 1 2/b c 1 2/c d 2 3/d d 3 3' scc --edges edges
    gives 0 '1 2/2 3' scc --condense edges
    gives 0 'a b/d' scc --cyclic --groups edges
    gives 0 'a 1/b 1/d 3' scc --cyclic edges
    gives 0 '' scc /dev/null
    [ "$(scc edges | head -n 1)" = "a${TAB}1" ]
}

@test "scc --edges is still an edge list, whatever the names" {
    printf '%s\n' 'from,to' '"Lyon, FR",#1' '"#1","a ""b"""' '"a ""b""","Lyon, FR"' >edges
    scc --edges edges >once
    scc --edges once | cmp - once
    gives 0 'Lyon, FR "#1" a "b"' scc --groups once
}

@test "scc lists declared vertices that have no edge, without memory for them" {
    gives 0 '1 1/2 4/3 2/4 5/5 3' scc --vertices=5 <<<'2 4'
    [ "$(within 24 scc --vertices=1000000000 <<<'2 4' | head -n 1)" = "1${TAB}1" ]
}

@test "scc refuses a vertex that was not declared" {
    refuses "the vertex '0' is not among" scc --vertices=5 <<<'0 4'
}

@test "scc takes a star of many names" {
    seq -f 'hub leaf%g' 200000 >edges
    for algorithm in tarjan kosaraju; do
        [ "$(scc --algorithm=$algorithm --groups edges | wc -l)" = 200001 ]
    done
}

@test "assign refuses whatever is not the labelling of an implication graph" {
    cnf2graph "$WORKED/ring.cnf" >edges
    refuses 'the input is empty' assign </dev/null
    refuses 'not those of an implication graph' assign <(scc "$INPUTS/clean.edges")
    refuses 'not those of an implication graph' assign <(scc --condense edges | scc)
    refuses 'pass them through scc' assign edges
    refuses 'without --cyclic' assign <(scc --cyclic --edges edges | scc)
    refuses "run 'scc --edges'" assign --method=reach <(scc edges)
}

@test "scc refuses its own labels as a graph" {
    refuses 'these are labels' scc <(cnf2graph "$WORKED/ring.cnf" | scc)
}

# Runs a command with --trace into the file "trace", and checks that its output is as without.
traced() {
    "$@" --trace 2>trace | cmp - <("$@")
}

@test "cnf-simplify --trace tells why each literal is fixed" {
    traced cnf-simplify --pure "$WORKED/residual.cnf"
    gives 0 'force 2 by line 3: (2)/force -1 by line 6: (-2 -1)/fix -3: it is pure, as 3 is in no clause that is left' cat trace
}

@test "scc --trace tells the steps of Tarjan's search" {
    cnf-gen --density=0.7 units 400 | cnf2graph >edges
    traced scc edges
    for step in '^visit .*index .*low-link' 'tree edge' 'cross edge' '^component finished'; do grep -q "$step" trace; done
    traced scc "$INPUTS/clean.edges"
    grep -qx '  back edge 3 -> 1: still on the stack; low-link of 3 is 1' trace
}

@test "scc --trace names the four kinds of edge, and tells apart from that what is on the stack" {
    printf '%s\n' 'a b' 'b c' 'c a' 'c d' 'a c' 'a d' 'a e' 'e b' 'e d' 'e e' >edges
    traced scc edges
    grep ' edge ' trace | diff - <(printf '  %s\n' \
        'tree edge a -> b' \
        'tree edge b -> c' \
        'back edge c -> a: still on the stack; low-link of c is 1' \
        'tree edge c -> d' \
        'forward edge a -> c: still on the stack; low-link of a is 1' \
        'forward edge a -> d: not on the stack, as its component is finished; ignored' \
        'tree edge a -> e' \
        'cross edge e -> b: still on the stack; low-link of e is 2' \
        'cross edge e -> d: not on the stack, as its component is finished; ignored' \
        'back edge e -> e: still on the stack; low-link of e is 2')
}

@test "scc --trace ends with the numbers of the output, which count the isolated vertices" {
    printf '%s\n' '2 4' '4 2' '4 1' >edges
    for algorithm in tarjan kosaraju; do
        traced scc --algorithm=$algorithm --vertices=4 edges
        gives 0 '1 3/2 2/3 1/4 2' scc --algorithm=$algorithm --vertices=4 edges
        gives 0 'component 2 in the output: 2 4/component 3 in the output: 1' tail -n 2 trace
    done
}

@test "scc --trace tells the steps of Kosaraju's searches" {
    traced scc --algorithm=kosaraju "$INPUTS/clean.edges"
    grep -qx 'component finished: {4 5}, number 2 from the start' trace
}

@test "assign --trace has a line for each variable, with any method" {
    cnf-gen --density=0.7 units 400 | cnf2graph >edges
    scc --edges edges >labels
    literals=$(scc edges | grep -vc '^#')
    for method in order sinks reach; do
        traced assign --method=$method labels
        [ "$(wc -l <trace)" = $((literals / 2)) ]
    done
}

@test "walksat2 --trace tells each flip with its clause" {
    traced walksat2 --pick=first "$WORKED/one-unit.cnf"
    grep -q '^flip 1: to [12], for line 3: (1 2); false clauses: ' trace
}

@test "assign --plain takes labels without a frame, for the variables up to the largest" {
    printf '%s\n' '3 2' '-3 1' '1 3' '-1 4' >labels
    gives 0 's SATISFIABLE/v -1 -2 3 0' assign --plain labels
    refuses 'give --plain' assign labels
    gives 1 's UNSATISFIABLE' assign --plain <<<$'1 1\n-1 1'
    gives 0 's SATISFIABLE/v 1 2 3 0' assign --plain --method=reach <(cnf2graph --plain "$WORKED/ring.cnf" | scc --edges)
}

@test "assign --plain refuses what cannot be the labels of an implication graph" {
    refuses "'rain' is no literal" assign --plain <<<'rain 1'
    refuses '0 is no literal' assign --plain <<<$'0 1\n1 2\n-1 3'
    refuses '2 has a label, and its negation has none' assign --plain <<<$'1 1\n-1 2\n2 3'
    refuses 'the input is empty' assign --plain /dev/null
}

@test "assign --plain still heeds a frame that is there" {
    cnf 3 1 | cnf2graph | scc >labels
    gives 0 's SATISFIABLE/v 1 -2 -3 0' assign --plain labels
    refuses 'cut off' assign --plain <(sed '$d' labels)
    refuses 'partial' assign --plain <(cnf 3 1 '1 2 3' | cnf2graph --skip-wide | scc)
}

@test "scc -q writes nothing, and its status still tells of a cycle" {
    gives 1 '' scc -q --fail-on-cycle <<<$'a b\nb a'
    gives 0 '' scc --quiet --fail-on-cycle <<<'a b'
    gives 0 '' scc -q <(cnf2graph "$WORKED/no-model.cnf")
}
