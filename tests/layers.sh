#!/bin/sh
# usage: layers.sh OBJECTS
# Holds the code to the table of folders in share/doc/architecture.md, whose rows run from the top
# layer down. OBJECTS is the folder of an unoptimised build. Run it from the top of the tree.
set -eu

# Lines of "FILE includes HEADER", "FILE defines NAME" and "FILE uses NAME".
facts() {
    find cmd lib -name '*.[ch]' -exec grep -H '^#include "' {} + | sed 's/:#include "\(.*\)"/ includes \1/'
    find cmd lib -name '*.c' | while read -r source; do
        [ ! -e "$1/${source%.c}.o" ] || nm -g "$1/${source%.c}.o" |
            awk -v source="$source" '{ print source, $(NF - 1) == "U" ? "uses" : "defines", $NF }'
    done
}

facts "$1" | LC_ALL=C awk -f "$(dirname "$0")/layers.awk" share/doc/architecture.md -
