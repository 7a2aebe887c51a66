#!/usr/bin/env bats
# Cut streams, failing devices, and memory that runs out.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

# A program that fails exits without freeing anything, so the slow search for leaks is wasted here.
export LSAN_OPTIONS=detect_leaks=0
: "${SANITIZED:=}"

# Makes the files that the commands below read. Each line is a program at work.
commands() {
    cp "$FORMATS"/* "$WORKED/no-model.cnf" .
    cnf 900000 '1 2 900000' '-1 2 3' -900000 '-3 900000' '1 -2' '-1 -2' >wide.cnf
    printf '%s\n' 'F = (Rain | x_{1}) &' '  (wet | b)' >named.rules
    # shellcheck disable=SC2016 # make's own variables
    printf '%s\n' 'A := a.c b.c' 'all: $(A:.c=.o) more' >small.mk
    printf '%s\n' 'Links,,' 'note,"from",to2,to' 'x,a,b,c' >titled.csv
    cat <<'END'
cnf-simplify --pure --assume=rain cnf-1.cnf
cnf-simplify wide.cnf
cnf2graph cnf-1.cnf
scc --groups --cyclic edges-1.txt
scc --algorithm=kosaraju --condense edges-1.txt
assign --method=sinks labelled-edges-1.txt
walksat2 cnf-1.cnf
cnf-solve --prefer=true cnf-1.cnf
cnf-solve wide.cnf
cnf-solve --format=names questions-1.cnf
cnf-explain --minimal wide.cnf
cnf-explain --lrat no-model.cnf
cnf-check cnf-1.cnf answer-names-1.txt
cnf-check --lrat no-model.cnf proof-1.lrat
cnf-backbone --equivalences cnf-1.cnf
cnf-models --project=tea,sun cnf-1.cnf
cnf-count row.cnf
cnf-count --project=1-4 mixed.cnf
cnf-backbone --equivalences mixed.cnf
rules2cnf rules-1.rules
rules2cnf named.rules
rules2cnf --keep-numbers wishes.rules named.rules
cnf-optimize weighted-1.wcnf
cnf-optimize ring.wcnf
cnf-optimize --near=answer-dimacs-1.txt cnf-1.cnf
cnf-check weighted-1.wcnf optimum-1.txt
cnf-explain --core cnf-parts-1.cnf
scc --shortest-cycle --names edges-1.txt
rules2cnf counts.rules
scc --input=make small.mk
scc --columns=to,from titled.csv
scc --input=adjacency --no-header titled.csv
edges2dot --condense labelled-edges-1.txt
END
    echo 'a -> exactly(3, b, c, d, e, f, g, h, i | j) xor k' >counts.rules
    cnf 6 '-5 1 2' '5 -1' '5 -2' '3 4 5' '-3 6 -4' >mixed.cnf
    printf '%s\n' 'prefer 3: x7 & x5 | x2' 'prefer x2 <-> x5' >wishes.rules
    cnf-gen dense 6 >ring.wcnf
    cnf 6 '1 2' '2 3' '3 4' '4 5' '5 6' >row.cnf
}

# Every cut of the file, but for the last SPARE bytes, makes the command exit 2.
every_cut() {
    local text spare=$2 length
    text=$(cat "$1")$'\n'
    shift 2
    for ((length = 1; length < ${#text} - spare; length++)); do
        status=0
        printf %s "${text:0:length}" >part
        "$@" part >out 2>err || status=$?
        read -rd '' output <out || true
        if [[ $status != 2 || -n ${output#\# twosat edges 1} ]]; then
            echo "$*: status $status after $length bytes"
            return 1
        fi
    done
}

@test "every cut of each stage's output is refused by the next" {
    { echo 'c 1 a' && cnf 12 '1 -12' '-10 2' 10; } | cnf-simplify >formula
    cnf2graph formula >edges
    scc edges >labels
    scc --edges edges >both
    every_cut formula 1 cnf2graph # a formula that lacks only its last line end is whole
    every_cut edges 0 scc
    every_cut labels 0 assign
    every_cut both 0 edges2dot
}

@test "a stream whose writer died is refused after sort too" {
    refuses 'cut off' scc <(cnf2graph "$WORKED/ring.cnf" | head -n 5 | sort)
}

@test "a formula that cannot be opened does not become an empty graph" {
    refuses 'cut off' scc --cyclic <(cnf2graph nothing 2>/dev/null)
}

@test "each allocation failing in turn gives the right result or a clear error" {
    while read -ra command; do
        local expected=0 n
        "${command[@]}" >expected </dev/null || expected=$?
        # A sanitized program is slow to start, so there long runs take every third.
        for ((n = 1; ; n += n > 40 && ${#SANITIZED} ? 3 : 1)); do
            status=0
            FAIL_ALLOCATION=$n FAULT_MARK=mark.$n "$BUILD/faulty/${command[0]}" "${command[@]:1}" >out 2>err </dev/null || status=$?
            [ -e mark.$n ] || break
            read -r stderr <err || true
            read -r output <out || true
            [[ ${command[*]} != *questions* ]] || output='' # the answers so far stand
            if [[ $status != 2 || $stderr != *': out of memory' || -n ${output#\# twosat edges 1} ]]; then
                echo "${command[*]}: allocation $n: status $status: $stderr"
                return 1
            fi
        done
        [ $n -gt 3 ] && [ $status = $expected ]
        cmp out expected
        rm mark.*
    done < <(commands)
}

@test "large arrays that cannot be had are an error too" {
    [ -z "${SANITIZED:-}" ] || skip 'the sanitizers need the address space'
    cnf-gen planted 900000 >f.cnf
    refuses 'out of memory' within 30 cnf-solve f.cnf
    refuses 'out of memory' within 30 scc <(cnf2graph f.cnf 2>/dev/null)
}

@test "short reads and writes and interrupted calls change nothing" {
    while read -ra command; do
        STUTTER=1 "$BUILD/faulty/${command[0]}" "${command[@]:1}" >out </dev/null || [ $? = 1 ]
        [ -s out ]
        cmp out <("${command[@]}" </dev/null)
    done < <(commands && echo "cnf-solve $INPUTS/gzip.cnf.gz" && echo "cnf-solve $INPUTS/utf16.cnf")
}

@test "a read that fails is never taken for the end" {
    while read -ra command; do
        refuses 'cannot read: Input/output error' env FAIL_READ=21 "$BUILD/faulty/${command[0]}" "${command[@]:1}" </dev/null
    done < <(commands && echo "cnf-solve $INPUTS/no-header.cnf" && echo "scc $INPUTS/clean.edges" &&
        echo "scc --pairs $INPUTS/tsort.edges" && echo "cnf-solve $INPUTS/gzip.cnf.gz")
}

@test "a full disk is an error" {
    to_full_disk() { "$@" >/dev/full; }
    while read -ra command; do
        refuses 'No space left on device' to_full_disk "${command[@]}" </dev/null
    done < <(commands && echo 'cnf-gen random 100000' && echo 'scc --help')
}

@test "a directory or a missing file is an error" {
    for program in $(programs | grep -v cnf-gen); do
        refuses '.: cannot read: Is a directory' "$program" .
        refuses 'nothing: cannot open: No such file' "$program" nothing
    done
}

@test "a reader that goes away ends the writer silently, even with SIGPIPE ignored" {
    cnf 200 >free.cnf
    for action in - ''; do
        (
            # shellcheck disable=SC2064 # the action is meant to be expanded now
            trap "$action" PIPE
            cnf-models free.cnf 2>err | head -n 1 >out || true
            cnf-gen random 1000000000 2>>err | cnf2graph 2>>err | head -n 1 >>out || true
        )
        [ "$(wc -l <out)" = 2 ]
        [ ! -s err ]
    done
}
