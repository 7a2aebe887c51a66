#!/usr/bin/env bats
# Each message that gives advice: follow it, and the result is right, with no further message.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

# advises TEXT INPUT COMMAND...: the command's message holds the text. Leaves the input, which has
# printf's escapes, in the file "input", and the rest of the message's line in `advice`.
advises() {
    printf %b "$2" >input
    run --separate-stderr "${@:3}" <input
    echo "$stderr"
    [[ $stderr == *"$1"* ]]
    advice=${stderr#*"$1"}
    advice=${advice%%$'\n'*}
}

# has_edges 'FROM>TO/FROM>TO' [OPTION]...: scc finds these edges in the file "input", with no message.
has_edges() {
    run -0 --separate-stderr scc --edges "${@:2}" input
    echo "$output$stderr"
    [[ -z $stderr && $(cut -f 1,2 <<<"$output" | tr '\t' '>' | LC_ALL=C sort | paste -sd /) == "$1" ]]
}

# Puts the file "input" through the command in `advice`.
follow_advice() {
    bash -c "$advice" <input >converted
    mv converted input
}

# converts INPUT EDGES [OPTION]...: scc's message ends in a command, which turns the input into these edges.
converts() {
    advises 'with: ' "$1" scc "${@:3}"
    follow_advice
    has_edges "$2"
}

@test "the command for DOT keeps the graph, with its labels" {
    converts 'digraph { 1 [label="a b"]; 2 [label=c]; 3 [label=c]; 1 -> 2 -> 3 -> x }\n' 'a b>c/c (3)>x/c>c (3)'
    converts 'graph { a -- b }\n' 'a>b/b>a'
}

@test "the command for Pajek keeps arcs, edges and lists" {
    converts '*Vertices 3\n1 "x"\n*Arcs\n1 2 5\n*Edges\n2 3\n*Arcslist\n3 1 2\n' '1>2/2>3/3>1/3>2/3>2'
}

@test "the commands for Markdown keep the table" {
    converts '| from | to |\n|---|:--|\n| a b | c |\n| c | d |\n' 'a b>c/c>d'
    # shellcheck disable=SC2016 # a code fence
    converts '```csv\nsource,target\na,b\n```\n' 'a>b'
}

@test "JSON is converted, whatever form was asked for" {
    for option in --input={table,adjacency} --pairs; do
        converts '{ "a.js": ["b.js", "c"],\n "b.js": [] }\n' 'a.js>b.js/a.js>c' "$option"
    done
}

@test "GML and GraphML are converted by way of DOT" {
    advises 'with: ' 'graph [ directed 1 node [ id 1 label "A" ] node [ id 2 label "B" ] edge [ source 1 target 2 ] ]\n' scc
    converts "$($advice <input)" 'A>B'
    advises 'with: ' '<?xml version="1.0"?>\n<graphml><graph id="G" edgedefault="directed"><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>\n' scc
    converts "$($advice <input)" 'a>b'
}

@test "an indented list is converted, and is no adjacency list" {
    for option in --relaxed --input=adjacency; do
        converts 'app\n  core\n    fmt\n  log\ncore\n  app\n' 'app>core/app>log/core>app/core>fmt' $option
        converts 'app:\n  - core\ncore:\n  - app\n' 'app>core/core>app' $option
        converts 'vim\n  Depends: libc6\n |Depends: xxd\n  Suggests: ctags\nlibc6\n  Depends: gcc\n' \
            'libc6>gcc/vim>ctags/vim>libc6/vim>xxd' $option
        advises 'drawn tree' 'app\n|-- core\n`-- fmt\n' scc $option
    done
}

@test "the options that a message names give the graph that was meant" {
    while IFS='|' read -r option input edges; do
        advises "${option%%=*}" "$input" scc
        has_edges "$edges" "$option"
    done <<'END'
--input=adjacency|a b c\nb\nc a\n|a>b/a>c/c>a
--input=adjacency|a: b, c\nb: a\n|a>b/a>c/b>a
--input=adjacency|a [b]\nb [a c]\nc []\n|a>b/b>a/b>c
--input=adjacency|a,b\nb,\n|a>b
--input=make|a: b\nb: c\n|a>b/b>c
--input=counted|3 2\n1 2\n2 3\n|1>2/2>3
--columns=1,3|a -> b\n|a>b
--columns=x,y|id,x,y\n1,a,b\n2,b,c\n|a>b/b>c
--header|caller callee\na b\n|a>b
--separator=:|a:b\n|a>b
--comments=no|a b\n#x a\n|"#x">a/a>b
END
}

@test "a title is made a comment as told" {
    for title in 'Calls by module' Calls 'Calls,'; do
        advises 'title; put # before it, and give --header' "$title\nmodule,uses\na,b\nb,a\n" scc
        sed -i '1s/^/# /' input
        has_edges 'a>b/b>a' --header
    done
}

@test "a row of totals is made a comment as told" {
    for total in 'Total,,7' Total 'Total,2'; do
        advises 'totals' "source,target,calls\na,b,3\nb,a,4\n$total\n" scc
        sed -i '$s/^/# /' input
        has_edges 'a>b/b>a'
    done
}

@test "two spellings of an accent are made one as told" {
    advises 'file with: ' 'caf\xc3\xa9 x\nx cafe\xcc\x81\n' scc
    follow_advice
    has_edges 'café>x/x>café'
}

@test "the two sides of a bipartite graph are told apart as told" {
    advises 'one column: ' '% bip unweighted\n1 1\n' scc
    follow_advice
    has_edges 'u1>1'
}

@test "an undirected graph is marked as told" {
    advises "put '% sym' above" '# Undirected graph\n1 2\n' scc
    sed -i '1i % sym' input
    has_edges '1>2/2>1'
}

@test "the lines of a METIS graph are numbered as told" {
    advises '--input=adjacency: ' '3 2\n2\n1 3\n2\n' scc
    follow_advice
    has_edges '1>2/2>1/2>3/3>2' --input=adjacency
}

@test "KONECT's weights are not doubted as vertices" {
    printf '%s\n' '% asym posweighted' '1 2 3' '2 3 1' '3 4 2' '4 1 3' >input
    has_edges '1>2/2>3/3>4/4>1'
}

@test "a graph given to cnf-optimize gets the commands for its cover and its cut" {
    for graph in 'p td 3 3\n1 2\n2 3\n1 3\n' 'c x\np edge 3 3\ne 1 2\ne 2 3\ne 1 3\n' '1 2 1\n2 3 1\n1 3 1\n'; do
        advises 'cover, run: ' "$graph" cnf-optimize
        gives 0 'o 2/s OPTIMUM FOUND' bash -c "${advice%%; for its*} -n" <input
        gives 0 'o 1/s OPTIMUM FOUND' bash -c "${advice#*cut, run: } -n" <input
    done
    gives 0 'o 0/s OPTIMUM FOUND' bash -c "${advice#*cut, run: } -n" <<<$'1 2 1\n2 3 1\n1 3 -1'
}

@test "bare pairs given to cnf-optimize become wishes as told" {
    advises 'give --soft' '1 2\n2 3\n3 0\n' cnf-optimize
    gives 0 'o 1/s OPTIMUM FOUND' cnf-optimize -n --soft <<<$'-1 -1\n1 1'
}

@test "signs that stand apart from their numbers are joined as told" {
    advises 'join them with: ' 'p cnf 2 2\n+ 1 - 2 0\n- 1 0\n' cnf-solve
    gives 0 's SATISFIABLE/v -1 -2 0' cnf-solve <(bash -c "${advice%%, and see*}" <input)
}

@test "a rule in another notation is rewritten as told" {
    while IFS=';' read -r wrong told right models; do
        advises "$told" "$wrong\n" rules2cnf
        gives 0 "$models" cnf-count <(rules2cnf --strict <<<"$right")
    done <<'END'
cell(1,1) -> cell(1,2);double quotes;"cell(1,1)" -> "cell(1,2)";3
a + b + c <= 2;atmost(K;atmost(2, a, b, c);7
a + b ≥ 1;atleast(K;atleast(1, a, b);3
a + b + c = 1;exactly(K;exactly(1, a, b, c);3
a <= b;swap the two sides;b -> a;3
a != b;write ^;a ^ b;2
a nand b;write !(a & b);!(a & b);3
x[1, 2 | y;and then ']';x[1, 2] -> x[1,2] & x_{1, 2};3
Bike\n  Bell;child -> parent;Bell -> Bike;3
END
}

@test "a name with a comma in its subscript can be projected on" {
    gives 0 3 cnf-count --project='x[1,2],y[2]' <(rules 'x[1, 2] | y[2]' 'z | y[2]')
}
