#!/bin/sh
# Installs what is missing for each group named: "test" for `make check`, "ci" for the rest of
# .ci/run. Uses apt where there is one, and otherwise names the packages.
set -eu

missing=

# need PACKAGE COMMAND...: the package is missing if the command fails.
need() {
    package=$1
    shift
    "$@" >/dev/null 2>&1 || missing="$missing $package"
}

# builds COMPILER HEADER FLAG...
builds() {
    compiler=$1 header=$2
    shift 2
    {
        printf '#include <%s>\n' setjmp.h stdarg.h stddef.h stdint.h "$header"
        echo 'int main(void) { return 0; }'
    } | $compiler -x c - "$@" -o /dev/null
}

# Debian has no zig, and conda-forge has. Without it one check is left out, so this is no failure.
install_zig() {
    folder=${ZIG_FOLDER:-build/zig}
    if command -v zig >/dev/null || [ -x "$folder/bin/zig" ]; then
        return
    elif ! command -v micromamba >/dev/null; then
        echo "Cannot install zig, which 'make check-cross' needs: there is no micromamba here."
    elif ! micromamba create -y -q -p "$folder" --override-channels -c conda-forge 'zig>=0.15'; then
        echo "Cannot install zig, which 'make check-cross' needs: micromamba failed."
    fi
}

for group; do
    case $group in
    test)
        need libcmocka-dev builds "${CC:-cc}" cmocka.h -lcmocka
        need libgmp-dev builds "${CC:-cc}" gmp.h -lgmp
        need libcadical-dev builds "${CC:-cc}" ccadical.h -lcadical
        for pair in bats cadical graphviz:dot gzip xz-utils:xz bzip2 zstd mandoc pkg-config \
            g++:c++ git zsh parallel python3 jq icu-devtools:uconv bsdutils:script; do
            need "${pair%:*}" command -v "${pair#*:}"
        done
        ;;
    ci)
        for package in gcc clang clang-format clang-tidy shellcheck; do
            need "$package" command -v "$package"
        done
        install_zig
        need libclang-rt-dev builds clang stdio.h -fsanitize=thread
        if [ "$(uname -m)" = x86_64 ]; then
            need gcc-multilib builds gcc errno.h -m32
            need qemu-user command -v qemu-i386
        fi
        ;;
    *)
        echo "$0: there is no group '$group'" >&2
        exit 2
        ;;
    esac
done

[ -n "$missing" ] || exit 0
if ! command -v apt-get >/dev/null; then
    echo "Please install these, given by their Debian names:$missing" >&2
    exit 1
fi
sudo=
[ "$(id -u)" = 0 ] || sudo=sudo
echo "Installing:$missing"
$sudo apt-get update -qq
# shellcheck disable=SC2086 # one word a package
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $missing
