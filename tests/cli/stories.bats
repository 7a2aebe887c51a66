#!/usr/bin/env bats
# How cnf-explain splits a core into cases, and what it says to a question that is no literal.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

@test "a story splits on the clause whose cases are shortest" {
    # The first clause could be split on too, but both its cases would then refute the van.
    rules 'car -> petrol' 'car -> electric' 'petrol -> !electric' 'order -> car | van' \
        'van -> big' 'van -> small' 'big -> !small' 'other1 | other2 | other3' >f.cnf
    run -0 cnf-explain --why='!order' f.cnf
    [[ $output == *$'Each way to satisfy this fails:\n  line 4: order -> car | van\n'* ]]
    [ "$(grep '^With' <<<"$output" | xargs)" = 'With car: With van:' ]
    [ "$(grep -c 'which breaks line 7' <<<"$output")" = 1 ]
}

@test "--why with an implication says how to ask it, and that way works" {
    rules 'a -> m' 'm -> b' >f.cnf
    for question in 'a -> b' 'a->b' 'a => b' 'a → b' 'a & m -> b'; do
        refuses 'to ask why a implies b, give --assume=a --why=b' cnf-explain --why="$question" f.cnf
    done
    run -0 cnf-explain --assume=a --why=b f.cnf
    [ "${lines[0]}" = 'Every model has b, by unit propagation.' ]
}

@test "--why with a clause says how to ask it, and that way works" {
    rules 'a | m' 'm -> b' >f.cnf
    refuses "give --assume='!a' --why=b" cnf-explain --why='a | b' f.cnf
    run -0 cnf-explain --assume='!a' --why=b f.cnf
}

@test "--why with several claims says to ask them one by one" {
    rules a b >f.cnf
    refuses 'give --assume=a --why=b, and then --assume=b --why=a' cnf-explain --why='a <-> b' f.cnf
    refuses 'give --why=a, and then --why=b' cnf-explain --why='a & b' f.cnf
    refuses 'ask about each by itself' cnf-explain --why=a,b f.cnf
}

@test "--why takes a name that looks like a rule as the name" {
    printf '%s\n' 'c varname 1 a -> b' 'p cnf 1 1' '1 0' >f.cnf
    run -0 cnf-explain --why='a -> b' f.cnf
    [ "${lines[0]}" = 'Every model has a -> b, by unit propagation.' ]
}
