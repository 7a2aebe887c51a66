#!/usr/bin/env bats
# A terminal is shown a name's control characters escaped. A pipe or a file gets the bytes.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

# An escape sequence, a bell, DEL, the C1 control CSI in UTF-8 and as a bare byte, and a harmless letter.
NAME=$'a\e[2J\a\x7f\xc2\x9b\x9bé'
SHOWN='a\x1b[2J\x07\x7f\xc2\x9b\x9bé'

# Runs a command on a terminal, which turns each line end into CR LF.
on_terminal() {
    { script -qec "$1" /dev/null </dev/null || true; } | LC_ALL=C sed 's/\r$//'
}

# On a terminal, the command writes what it writes to a pipe, but with the name escaped.
is_escaped() {
    local piped
    piped=$(bash -c "$1" 2>&1) || true
    on_terminal "$1" >shown
    echo "$1"
    diff shown <(printf '%s\n' "${piped//"$NAME"/"$SHOWN"}")
    grep -qF "$SHOWN" shown
}

write_inputs() {
    printf 'c varname 1 %s\nc varname 2 b\np cnf 2 2\n1 0\n-1 2 0\n' "$NAME" >f.cnf
    printf '%s\tb\nb\t%s\n' "$NAME" "$NAME" >edges
}

@test "every program that writes names escapes them on a terminal" {
    write_inputs
    cnf2graph f.cnf | scc >labels
    for command in {cnf-simplify,cnf2graph,'cnf2graph --names','cnf-count --shares','cnf-explain --why=b'}' f.cnf' \
        {cnf-solve,walksat2,cnf-backbone,cnf-models,'cnf-optimize --most-true'}' --format=names f.cnf' \
        'cnf-models --format=table f.cnf' 'cnf-explain --core --assume=-2 f.cnf' 'assign --format=names labels' \
        'scc'{,' --groups',' --edges'}' edges' 'cnf2graph f.cnf | scc --names'; do
        is_escaped "$command"
    done
    echo 'b -> c' >f.rules
    is_escaped 'rules2cnf --with=f.cnf f.rules'
    for command in 'edges2dot edges' 'cnf2graph f.cnf | edges2dot'; do
        on_terminal "$command" >shown
        grep -qF 'x1b[2J' shown
        run -1 env LC_ALL=C grep $'[\e\x9b]' shown
    done
}

@test "messages and traces escape names on a terminal" {
    write_inputs
    for command in 'echo v -1 2 0 | cnf-check f.cnf' 'cnf-simplify --trace f.cnf >/dev/null' \
        'scc --trace edges >/dev/null' 'cnf2graph f.cnf | scc | assign --trace >/dev/null'; do
        on_terminal "$command" >shown
        grep -qF "$SHOWN" shown
        run -1 env LC_ALL=C grep $'[\e\a\x9b]' shown
    done
}

@test "a pipe gets a name's bytes, even from a program that runs on a terminal" {
    write_inputs
    on_terminal 'cnf-solve --format=names f.cnf | cat >piped'
    cmp piped <(printf 's SATISFIABLE\n%s\ttrue\nb\ttrue\n' "$NAME")
}

@test "a character is judged whole, wherever the buffer's end cuts it" {
    # The name is longer than the buffer, and each padding moves the cut by one byte.
    local long='é€😀'$'\xc2\x9b' shown='é€😀\xc2\x9b' padding=''
    for _ in {1..14}; do long=$long$long shown=$shown$shown; done
    for _ in {1..11}; do
        padding+=x
        printf 'c varname 1 %s\np cnf 1 1\n1 0\n' "$padding$long" >f.cnf
        on_terminal 'cnf-solve --format=names f.cnf' | cmp - <(printf 's SATISFIABLE\n%s\ttrue\n' "$padding$shown")
    done
}
