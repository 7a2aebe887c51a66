# shellcheck shell=bash disable=SC2154 # run.sh and contest set the variables
# The path that users take: formulas that applications wrote, in other layouts, and as rules over names.

# enlarged FORM FILE: writes that form of enlarge.awk, with three clauses for each of SIZE, and prints
# the name of its file.
enlarged() {
    case $2 in
    *.xz) xz -dc "$2" ;;
    *.bz2) bzip2 -dc "$2" ;;
    *) gzip -dcf "$2" ;;
    esac | awk -v form="$1" -v wanted=$((3 * SIZE)) -f "$here/enlarge.awk" >"$WORK/$1"
    sync "$WORK/$1"
    echo "$WORK/$1"
}

# timed_row TITLE FILE COMMAND
timed_row() {
    contest "$2" "$3"
    row "$1" "$(($(wc -c <"$2") / 1000000))" "$(shown_time 0)" "${megabytes[0]%.*}"
}

other_forms() {
    local form file
    table "Other forms of $(basename "${1%%.cnf*}")" work 'megabytes of text' seconds 'megabytes of memory'
    for form in pairs comments joined zeros; do
        file=$(enlarged $form "$1")
        timed_row "cnf-solve on $form" "$file" cnf-solve
        rm "$file"
    done
    file=$(enlarged whole "$1")
    timed_row 'cnf-simplify with the wide clauses too' "$file" cnf-simplify
    file=$(enlarged rules "$1")
    rules2cnf "$file" >"$WORK/named"
    sync "$WORK/named"
    timed_row 'rules2cnf on the pairs as rules' "$file" rules2cnf
    timed_row 'cnf-solve on its output' "$WORK/named" cnf-solve
    timed_row 'the pipeline on its output' "$WORK/named" "$PIPELINE"
    rm "$WORK"/{whole,rules,named}
}

applications() {
    local files source file i cells
    if [ -z "${APPLICATIONS:-}" ]; then
        printf '\nSet APPLICATIONS to a folder of formulas to measure those.\n'
        return
    fi
    files=("$APPLICATIONS"/*.cnf*)
    table "Real 2-CNF of about $((3 * SIZE)) clauses, in seconds" formula cnf-solve pipeline "${names[@]}" cnf-backbone
    for source in "${files[@]}"; do
        file=$(enlarged pairs "$source")
        contest "$file" "$SOLVE" "$PIPELINE" "${peers[@]}"
        verdicts_agree "$source"
        [ "${statuses[0]}" = 20 ] || cnf-solve "$file" | cnf-check "$file" >/dev/null
        cells=()
        for i in "${!seconds[@]}"; do cells+=("$(shown_time "$i")"); done
        echo "${seconds[*]}" >>"$WORK/real"
        contest "$file" cnf-backbone
        row "$(basename "${source%%.cnf*}")" "${cells[@]}" "$(shown_time 0)"
    done
    times_faster real
    other_forms "${files[0]}"
}
