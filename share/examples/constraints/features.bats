#!/usr/bin/env bats
# Tests for a file of rules. Copy this beside your own, and run: bats features.bats
#
# Ask for the exact exit status. "Not 0" would pass on a mistyped name too, which exits 2.

bats_require_minimum_version 1.5.0

setup() {
    formula=$BATS_TEST_TMPDIR/rules.cnf
    rules2cnf --strict "$BATS_TEST_DIRNAME/features.rules" >"$formula"
}

# Exits 0 if the literals can all be true, and 1 if they cannot.
possible() {
    cnf-solve --quiet "${@/#/--assume=}" "$formula"
}

@test "the rules can be met" {
    run -0 possible
}

@test "sharing and billing go together" {
    run -0 possible sharing billing
}

@test "billing is never offline" {
    run -1 possible billing offline
}

@test "billing needs the database, and a failure would show why not" {
    run -0 cnf-explain --assume=billing --why=database "$formula"
    [[ ${lines[0]} == "Every model has database"* ]]
}

@test "no flag is dead, and none is always on" {
    run -0 cnf-backbone --format=names "$formula"
    [ "$output" = "s SATISFIABLE" ]
}

@test "a change to the number of configurations is noticed" {
    run -0 cnf-count "$formula"
    [ "$output" = 30 ]
}

# The formula could as well be a product model in DIMACS, from any tool that names its variables.
@test "a customer's own rules, on top of ours, force the audit log" {
    rules2cnf --strict --with="$formula" <<<'sharing & (sharing -> billing)' >"$formula.more"
    run -0 cnf-explain --quiet --why=audit_log "$formula.more"
}
