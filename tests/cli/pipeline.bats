#!/usr/bin/env bats
# The four stages together, and cnf-solve beside them.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

by_sinks() { cnf-simplify "$1" | cnf2graph | scc --algorithm=kosaraju | assign --method=sinks; }
by_reach() { cnf-simplify "$1" | cnf2graph | scc --edges | assign --method=reach; }
sorted() { cnf-simplify "$1" | cnf2graph | sort -u | scc | sort -r | assign; }

@test "every way of solving finds the only model of each worked example" {
    for solve in pipeline by_sinks by_reach sorted cnf-solve walksat2; do
        gives 0 's SATISFIABLE/v 1 -2 0' "$solve" "$WORKED/one-unit.cnf"
        gives 0 's SATISFIABLE/v 1 2 3 0' "$solve" "$WORKED/ring.cnf"
        gives 0 's SATISFIABLE/v -1 -2 -3 0' "$solve" "$WORKED/four-components.cnf"
        gives 0 's SATISFIABLE/v -1 2 3 4 0' "$solve" "$WORKED/propagation.cnf"
        gives 0 's SATISFIABLE/v -1 2 -3 0' "$solve" "$WORKED/wide-clause.cnf"
        for name in two-models failed-literal residual; do
            "$solve" "$WORKED/$name.cnf" | cnf-check "$WORKED/$name.cnf"
        done
        [ "$solve" = walksat2 ] || gives 1 's UNSATISFIABLE' "$solve" "$WORKED/no-model.cnf"
    done
}

@test "a chain of a million variables needs no deep stack" {
    ulimit -s 512
    cnf-gen chain 1000000 >chain.cnf
    pipeline chain.cnf | cnf-check chain.cnf
    cnf-gen cycle 1000000 >cycle.cnf
    gives 1 's UNSATISFIABLE' cnf-solve cycle.cnf
}

@test "verdicts agree with cadical around the threshold" {
    local seen=
    for seed in $(seq 24); do
        cnf-gen --seed="$seed" --clauses=$((2000 + 25 * seed)) random 2000 >f.cnf
        run cadical -q f.cnf
        local expected=$status
        seen+=" $status"
        run -"$expected" cnf-solve --competition f.cnf
        run -$((expected == 20)) pipeline f.cnf
        [ "$expected" = 20 ] || cnf-check f.cnf <<<"$output"
    done
    [[ $seen == *10* && $seen == *20* ]]
}

@test "cadical reads what cnf-simplify and rules2cnf write, and cnf-check reads its models" {
    cnf-gen units 3000 | cnf-simplify >simple.cnf
    rules2cnf "$FORMATS/rules-1.rules" >rules.cnf
    for file in simple.cnf rules.cnf; do
        run -10 cadical --strict "$file"
        cnf-check "$file" <<<"$output"
    done
}

@test "names and unused variables travel through every stage" {
    { echo 'c 1 rain' && echo 'c var 2 wet grass' && cnf 3 '-1 2' 1; } >f.cnf
    cnf-simplify f.cnf | cnf2graph | sort | scc >labels
    gives 0 's SATISFIABLE/rain true/wet grass true/3 false' assign --format=names labels
}

@test "an empty clause reaches the last stage without cnf-simplify too" {
    cnf2graph "$INPUTS/only-empty-clause.cnf" | scc >labels
    gives 1 's UNSATISFIABLE' assign labels
}

@test "variable 1,000,000,000 takes no memory" {
    cnf 1000000000 '1 1000000000' '-1000000000 1' >f.cnf
    (within 24 cnf-simplify --pure f.cnf) | (within 24 cnf2graph) | (within 24 scc) >labels
    gives 0 's SATISFIABLE' within 24 assign -n labels
    gives 0 's SATISFIABLE' within 24 cnf-solve -n f.cnf
    gives 0 's SATISFIABLE' within 24 walksat2 -n f.cnf
    gives 0 'b 1/b 0/s SATISFIABLE' within 24 cnf-backbone f.cnf
    gives 0 2 within 24 cnf-count --project=1,1000000000 f.cnf
    gives 0 'v -7 -1000000000 0' within 24 cnf-models --limit=1 --project=7,1000000000 f.cnf
    [ "$(within 24 cnf-models f.cnf | head -c 12)" = 'v 1 -2 -3 -4' ]
    run -0 within 24 cnf-explain --why=1 f.cnf
    [[ $output == *'-1 -> 1000000000'* ]]
}

@test "sparse variable numbers keep their values" {
    cnf 900000 '-5 900000' '5 70000' '-70000' '-900000 -300000' >f.cnf
    for solve in pipeline by_reach cnf-solve walksat2; do
        [ "$("$solve" f.cnf | tr ' ' '\n' | grep -x '[1-9][0-9]*' | xargs)" = '5 900000' ]
    done
}

@test "every saved format of version 1 still opens" {
    gives 0 's SATISFIABLE/v -1 -2 0' assign "$FORMATS/labels-empty-1.txt"
    assign --format=names "$FORMATS/labels-1.txt" | cmp - "$FORMATS/answer-names-1.txt"
    scc "$FORMATS/edges-1.txt" | assign | cnf-check "$FORMATS/cnf-1.cnf"
    assign --method=reach "$FORMATS/labelled-edges-1.txt" | cnf-check "$FORMATS/cnf-1.cnf"
    for format in dimacs bits names; do
        cnf-check "$FORMATS/cnf-1.cnf" "$FORMATS/answer-$format-1.txt"
    done
    cnf-check --lrat "$WORKED/no-model.cnf" "$FORMATS/proof-1.lrat"
    rules2cnf "$FORMATS/rules-1.rules" | cnf-models --format=names >models
    cnf-models --format=names "$FORMATS/cnf-1.cnf" | cmp - models
    [ "$(wc -l <models)" = 1 ]
}

@test "cnf-simplify writes the same from a file as from a pipe, whatever the layout" {
    cnf-gen map 20000 >plain.cnf
    # shellcheck disable=SC2016 # the dollars are sed's
    for edit in '' '1i c var 1 first' '30000s/ /  /' '30000s/ /\t/' '2,$s/ /\t/' '30000s/^/ /' '$s/$/ /' '30000s/$/\r/' \
        '30000i c a remark' '$a c a remark' '30000s/.*/7 -7 0/' '30000s/.*/7 7 0/' '30000s/.*/1 2 3 0/' '30000s/ /\n/'; do
        sed "$edit" plain.cnf >f.cnf
        cnf-simplify < <(cat f.cnf) >piped
        cnf-simplify f.cnf | cmp - piped
        : >appended
        cnf-simplify <f.cnf >>appended
        cmp appended piped
    done
    printf 'c the end' | cat plain.cnf - >f.cnf
    cnf-simplify f.cnf | cmp - plain.cnf
}
