#!/bin/sh
# Holds the includes to the table of folders in share/doc/architecture.md, whose rows run from the
# top layer down. Run it from the top of the tree.
set -eu

find cmd lib -name '*.[ch]' -exec grep -H '^#include "' {} + | awk '
    function folder_of(path) { sub(/[^\/]*$/, "", path); return path }
    function complain(why) { print file ": includes " header ", " why; failed = 1 }

    NR == FNR {
        if (match($0, /^\| `(cmd|lib)\/[a-z\/]*`/)) {
            folder = substr($0, 4, RLENGTH - 4)
            row[folder] = FNR
            core[folder] = /\| yes \|$/
        }
        next
    }
    {
        file = substr($0, 1, index($0, ":") - 1)
        split($0, quoted, "\"")
        header = quoted[2]
        from = folder_of(file)
        to = folder_of((header ~ /^common\// ? "cmd/" : "lib/") header)
        is_core = from == "cmd/" ? file ~ /\/(cnf-simplify|cnf2graph|scc|assign|walksat2)\.c$/ : core[from]
        is_core = is_core && file !~ /^cmd\/common\/searching/
        if (header == "twosat.h" && from ~ /^(cmd|lib\/api)\//)
            next
        if (!(from in row) || !(to in row))
            complain("but the table lacks one of the two folders")
        else if (row[to] < row[from])
            complain("which is in a higher layer")
        else if (is_core && !core[to])
            complain("which the five filters are to do without")
        else if (from ~ /^lib\/(algorithm|question|api)\// && to ~ /^lib\/(io|format)\//)
            complain("but an algorithm knows no text")
        else if (from == "lib/format/check/" && to ~ /^lib\/(algorithm|question)\//)
            complain("but the checkers share no reasoning with the solvers")
    }
    END { exit failed }
' share/doc/architecture.md -
