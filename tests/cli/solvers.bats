#!/usr/bin/env bats
# The answer writer, cnf-solve, walksat2 and cnf-gen.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

by_stages() {
    cnf2graph | scc | assign "$@"
}

@test "all three solvers share the answer formats and exit statuses" {
    for solve in by_stages cnf-solve walksat2; do
        gives 0 'FORMULA SATISFIABLE/0 1 0 1' "$solve" --format=bits <"$INPUTS/clean.cnf"
        gives 0 's SATISFIABLE/1 true/2 false' "$solve" --format=names <"$WORKED/one-unit.cnf"
        gives 0 's SATISFIABLE/v -1 2/v -3 4/v 0' "$solve" --width=6 <"$INPUTS/clean.cnf"
        gives 0 's SATISFIABLE/v 1/v -2/v 0' "$solve" --width=1 <"$WORKED/one-unit.cnf"
        gives 0 's SATISFIABLE' "$solve" -n <"$INPUTS/clean.cnf"
        gives 10 '' "$solve" -q --competition <"$INPUTS/clean.cnf"
        gives 1 'FORMULA UNSATISFIABLE' "$solve" --format=bits <"$INPUTS/empty-clause.cnf"
        gives 20 's UNSATISFIABLE' "$solve" --competition <"$INPUTS/empty-clause.cnf"
    done
}

@test "v lines are at most 78 columns wide, or one line" {
    cnf-gen chain 5000 >f.cnf
    [ "$(cnf-solve f.cnf | wc -L)" -eq 78 ]
    [ "$(cnf-solve --width=0 f.cnf | wc -l)" -eq 2 ]
}

@test "cnf-solve --linear refuses a wide clause that propagation leaves, by its line" {
    refuses ':3: the clause (1 2 -900000 4) has 4 literals' cnf-solve --linear <(cnf 900000 -4 '1 2 -900000 4')
}

@test "cnf-solve --prefer gives the value to all that can have it, unused variables too" {
    cnf 5 '1 2' '-2 3' '-1 -3' >f.cnf
    gives 0 's SATISFIABLE/v -1 2 3 -4 -5 0' cnf-solve --prefer=false f.cnf
    gives 0 's SATISFIABLE/v 1 -2 -3 4 5 0' cnf-solve --prefer=true f.cnf
}

@test "walksat2 gives up with the bound that its flips support" {
    local file=$WORKED/no-model.cnf missed='if there is one, it was missed with probability at most'
    gives 3 "s UNKNOWN/c no model in 400 flips; $missed 2^-50" walksat2 "$file"
    gives 0 "s UNKNOWN/c no model in 31 flips; $missed 2^-3" walksat2 --competition --flips=31 "$file"
    gives 3 's UNKNOWN/c no model in 7 flips; that is less than a round of 8, and gives no bound' walksat2 --flips=7 "$file"
    run -3 walksat2 --rounds=18446744073709551615 --timeout=0.05 --monte-carlo "$file"
    [[ $output == *'time is up'* ]]
}

@test "walksat2 --monte-carlo says UNSATISFIABLE only after all its rounds, and never of wide clauses" {
    run -1 walksat2 --monte-carlo --rounds=3 "$WORKED/no-model.cnf"
    [[ $output == 's UNSATISFIABLE'*'2^-3' ]]
    run -3 walksat2 --monte-carlo --flips=399 "$WORKED/no-model.cnf"
    run -3 walksat2 --monte-carlo <(cnf 3 '1 2 3' -1 -2 -3)
    [[ $output == *'gives no bound' ]]
}

@test "walksat2 is the same for a seed, and differs between seeds" {
    cnf-gen path 100 >f.cnf
    flips() { walksat2 --stats "$@" f.cnf 2>&1 >/dev/null | grep -o '[0-9]* flips'; }
    [ "$(flips)" = "$(flips --seed=1)" ]
    [ "$(flips --seed=2)" != "$(flips --seed=3)" ]
    [ "$(flips --init=random)" != "$(flips)" ]
    [ "$(for _ in 1 2 3 4 5; do flips --seed=random; done | sort -u | wc -l)" -gt 1 ]
}

@test "cnf-gen makes exact DIMACS of each family that its help names" {
    for family in random sparse unsat planted units grid chain cycle path tree funnel trap star ladder \
        repeats backward spread clumps necklace decoy map schedule options parity; do
        cnf-gen --help | grep -qw $family
        cnf-gen $family 300 | cnf2graph --strict >/dev/null
    done
}

@test "cnf-gen makes the same formula from a seed on every machine, and another from another seed" {
    gives 0 'p cnf 4 6/3 -1 0/-4 2 0/1 -2 0/-2 -1 0/3 4 0/-4 2 0' cnf-gen --seed=7 --density=1.5 chain 4
    [ "$(cnf-gen --seed=1 random 50)" != "$(cnf-gen --seed=2 random 50)" ]
}

@test "cnf-gen refuses an unknown family, and too many clauses" {
    refuses "no family 'nope'" cnf-gen nope 5
    refuses 'past the limit' cnf-gen planted 1000000000
}
