#!/usr/bin/env bats
bats_require_minimum_version 1.5.0

# Exits 0 if the rules allow these literals together, 1 if not, and 2 on an error.
possible() {
    rules2cnf "$BATS_TEST_DIRNAME/talks.rules" | cnf-solve --quiet "${@/#/--assume=}"
}

@test "there is a timetable" {
    run -0 possible
}

@test "Ada never gives two talks at once" {
    run -1 possible graphs proofs
    run -1 possible '!graphs' '!proofs'
}
