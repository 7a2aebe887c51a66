# shellcheck shell=bash disable=SC2154 # contest sets the arrays
# The sections of the benchmark that may take a search.

wide() {
    local file
    [ -n "${MODELS:-}" ] || { printf '\nThe section "wide" needs MODELS.\n' && return; }
    table 'Formulas with wide clauses, in seconds' formula clauses cnf-solve cadical cnf-backbone cnf-count
    for file in "$MODELS"/*.cnf; do
        cnf-solve "$file" | cnf-check "$file" >/dev/null
        contest "$file" cnf-solve 'cadical -q' cnf-backbone cnf-count
        row "$(basename "$file" .cnf)" "$(awk '$1 == "p" { print $4 + 0; exit }' "$file")" \
            "$(shown_time 0)" "$(shown_time 1)" "$(shown_time 2)" "$(shown_time 3)"
    done
}

# best_of COMMAND: the last cost that it tells, and in brackets the median time, if it ends with a proof.
# Leaves that cost in `proved`, and the peak memory in `memory`.
best_of() {
    local round time times=() cost
    for ((round = 0; round < RUNS; round++)); do
        read -r time memory _ < <("$BUILD/bench/measure" $((LIMIT + 5)) /dev/null "$1 >$WORK/told 2>&1")
        times+=("$time")
        [ "${time%.*}" -lt 3 ] || break
    done
    cost=$(awk '$1 == "o" { cost = $2 } /^(New solution|Optimum):/ { cost = /^New/ ? $3 : $2 } END { print cost }' "$WORK/told")
    cell=${cost:-none} proved=
    grep -qE '^(s OPTIMUM|Optimum:)' "$WORK/told" || return 0
    time=$(printf '%s\n' "${times[@]}" | sort -n | sed -n "$(((${#times[@]} + 1) / 2))p")
    cell+=" ($(calculate %.3f "$time"))" proved=$cost
}

optimize() {
    local LIMIT=10 job file cells cell memory proved optimum peer
    has cnf-optimize || return 0
    table "The cost reached in $LIMIT seconds, and in brackets the seconds to a proof" \
        workload cnf-optimize megabytes clasp toulbar2
    for job in 'wishes '{60,200,2000} 'labels '{500,10000} {cover,denoise}' '{10000,"$SIZE"} 'dense 120'; do
        file=$WORK/weighted.wcnf
        if [ -n "${WEIGHTED:-}" ]; then $WEIGHTED "${job% *}" "${job#* }" 1; else cnf-gen "${job% *}" "${job#* }"; fi >"$file"
        best_of "cnf-optimize --timeout=$LIMIT $file"
        cnf-check "$file" "$WORK/told" >/dev/null
        cells=("$cell" "${memory%.*}") optimum=$proved
        for peer in "clasp --opt-strategy=usc --quiet=1,0 --time-limit=$LIMIT" "toulbar2 -timer=$LIMIT"; do
            cell='' proved=''
            if has "${peer%% *}"; then best_of "$peer $file"; fi
            [[ -z $proved || -z $optimum || $proved = "$optimum" ]] || fail "the optima of $job differ: $optimum and $proved"
            cells+=("$cell")
        done
        row "$job" "${cells[@]}"
    done
}

awkward() {
    local job shape size command file
    table 'Shapes that invite quadratic time, in seconds' shape command n time 'at 4 n'
    for job in 'clause 50000 cnf-count' 'stream 50000 cnf-solve -n' 'rules 50000 cnf-explain' \
        'choice 50000 cnf-optimize -n' 'lists 50000 cnf-backbone' 'half 40 cnf-count' 'half 40 cnf-optimize -n --most-true'; do
        read -r shape size command <<<"$job"
        for file in 1 4; do
            awk -v shape="$shape" -v n=$((file * size)) -f "$here/shapes.awk" |
                if [ "$shape" = stream ]; then cat; else rules2cnf; fi >"$WORK/$file"
        done
        contest /dev/null "$command $WORK/1" "$command $WORK/4"
        row "$shape" "$command" "$size" "$(shown_time 0)" "$(shown_time 1)"
    done
}
