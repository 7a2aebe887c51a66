#!/usr/bin/env bats
# How edges2dot shows components. why.bats has the model, the contradiction and the names.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

# Each box of a DOT file: its title and its fill, with a tab between.
boxes() {
    sed -nE "s/^ *label=\"([^\"]*)\"; labelloc.*fillcolor=\"(.*)\";/\\1$TAB\\2/p" "$1"
}

# Each node that has a number beside it: its label and that number.
numbered_nodes() {
    sed -nE 's/.*\[label="([^"]*)".*xlabel=<<[^>]*>([0-9]+)<.*/\1 \2/p' "$1"
}

@test "only a component of several vertices gets a box, and the others get their numbers" {
    cnf2graph "$WORKED/four-components.cnf" | scc --edges >edges
    for option in "" --condense; do
        edges2dot ${option:+"$option"} edges >f.dot
        gives 0 '2 (mirror of 3)/3 (mirror of 2)' cut -f 1 <(boxes f.dot)
        gives 0 'x3 1/¬x3 4' numbered_nodes f.dot
    done
}

@test "--condense shows the numbers that scc gives, with isolated vertices too" {
    edges2dot --condense --vertices=4 <<<'2 4' >f.dot
    diff <(numbered_nodes f.dot | sort) <(scc --vertices=4 <<<'2 4' | tr '\t' ' ')
}

@test "a component shares its colour with its mirror image alone" {
    rules 'a <-> b' 'c <-> d' 'e <-> f' | cnf2graph | scc --edges | edges2dot >f.dot
    boxes f.dot | tr -d '()' | awk '
        { mirror[$1] = $4; fill[$1] = $5; uses[$5]++ }
        END { for (box in fill) print fill[box] == fill[mirror[box]], uses[fill[box]] }' >found
    gives 0 '1 2/1 2/1 2/1 2/1 2/1 2' cat found
}

@test "the boxes of a plain graph have different colours, and no mirrors" {
    printf '%s\n' '1 2' '2 1' '-1 -2' '-2 -1' | scc --edges | edges2dot >f.dot
    gives 0 '1/2' cut -f 1 <(boxes f.dot)
    [ "$(boxes f.dot | cut -f 2 | sort -u | wc -l)" = 2 ]
}

@test "a part of a formula's graph shows its mirrors, but no model" {
    rules 'a <-> b' 'a -> !a' 'c -> a' | cnf2graph | scc --edges --from=a --to='!b' >closed
    rules 'a <-> b' 'a -> !a' 'c -> a' | cnf2graph | scc --edges --from=a >open
    for part in closed open; do
        edges2dot $part >f.dot
        [ "$(boxes f.dot | grep -c 'mirror of')" = 2 ]
        run -1 grep -e 'A model' -e dashed f.dot
    done
}

@test "a picture of one component names it in the caption" {
    printf '%s\n' 'a b' 'b c' 'c b' | scc --edges --inner | edges2dot | dot -Tsvg >f.svg
    grep -q '>All of this is component 2\.<' f.svg
}

@test "forty variables fit a wide slide, with every node and edge" {
    for density in 1 1.3 2; do
        cnf-gen --density=$density --seed=3 random 40 | cnf2graph --plain | sort -u >edges
        cnf-gen --density=$density --seed=3 random 40 | cnf2graph | scc --edges | edges2dot | dot -Tplain >plain 2>err
        [ ! -s err ]
        [ "$(grep -c '^node' plain)" = "$(scc edges | wc -l)" ]
        [ "$(grep -c '^edge' plain)" = "$(wc -l <edges)" ]
        read -r _ _ width height <plain
        awk -v width="$width" -v height="$height" 'BEGIN { exit !(width < 28 && height < 17 && width > height) }'
    done
}

@test "a large component is drawn in columns, each member once" {
    { seq 20 | awk '{ print $1, $1 % 20 + 1 }' && printf '%s\n' '5 15' '5 99'; } | scc --edges >edges
    edges2dot edges >f.dot
    [ "$(grep -c 'rank=same' f.dot)" = 11 ]
    [ "$(grep 'rank=same' f.dot | grep -o 'v[0-9]*' | sort -u | wc -l)" = 20 ]
    dot -Tplain f.dot >plain
    [ "$(grep -c '^node' plain)" = 21 ]
}

@test "a component that a filter has cut apart is still drawn whole" {
    cnf-gen cycle 20 | cnf2graph | scc --edges | grep -v -e "^5$TAB" -e "^15$TAB" | edges2dot >f.dot
    [ "$(grep -o '^ *v[0-9]* \[label' f.dot | sort -u | wc -l)" = 40 ]
}

@test "a graph too large to lay out in seconds gets one warning, which says how to draw less" {
    cnf-gen chain 3000 | cnf2graph >many-nodes
    cnf-gen --density=8 planted 100 | cnf2graph >many-edges
    for graph in many-nodes many-edges; do
        run -0 --separate-stderr edges2dot $graph
        [[ $stderr == *--condense*--cyclic*--from*'cnf-explain --core'* && $stderr != *$'\n'* ]]
    done
}

@test "repeated edges count once towards that warning" {
    seq 5000 | sed 's/.*/a b/' >edges
    run -0 --separate-stderr edges2dot edges
    [[ -z $stderr && $(grep -c -e '->' <<<"$output") = 1 ]]
}
