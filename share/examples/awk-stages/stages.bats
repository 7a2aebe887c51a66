#!/usr/bin/env bats
# Compares the stages in awk with twosat's own. Run: bats stages.bats
# To test a stage of your own, put it in one of the two functions below.

bats_require_minimum_version 1.5.0

my_cnf2graph() {
    awk -f "$BATS_TEST_DIRNAME/cnf2graph.awk" "$@"
}

my_assign() {
    awk -f "$BATS_TEST_DIRNAME/assign.awk"
}

# Small formulas with and without a model, and with and without unit clauses.
setup() {
    cd "$BATS_TEST_TMPDIR" || return
    for seed in 1 2 3 4 5; do
        for family in planted units unsat; do
            cnf-gen --seed="$seed" "$family" 40 >"$family-$seed.cnf"
        done
    done
}

@test "cnf2graph in awk writes the same edges" {
    for formula in *.cnf; do
        diff <(my_cnf2graph "$formula") <(cnf2graph --plain "$formula")
    done
}

@test "with cnf2graph in awk, the pipeline gives the same answer" {
    for formula in *.cnf; do
        diff <(my_cnf2graph "$formula" | scc | assign --plain) <(cnf2graph "$formula" | scc | assign)
    done
}

@test "with assign in awk, the pipeline gives the same answer" {
    for formula in *.cnf; do
        diff <(cnf2graph "$formula" | scc | my_assign) <(cnf2graph "$formula" | scc | assign --width=0)
    done
}

@test "with both in awk, the model is right, and no model is found where there is none" {
    my_cnf2graph planted-1.cnf | scc | my_assign | cnf-check planted-1.cnf
    run -1 my_assign < <(my_cnf2graph unsat-1.cnf | scc)
    [ "$output" = 's UNSATISFIABLE' ]
}
