#!/usr/bin/env bats
# Installing, and running outside the checkout.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

@test "install honours DESTDIR and PREFIX, and uninstall leaves nothing" {
    make_here install DESTDIR="$PWD/a stage" PREFIX=/opt/t
    cd 'a stage/opt/t'
    solves_from "$PWD/bin"
    ls include/twosat.h lib/libtwosat.{a,so,so.1} share/man/man{1/scc.1,3/twosat.3,5/twosat-cnf.5,7/twosat.7} \
        share/bash-completion/completions/scc share/zsh/site-functions/_twosat
    [ -x share/doc/twosat/examples/product/configure.sh ]
    ls share/doc/twosat/{README.md,guide.md,examples/guide/talks.rules}
    grep -q 'I"*/opt/t/include' lib/pkgconfig/twosat.pc
    make_here uninstall DESTDIR="$BATS_TEST_TMPDIR/a stage" PREFIX=/opt/t
    [ -z "$(find . ! -type d)" ]
}

@test "PROGRAM_PREFIX renames programs, pages, completions and examples together" {
    make_here install PREFIX="$PWD/usr" PROGRAM_PREFIX=twosat-
    solves_from "$PWD/usr/bin" twosat-
    [ -z "$(find usr/bin usr/share/man/man1 usr/share/bash-completion ! -type d ! -name 'twosat*')" ]
    grep -qx '.Nm twosat-scc' usr/share/man/man1/twosat-scc.1
    grep -qx '.Dt TWOSAT-SCC 1' usr/share/man/man1/twosat-scc.1
    run -1 grep -rE '(^| )(scc|assign|cnf2graph)\b|twosat-twosat' usr/share/{man,zsh,bash-completion}
    bash -c 'source usr/share/bash-completion/completions/twosat-scc; complete -p twosat-assign'
    PATH=$PWD/usr/bin:/usr/bin:/bin usr/share/doc/twosat/examples/timetable/timetable.sh \
        "$ROOT/share/examples/timetable/talks.rules"
    make_here uninstall PREFIX="$PWD/usr" PROGRAM_PREFIX=twosat-
    [ -z "$(find usr ! -type d)" ]
}

@test "each link in the installed docs leads to a file" {
    make_here install PREFIX="$PWD/usr"
    cd usr/share/doc/twosat
    grep -roE --include='*.md' '\]\([^):]+\)' . | sed -E 's|[^/]*:\]\(([^)#]*).*|\1|' >"$BATS_TEST_TMPDIR/links"
    [ -s "$BATS_TEST_TMPDIR/links" ]
    xargs ls <"$BATS_TEST_TMPDIR/links"
}

@test "a tilde in PREFIX is the home folder, whatever the shell" {
    HOME=$PWD/home make_here install 'PREFIX=~/.local'
    solves_from "$PWD/home/.local/bin"
}

@test "the library exports only its own names, and has no global state" {
    make_here all
    nm "$BUILD/lib/libtwosat.a" >symbols
    grep -q ' T twosat_solve$' symbols
    [ -z "$(awk '($2 ~ /^[A-TV-Z]$/ && $3 !~ /^twosat_/) || $2 ~ /^[bBdD]$/' symbols)" ]
}

@test "the shared library has a soname, exports only its own names, and needs only libc" {
    make_here all
    objdump -p "$BUILD/lib/libtwosat.so" | awk '/SONAME|NEEDED/ { print $2 }' | sed 's/^libc\..*/libc/' >needs
    gives 0 'libc/libtwosat.so.1' sort needs
    nm -D --defined-only "$BUILD/lib/libtwosat.so" | awk '{ print $3 }' | sort >exported
    grep -oE 'twosat_[a-z_]+\(' "$ROOT/lib/twosat.h" | tr -d '(' | sort -u | diff - exported
}

@test "the stages, the walk and the library never link CaDiCaL" {
    make_here all
    nm "$BUILD/bin/cnf-solve" | grep ccadical_solve
    nm "$BUILD"/bin/{cnf-simplify,cnf2graph,scc,assign,walksat2} "$BUILD"/lib/libtwosat.{a,so} >symbols
    run -1 grep -i 'cadical\|gmp' symbols
}

@test "a relative PREFIX or LIBDIR reaches twosat.pc as an absolute one" {
    here=$(realpath --relative-to="$ROOT" .)
    make_here install PREFIX="$here/usr" LIBDIR="$here/usr/lib64"
    solves_from "$PWD/usr/bin"
    [ "$(grep -oE '(-I|-L|-rpath,)"/' usr/lib64/pkgconfig/twosat.pc | wc -l)" = 3 ]
}

@test "the tests run with one job too" {
    echo '@test "one" { true; }' >one.bats
    run -0 env PATH="${PATH//$BATS_LIBEXEC:/}" make -s -C "$ROOT" BUILD="$BUILD" check-cli JOBS=1 CLI_TESTS="$PWD/one.bats"
    [[ $output == *'ok 1 one'* ]]
}
