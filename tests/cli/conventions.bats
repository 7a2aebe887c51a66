#!/usr/bin/env bats
# What all programs do alike.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

@test "--help fits a screen and ends with an example" {
    for program in $(programs); do
        "$program" --help >help
        [ "$(wc -l <help)" -le 35 ]
        run -1 grep -E '^  (-., )?--[^ ]*, ' help # one option a line
        [ "$(wc -L <help)" -le 80 ]
        tail -n 1 help | grep "^example: .*$program" >/dev/null
    done
}

@test "--version gives the program's name and the version" {
    for program in $(programs); do
        "$program" --version | grep -x "$program (twosat) [0-9.]*" >/dev/null
    done
}

@test "unknown options and extra operands are errors" {
    for program in $(programs); do
        refuses "$program: unknown or ambiguous option '--nope'" "$program" --nope
        refuses "unknown option '-Z'" "$program" -Z
        [ "$program" = rules2cnf ] || refuses "unexpected operand" "$program" a b c
    done
}

@test "a bad value is an error, never a default" {
    for option in --seed=abc --seed= --seed=18446744073709551616 --width=-1 --width=7x --rounds=0 --flips=1e3 \
        --timeout=nan --timeout=-1 --timeout=. --init=true --format=json; do
        refuses "${option%%=*} takes" walksat2 "$option" "$INPUTS/clean.cnf"
    done
    refuses '--threads takes' cnf-solve --threads=0
    refuses '--width needs a value' cnf-solve --width
    refuses '--quiet takes no value' cnf-solve --quiet=yes
}

@test "options that exclude each other are an error" {
    refuses 'only one of --strict and --relaxed' cnf-solve --strict --relaxed
    refuses 'only one of --edges' scc --edges --groups
}

@test "--stats gives counts, time and memory on standard error alone" {
    run -0 --separate-stderr cnf-solve --stats - <"$INPUTS/clean.cnf"
    [ "${#lines[@]}" = 2 ]
    [[ $stderr =~ ^cnf-solve:\ 4\ variables,\ 5\ clauses,\ [0-9.]+\ s,\ [0-9.]+\ MB$ ]]
}

@test "long work shows a progress line on a terminal only, and erases it" {
    cnf-gen cycle 100000 >f.cnf
    walksat2 --timeout=1.6 f.cnf >/dev/null 2>err &
    run -3 script -qec 'walksat2 --timeout=1.6 f.cnf >out' /dev/null </dev/null
    wait $! || [ $? = 3 ]
    [[ $output == *'walksat2: walking, '*' flips, 1 s'*$'\r\e[K' ]]
    [ ! -s err ]
}
