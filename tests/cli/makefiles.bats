#!/usr/bin/env bats
# The reader of makefiles finds the edges that GNU make finds, or refuses.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

# Prints the edges of a makefile, from the rules in the database that `make -p` prints.
edges_by_make() {
    { MAKEFLAGS='' make -rRpqk -f "$1" 2>/dev/null || true; } | awk '
        /^# Files/ { on = 1 }
        on && /^[^#\t].*:/ && !/ [:+]?= / && $1 !~ /^\.(PHONY|SUFFIXES|DEFAULT):/ {
            sub(/::?$/, "", $1)
            for (i = 2; i <= NF; i++) if ($i != "|") print $1 "\t" $i
        }' | sort -u
}

@test "the edges are those of GNU make" {
    while IFS= read -r text; do
        printf %b "$text\n" >f.mk
        edges_by_make f.mk >expected
        [ -s expected ]
        scc --input=make --edges f.mk 2>&1 | cut -f 1,2 | sort -u | diff expected -
    done <<'END'
b.o: b.c k=v/y.h
a: X = 1\na: export Y := 2\na: b
a: ./b .//c ././d ../e\n./b: f
.VENV .env: setup\n.PHONY a: b\nsetup: .VENV
override X = b\nX = c\nX += d\noverride X += e\na: $(X)
P = app\n$(P)_OBJS = x.o\napp: $(app_OBJS)
Y = b\nX := a\nX += $(Y)\nY = c\nt: $(X)
Y = b\nX = a\nX += $(Y)\nY = c\nt: $(X)
X ::= a.c b.c\nX ?= z\nexport X\nt: $(X:.c=.o) | dir ; echo u=v: w
export define A\ndefine B\nendef\nx: y\nendef\na:: b
export = b\noverride: $(export)
X := a$$b\nt: $(X)
X = a\nX +=\nt: $(X).o
E =\nX := a\nX += $(E)\nt: $(X).o
E =\nX = a\nX += $(E)\nt: $(X).o
X =\nX += a\nt: b$(X)
X = a # note\nt: $(X).o
X = a# note\nt: $(X).o
export X := a\t\nt: $(X).o
override X = a \\\n\nt: $(X).o
X = a\\\\\nt: b
.Default: a[ b
X = a\nt: Y = 1\n\tX = b\nt: $(X)
t: ./\ta
export x : a\nexport: b
END
}

@test "what only make could tell is refused" {
    while IFS= read -r text; do
        refuses 'beyond the simple makefiles' scc --input=make <(printf %b "$text\n")
    done <<'END'
a: "my file.h"
a: 'my file.h'
a: *.c
a: [ab].c
X = x[0-9].c\n$(X): a
a: ~/b
a: "C:\\My Files\\x.h"
a: "C:/x.h"
"C:/a.o": x.h
a: b: c
a|b: c
.EXTRA_PREREQS = x\na: b
a: .EXTRA_PREREQS = x
a k=v/b: c
$(shell uname)_X = b
X = b\na: $($(X))
X = a: b\nc: $(X)
lib.a(x.o y.o): z
.SECONDEXPANSION:\nX = b\na: $$(X)
.RECIPEPREFIX = >\na:\n>echo b: c
END
}
