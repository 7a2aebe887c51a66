#!/usr/bin/env python3
"""Calls libtwosat from Python, through ctypes. Usage: shifts.py

Four people each take the early or the late shift. Their requests are granted one by one, as long
as a plan remains.

The script finds the library in the checkout or the installation that it is part of. If you copy it
elsewhere, put the library's folder into LD_LIBRARY_PATH, unless the system looks there anyway."""

import ctypes
import operator
import sys
from ctypes import POINTER, byref, c_char_p, c_int32, c_size_t, c_uint8, c_void_p
from pathlib import Path

SATISFIABLE = 10
MAX_VARIABLE = 2**30 - 1


def load_library():
    name = "libtwosat.1.dylib" if sys.platform == "darwin" else "libtwosat.so.1"
    here = Path(__file__).resolve().parent
    places = [name]  # wherever the system looks
    if here.match("share/examples/python"):  # in a checkout
        places.insert(0, here.parents[2] / "build" / "lib" / name)
    if here.match("share/doc/twosat/examples/python"):  # installed under a PREFIX
        places[:0] = [here.parents[4] / folder / name for folder in ("lib", "lib64")]
    for place in places:
        try:
            return ctypes.CDLL(str(place))
        except OSError as error:
            cause = error
    variable = "DYLD_LIBRARY_PATH" if sys.platform == "darwin" else "LD_LIBRARY_PATH"
    sys.exit(
        f"shifts.py: cannot load the twosat library ({cause}).\n"
        f"Build it with 'make', or name the folder that has {name}, as in:\n"
        f"    {variable}=$HOME/.local/lib {sys.argv[0]}"
    )


def in_range(number, least, most):
    """ctypes silently cuts an integer down to the size of its C type, so that 2**32 + 1 would
    arrive as 1. Every number therefore passes through here on its way to the library."""
    if not least <= operator.index(number) <= most:
        raise ValueError(f"{number} is not between {least} and {most}")
    return operator.index(number)


def c_literal(literal):
    return c_int32(in_range(literal, -MAX_VARIABLE, MAX_VARIABLE))


library = load_library()
library.twosat_new.restype = c_void_p
library.twosat_status_text.restype = c_char_p


class Solver:
    def __init__(self):
        self.handle = c_void_p(library.twosat_new())
        if not self.handle:
            raise MemoryError

    def __del__(self, free=library.twosat_free):
        free(self.handle)

    def call(self, name, *arguments):
        status = getattr(library, "twosat_" + name)(self.handle, *arguments)
        if status < 0:
            raise RuntimeError(library.twosat_status_text(status).decode())
        return status

    def try_clause(self, a, b):
        return self.call("try_clause", c_literal(a), c_literal(b)) == SATISFIABLE

    def solve(self, *assumed):
        array = (c_int32 * len(assumed))(*map(c_literal, assumed))
        return self.call("solve_assuming", array, c_size_t(len(assumed))) == SATISFIABLE

    def model(self, variables):
        values = (c_uint8 * in_range(variables, 0, MAX_VARIABLE))()
        self.call("model", values, c_size_t(len(values)))
        return [bool(value) for value in values]

    def failed(self):
        literals, count = POINTER(c_int32)(), c_size_t()
        self.call("failed_assumptions", byref(literals), byref(count))
        return literals[: count.value]


def main():
    people = ["the baker", "the cook", "the driver", "the porter"]
    baker, cook, driver, porter = 1, 2, 3, 4  # true is the early shift
    solver = Solver()
    for request, a, b in [
        ("the baker is early", baker, baker),
        ("the cook is not early with the baker", -cook, -baker),
        ("the cook or the driver is early", cook, driver),
        ("the driver is late", -driver, -driver),
    ]:
        print("granted:" if solver.try_clause(a, b) else "refused:", request)
    if not solver.solve(porter, cook):
        print("cannot be early:", *(people[literal - 1] for literal in solver.failed()))
    if solver.solve(-porter):
        print("early:", ", ".join(name for name, early in zip(people, solver.model(4)) if early))


if __name__ == "__main__":
    main()
