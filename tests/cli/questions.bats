#!/usr/bin/env bats
# cnf-backbone, cnf-models and cnf-count.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

@test "cnf-backbone lists forced literals, and on request the classes of equal ones" {
    gives 0 'b -1/b 0/s SATISFIABLE' cnf-backbone "$WORKED/failed-literal.cnf"
    gives 1 's UNSATISFIABLE' cnf-backbone --equivalences "$WORKED/no-model.cnf"
    rules 'a -> !a' 'b ^ c' 'c <-> d' 'e -> b' >f.cnf
    gives 0 'b -1/b 0/e 2 -3 -4 0/s SATISFIABLE' cnf-backbone --equivalences f.cnf
    gives 0 's SATISFIABLE/a false/e b !c !d' cnf-backbone --equivalences --format=names f.cnf
}

@test "cnf-models lists each model once, unused variables too" {
    gives 0 'v -1 2 -3 0/v -1 2 3 0/v 1 -2 -3 0/v 1 -2 3 0' cnf-models <(cnf 3 '1 2' '-1 -2')
    gives 0 '1 0 0 1/1 1 0 1' cnf-models --format=bits "$WORKED/two-models.cnf"
    gives 0 'v 0' cnf-models "$INPUTS/no-clauses.cnf"
    gives 1 '' cnf-models "$WORKED/no-model.cnf"
    gives 0 'v !a !b/v !a b' cnf-models --limit=2 --format=names <(rules 'a -> b')
}

@test "a projection comes from --project, or else from the file" {
    { echo 'c ind 1 0' && echo 'c p show 3 0' && echo 'c 2 b' && cnf 4 '1 2' '-2 3'; } >f.cnf
    gives 0 'v -1 3 0/v 1 -3 0/v 1 3 0' cnf-models f.cnf
    gives 0 3 cnf-count f.cnf
    gives 0 'v -2 0/v 2 0' cnf-models --project=b f.cnf
    gives 0 6 cnf-count --project=b,3-4 f.cnf
    gives 0 6 cnf-count --project=4 --project=1,b,1 f.cnf
    refuses "no variable is named 'z'" cnf-count --project=1,z f.cnf
    refuses 'has variable 5' cnf-models --project=2-999999999 f.cnf
}

@test "cnf-count is exact beyond 64 bits, and exits 1 on 0" {
    gives 0 950737950171172051122527404032 cnf-count <(cnf 100 '1 2')
    gives 1 0 cnf-count "$WORKED/no-model.cnf"
    gives 0 6 cnf-count "$WORKED/residual.cnf"
    gives 0 1 cnf-count "$INPUTS/no-clauses.cnf"
}

@test "cnf-count and cnf-models agree on a formula of many models" {
    cnf-gen sparse 24 >f.cnf
    [ "$(cnf-models f.cnf | sort -u | wc -l)" = "$(cnf-count f.cnf)" ]
}

@test "cnf-count gives up with status 3 and no number" {
    run -3 --separate-stderr cnf-count --timeout=0.1 --cache=1 <(cnf-gen sparse 20000)
    [[ -z $output && $stderr == *'gave up'* ]]
}

@test "cnf-models needs no more memory for more models" {
    [ "$(within 16 cnf-models --limit=2000000 --format=bits <(cnf 30) | wc -l)" = 2000000 ]
}
