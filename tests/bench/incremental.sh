# shellcheck shell=bash
# The sections of the benchmark that ask a solver as it grows.

# timed PROGRAM JOB FILE: sets `spent`, `solves` and `models` from the median run.
timed() {
    local round
    read -r spent solves models < <(
        for ((round = 0; round < RUNS; round++)); do "$BUILD/bench/$1" "$2" "$TIMEOUT" <"$3"; done |
            sort -n | sed -n "$(((RUNS + 1) / 2))p"
    )
}

incremental() {
    local job file cells spent solves models ours
    table 'The C interface on sparse formulas' work variables 'libtwosat: seconds' 'µs a solve' 'CaDiCaL: µs a solve'
    for job in "forward $((SIZE / 50)) a solve after each clause" "forward $SIZE a solve after each clause" \
        "assume $SIZE two random assumptions" "once $SIZE one solve after all clauses"; do
        read -ra job <<<"$job"
        file=$(formula sparse "${job[1]}")
        timed incremental "${job[0]}" "$file"
        cells=("$(calculate %.3f "$spent")" "$(calculate %.2f "1e6 * $spent / $solves")") ours="$solves $models"
        if [ -x "$BUILD/bench/incremental-peer" ]; then
            RUNS=1 timed incremental-peer "${job[0]}" "$file"
            [[ $solves != "${ours% *}" || $models = "${ours#* }" ]] || fail "CaDiCaL finds $models models, not ${ours#* }"
            cells+=("$(calculate %.0f "1e6 * $spent / $solves")")
            [ "$solves" = "${ours% *}" ] || cells[2]+=", over the first $solves"
        fi
        row "${job[*]:2}" "${job[1]}" "${cells[@]}"
    done
    awk 'NR == 1 { print "p inccnf"; next } { print; print "a 0" }' "$file" >"$WORK/stream"
    contest /dev/null "cnf-solve <$file" "cnf-solve -n <$WORK/stream"
    table "cnf-solve -n on sparse $SIZE as a stream, with a question after each clause" seconds 'times one solve'
    row "$(shown_time 1)" "$(ratio 1 0)"
}

orders() {
    local family order cells spent solves small
    table "A solve after each clause at $SIZE variables: µs a clause, and in brackets its growth" \
        family forward backward shuffled
    for family in $FAMILIES random $SHAPES; do
        cells=()
        for order in forward backward shuffled; do
            RUNS=3 timed incremental "$order" "$(formula "$family" $((SIZE / 10)))"
            small=$(calculate %f "1e6 * $spent / $solves")
            RUNS=1 timed incremental "$order" "$(formula "$family" "$SIZE")"
            cells+=("$(calculate %.2f "1e6 * $spent / $solves") ($(calculate %.1f "1e6 * $spent / $solves / $small"))")
        done
        row "$family" "${cells[@]}"
    done
}
