#!/usr/bin/env bats
# scc --from, --to and --shortest-path.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

# Its components are z, a, b c, e and d, numbered 1 to 5.
write_graph() {
    printf '%s\n' 'a b' 'b c' 'c b' 'c d' 'c e' 'z d' >edges
}

@test "--from keeps what a vertex reaches, --to what reaches it, and both what lies between" {
    write_graph
    gives 0 'a 2/b 3/c 3/d 5/e 4/z 1' scc edges
    gives 0 'b 3/c 3/d 5/e 4' scc --from=c edges
    gives 0 'a 2/b 3/c 3/d 5/z 1' scc --to=d edges
    gives 0 'b 3/c 3/d 5' scc --from=b --to=d edges
    gives 0 '' scc --from=z --to=e edges
}

@test "a repeated --from or --to adds to the part" {
    write_graph
    gives 0 'd 5/e 4/z 1' scc --from=z --from=e --from=z edges
    gives 0 'a 2/b 3/c 3/z 1' scc --to=z --to=b edges
}

@test "a part can be written in every layout" {
    write_graph
    gives 0 'b c 3 3/c b 3 3/c d 3 5' scc --from=b --to=d --edges edges
    gives 0 'b c 3 3/c b 3 3' scc --from=b --to=d --edges --inner edges
    gives 0 'd/b c' scc --from=b --to=d --groups --reverse edges
    gives 0 '3 5' scc --from=b --to=d --condense edges
    gives 0 'b 3/c 3' scc --from=a --cyclic edges
    gives 0 'b c' scc --from=a --shortest-cycle edges
    gives 0 '' scc --from=z --shortest-cycle edges
}

@test "--fail-on-cycle looks at the part alone" {
    write_graph
    gives 1 '' scc -q --fail-on-cycle --from=a edges
    gives 0 '' scc -q --fail-on-cycle --from=z edges
    gives 1 '' scc -q --fail-on-cycle --to=z <<<'z z'
}

@test "a part of a large graph keeps the numbers of the whole" {
    cnf-gen --density=0.95 random 80000 | cnf2graph --plain >edges
    scc edges | sort >whole
    vertex=$(awk 'NR == 1 { print $1 }' edges)
    scc --from="$vertex" edges | sort >part
    [ "$(wc -l <part)" -ge 2 ]
    gives 0 '' comm -13 whole part
}

@test "a part of a formula's graph is marked partial, so assign refuses it" {
    rules 'rain -> wet' 'wet -> slow' | cnf2graph | scc --from=wet >labels
    grep -qx '# partial' labels
    refuses partial assign labels
}

@test "a literal is given as for --assume" {
    rules 'rain -> wet' 'wet -> slow' | cnf2graph >edges
    for literal in '!slow' -3 -slow ¬slow; do
        gives 0 '!slow !wet !rain' scc --names --shortest-path --from="$literal" --to='!rain' edges
    done
    gives 0 '1 2 3' scc --shortest-path --from=rain --to=slow edges
}

@test "an unknown vertex is an error" {
    for vertex in c '' 007 +7 -7 0 8 99999999999999999999; do
        refuses "the graph has no vertex '$vertex'" scc --from="$vertex" <<<$'a 7\n7 b'
    done
    # A program that fails frees nothing, and the sanitizer takes an array of no items for a leak.
    LSAN_OPTIONS=detect_leaks=0 refuses "the graph has no vertex '0'" scc --to=0 /dev/null
    refuses "the graph has no vertex '6'" scc --vertices=5 --to=6 <<<'2 4'
    refuses "the graph has no vertex '5'" scc --vertices=5 --first-vertex=0 --to=5 <<<'2 4'
    refuses "no variable is named 'snow'" scc --to=snow <(rules 'rain -> wet' | cnf2graph)
    refuses 'that literal is in no edge' scc --to=3 <(cnf 3 '1 2' | cnf2graph)
}

@test "numbers, and names that look like them, are different vertices" {
    printf '%s\n' '7 a' '007 b' '-7 0' >edges
    gives 0 '7/a' scc --no-header --groups --from=7 edges
    gives 0 '007/b' scc --no-header --groups --from=007 edges
    gives 0 '-7/0' scc --no-header --groups --to=0 edges
}

@test "a declared vertex without edges is in a part only if it is chosen" {
    echo '2 4' >edges
    gives 0 '2 4/4 5' scc --vertices=5 --from=2 edges
    gives 0 '3 2/4 5/5 3' scc --vertices=5 --from=5 --from=3 --from=4 edges
    gives 0 '4/5/3' scc --vertices=5 --from=5 --from=3 --from=4 --groups --reverse edges
    gives 0 '3' scc --vertices=5 --from=3 --from=5 --to=3 --groups edges
    gives 0 '3' scc --vertices=5 --from=3 --to=3 --shortest-path edges
    gives 1 '' scc --vertices=5 --from=3 --to=5 --shortest-path edges
}

@test "--shortest-path writes a path, or exits 1 if there is none" {
    printf '%s\n' 'a b' 'b c' 'c d' 'a c' 'd e' >edges
    gives 0 'a c d e' scc --shortest-path --from=a --to=e edges
    gives 0 'b c d' scc --shortest-path --from=b --to=e --to=d edges
    gives 0 'b' scc --shortest-path --from=b --to=b edges
    gives 1 '' scc --shortest-path --from=e --to=a edges
    gives 0 '' scc -q --shortest-path --from=a --to=e edges
}

@test "--shortest-path needs both ends, and goes with nothing about components" {
    refuses 'needs both --from and --to' scc --shortest-path --from=a
    refuses 'only one of --edges' scc --shortest-path --from=a --to=b --groups
    for option in --cyclic --fail-on-cycle --trace; do
        refuses 'does not go with' scc --shortest-path --from=a --to=b "$option"
    done
}
