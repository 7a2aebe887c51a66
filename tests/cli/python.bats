#!/usr/bin/env bats
# The Python example finds the library, and hands it no number that ctypes has cut down.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

EXAMPLE=$ROOT/share/examples/python
unset LD_LIBRARY_PATH

# finds_library FOLDER LIBRARY_FOLDER
finds_library() {
    mkdir -p "$1" "$2"
    cp "$EXAMPLE/shifts.py" "$1"
    cp "$BUILD/lib/libtwosat.so.1" "$2"
    run -0 "$1/shifts.py"
    [ "${lines[5]}" = 'early: the baker, the driver' ]
}

needs_plain_build() {
    [ -z "${SANITIZED:-}" ] || skip 'Python cannot load a sanitized library'
}

@test "the Python example finds the library in a checkout, and under a PREFIX" {
    needs_plain_build
    finds_library checkout/share/examples/python checkout/build/lib
    finds_library .local/share/doc/twosat/examples/python .local/lib
}

@test "without the library, the Python example says what to do" {
    needs_plain_build
    ! python3 -c 'import ctypes; ctypes.CDLL("libtwosat.so.1")' 2>/dev/null || skip 'the library is installed'
    cp "$EXAMPLE/shifts.py" .
    run -1 ./shifts.py
    [[ $output == *'cannot load the twosat library'*LD_LIBRARY_PATH=* && $output != *Traceback* ]]
    LD_LIBRARY_PATH=$BUILD/lib ./shifts.py
}

@test "the Python example refuses a number that does not fit" {
    needs_plain_build
    for call in 'try_clause(2**32 + 1, 1)' 'try_clause(1, -2**32 - 1)' 'solve(1, 2**32 + 1)' 'solve(2**31)' \
        'model(2**64 + 1)' 'model(-1)'; do
        run -1 env LD_LIBRARY_PATH="$BUILD/lib" PYTHONPATH="$EXAMPLE" python3 -B -c "import shifts; shifts.Solver().$call"
        [[ ${lines[-1]} == 'ValueError: '*' is not between '* ]]
    done
}
