#!/usr/bin/env bats
# What was written against a release keeps working. Each has a folder in tests/fixtures.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

# The values to try for an option's argument, as --help names it.
values_for() {
    case $1 in
    SEP) echo 'blank tab , ; | :' ;;
    *) tr '|' ' ' <<<"$1" | sed -E 's/[A-Z]+/1/' ;;
    esac
}

@test "every released option is still there under its whole name, and takes its values" {
    local count=0
    while IFS=$TAB read -r program option; do
        echo "$program $option"
        [ -e "$program.help" ] || "$program" --help >"$program.help"
        grep -qE -e " ${option%%=*}([ ,=]|\$)" "$program.help"
        if [[ $option == *=* ]]; then
            for value in $(values_for "${option#*=}"); do "$program" "${option%%=*}=$value" --version; done
        else
            "$program" "$option" --version
        fi
        count=$((count + 1))
    done < <(cat "$ROOT"/tests/fixtures/release-*/options.tsv)
    [ $count -ge 585 ]
}

# The options of all programs, as a release's options.tsv lists them.
options_today() {
    for program in $(programs); do
        "$program" --help | awk -v program="$program" '/^  -/ {
            sub(/,$/, "", $1)
            print program "\t" $1
            if ($1 !~ /^--/) print program "\t" $2
        }'
    done
}

# same_version_same_options VERSION: fails if a release of that version has other options than today's.
same_version_same_options() {
    for release in "$ROOT"/tests/fixtures/release-*; do
        grep -qF "TWOSAT_VERSION \"$1\"" "$release/twosat.h" || continue
        diff <(sort "$release/options.tsv") <(options_today | sort) || return
    done
}

@test "programs whose options differ from those of a release have another version" {
    same_version_same_options "$(scc --version | cut -d' ' -f3)"
    run -1 same_version_same_options 1.0.0
}

@test "every released function is still exported" {
    nm "$BUILD/lib/libtwosat.a" | awk '$2 == "T" { print $3 }' >exported
    run -1 grep -vxFf exported "$ROOT"/tests/fixtures/release-*/functions.txt
}

@test "a program written against a released header works with that header, and with today's" {
    read -ra compile <<<"${CLIENT_CC:-cc} -std=c99 -Wall -Wextra -Werror"
    for release in "$ROOT"/tests/fixtures/release-*; do
        cp "$release/client.c" .
        for headers in "$release" "$ROOT/lib"; do
            "${compile[@]}" -I"$headers" client.c "$BUILD/lib/libtwosat.a" -o client
            gives 0 '' ./client
        done
    done
}

@test "saved rules with wishes and counts, and saved WCNF without a header, keep their optima" {
    gives 0 'o 3/s OPTIMUM FOUND' cnf-optimize -n <(rules2cnf "$FORMATS/rules-wishes-1.rules")
    gives 0 'o 2/s OPTIMUM FOUND' cnf-optimize -n "$FORMATS/weighted-headerless-1.wcnf"
}
