#!/usr/bin/env python3
"""Calls libtwosat from Python, through ctypes. Usage: shifts.py

Four people each take the early or the late shift. Their requests are granted one by one, as long
as a plan remains. If the library is not installed where the system looks for it, put its folder
into LD_LIBRARY_PATH."""

import ctypes
from ctypes import POINTER, byref, c_char_p, c_int32, c_size_t, c_uint8, c_void_p

SATISFIABLE = 10

library = ctypes.CDLL("libtwosat.so.1")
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
        return self.call("try_clause", a, b) == SATISFIABLE

    def solve(self, *assumed):
        array = (c_int32 * len(assumed))(*assumed)
        return self.call("solve_assuming", array, c_size_t(len(assumed))) == SATISFIABLE

    def model(self, variables):
        values = (c_uint8 * variables)()
        self.call("model", values, c_size_t(variables))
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
