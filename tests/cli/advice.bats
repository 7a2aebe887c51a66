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

# converts_for 'OPTION...' NAME INPUT EDGES [OPTION]...: scc's message has the name, and a command that
# turns the input into these edges for the first options.
converts_for() {
    advises " for $1 with: " "$3" scc "${@:5}"
    [[ $stderr == *"$2"* ]]
    follow_advice
    # shellcheck disable=SC2086 # several options
    has_edges "$4" $1
}

@test "an adjacency matrix is named, and converted with its names" {
    while IFS='|' read -r input edges option; do
        converts_for '--input=adjacency --separator=tab' 'adjacency matrix' "$input" "$edges" ${option:+"$option"}
    done <<'END'
0 1 0\n0 0 1\n1 0 0\n|1>2/2>3/3>1
0 1 0\n0 0 1\n1 0 0\n|1>2/2>3/3>1|--input=adjacency
0,1,0,\r\n0,0,1,\r\n1,0,0,\r\n|1>2/2>3/3>1
1\t1\t0\n0\t1\t1\n1\t0\t1\n|1>1/1>2/2>2/2>3/3>1/3>3
# note\n3\n0 1 0\n0 0 1\n\n1 0 0\n|1>2/2>3/3>1
3 3\n0 1 0\n0 0 1\n1 0 0\n|1>2/2>3/3>1
,a,b,c\na,0,1,0\nb,0,0,1\nc,1,0,0\n|a>b/b>c/c>a
,a,b,c\na,0,1,0\nb,0,0,1\nc,1,0,0\n|a>b/b>c/c>a|--header
,0,1,2\n0,0,1,0\n1,0,0,1\n2,1,0,0\n|0>1/1>2/2>0
,a,b\na,0,1\nb,0,0\n|a>b
"a" "b" "c"\n"a" 0 1 0\n"b" 0 0 1\n"c" 1 0 0\n|a>b/b>c/c>a
   a  b  c\na  0  1  0\nb  0  0  1\nc  1  0  0\n|a>b/b>c/c>a
\ta\tb\tc\na\t0\t1\t0\nb\t0\t0\t1\nc\t1\t0\t0\n|a>b/b>c/c>a
city,New York,Oslo,Rome\nNew York,,x,\nOslo,,,x\nRome,,,\n|New York>Oslo/Oslo>Rome
a;b;c\n0;5;0\n0;0;2.5\n7;0;0\n|a>b/b>c/c>a
A 0 1 0\nB 0 0 1\nC 1 0 0\n|A>B/B>C/C>A
[0, 1, 0]\n[0, 0, 1]\n[1, 0, 0]\n|1>2/2>3/3>1
0.0e+00 1.0e+00 0.0e+00\n0.0e+00 0.0e+00 1.0e+00\n1.0e+00 0.0e+00 0.0e+00\n|1>2/2>3/3>1
0.5 0.5 0\n0 0.5 0.5\n0.1 0 0.9\n|1>1/1>2/2>2/2>3/3>1/3>3
0 4 INF\nINF 0 2\n1 INF 0\n|1>2/2>3/3>1
FALSE,TRUE,FALSE\nFALSE,FALSE,TRUE\nTRUE,FALSE,FALSE\n|1>2/2>3/3>1
END
}

@test "a matrix that is longer than the first rows is named, and converted" {
    ring=$(awk 'BEGIN { for (i = 0; i < 200; i++) for (j = 0; j < 200; j++) printf "%d%s", j == (i + 1) % 200, j < 199 ? " " : "\n" }')
    advises 'with: ' "$ring" scc
    follow_advice
    gives 0 "$(seq -s ' ' 200)" scc --groups --input=adjacency --separator=tab input
}

@test "lines of successors are named, and numbered, whether read as a table or as adjacency" {
    while IFS='|' read -r input edges; do
        for option in --relaxed --input=adjacency; do
            converts_for --input=adjacency 'successors of vertex i' "$input" "$edges" $option
        done
    done <<'END'
3 2\n2\n1 3\n2\n|1>2/2>1/2>3/3>2
3 3\n2 3\n1 3\n1 2\n|1>2/1>3/2>1/2>3/3>1/3>2
4 4 0\n2\n3\n1 4\n\n|1>2/2>3/3>1/3>4
% a\n4 4 0\r\n2\r\n% b\r\n\r\n1 4\r\n3\r\n|1>2/3>1/3>4/4>3
3 6\n2 3\n3 1\n1 2\n|1>2/1>3/2>1/2>3/3>1/3>2
3 2 0\n\n1\n2\n|2>1/3>2
2 1 0\n2\n\n|1>2
4 3\n2\n3\n4\n|1>2/2>3/3>4
4\t3\t0\n2\t3\n\n4\n\n|1>2/1>3/3>4
4,4\n1\n2\n0,3\n\n|0>1/1>2/2>0/2>3
4\n2\n3\n1 4\n\n|1>2/2>3/3>1/3>4
3 2 1\n2 7\n1 7 3 9\n2 9\n|1>2/2>1/2>3/3>2
3 2 011\n5 2 7\n5 1 7 3 9\n6 2 9\n|1>2/2>1/2>3/3>2
3 2 10 2\n5 5 2\n5 5 1 3\n6 6 2\n|1>2/2>1/2>3/3>2
2\n3\n1\n|1>2/2>3/3>1
2\n3\n1 4\n\n|1>2/2>3/3>1/3>4
2 3\n3\n\n2\n|1>2/1>3/2>3/4>2
END
}

@test "counts above an adjacency list are skipped as told" {
    advises --header '3 3\n1 2 3\n2\n3 1\n' scc --input=adjacency
    has_edges '1>2/1>3/3>1' --input=adjacency --header
}

@test "lines of successors that go past the first rows are named, and numbered" {
    ring=$(echo 20000 20001 0 && seq 2 20000 && echo 1 2)
    for option in --relaxed --input=adjacency; do
        advises 'with: ' "$ring" scc $option
        follow_advice
        gives 0 "$(seq -s ' ' 20000)" scc --groups --input=adjacency input
    done
}

@test "chains of arrows, and arrows that part no cells, are converted to edges" {
    while IFS='|' read -r input edges option; do
        converts "$input" "$edges" ${option:+"$option"}
    done <<'END'
a -> b -> c\r\nc d\r\n# x -> y\r\n|a>b/b>c/c>d
a -> b\nb -> c -> d # note\n|a>b/b>c/c>d|--columns=1,3
- a -> b -> c (3 uses)\n|a>b/b>c|--columns=2,4
a -> b -> c\nc -> a\n|a>b/b>c/c>a|--input=adjacency
a → b → c\n|a>b/b>c|--input=adjacency
a --> b\nb --> a\n|a>b/b>a|--input=adjacency
a => b\nb => a\n|a>b/b>a|--input=adjacency
a->b->c\nc->a\n|a>b/b>c/c>a|--input=adjacency
a -> b\nb -> a\n|a>b/b>a|--pairs
a >> b >> c\n|a>b/b>c
a\t->\tb\t->\tc\n|a>b/b>c
a,->,b\nb,->,c\n|a>b/b>c
a->b\nb->c;\n|a>b/b>c
a->b 3\nb->a 2.5\n|a>b/b>a
1->2 1\n2->1 2\n|1>2/2>1
a→b,3\nb→a,2\n|a>b/b>a
a=>b: 3\nb=>a: 2\n|a>b/b>a
a -> b\t3\nb -> a\t2\n|a>b/b>a
a ->b\nb ->c\n|a>b/b>c
a->b [weight=3]\nb->c [weight=2]\n|a>b/b>c
New York -> San Diego\nSan Diego -> Oslo\n|New York>San Diego/San Diego>Oslo
Room 1 -> Room 2\n|Room 1>Room 2
END
}

@test "a list with bullets gets the columns of its edges" {
    for bullet in - '*' + • 1. '12)' '  -'; do
        advises '; give --columns=2,4' "$bullet a -> b (2 uses)\r\n$bullet b → c\r\n" scc
        has_edges 'a>b/b>c' --columns=2,4
        advises '; give --columns=2,3' "$bullet a b\n$bullet b c\n" scc
        has_edges 'a>b/b>c' --columns=2,3
    done
}

@test "bullets that no columns can pass over are dropped as told" {
    converts '- a, b\n- b, c\n' 'a>b/b>c'
    converts '•\ta b 3\n•\tb c 4\n' 'a>b/b>c'
    advises 'with: ' '* a: b c\n* b -> a\n' scc --input=adjacency
    follow_advice
    has_edges 'a>b/a>c/b>a' --input=adjacency
}

@test "a column of row numbers gets the options that pass over it" {
    while IFS='|' read -r input options; do
        for option in $options; do
            advises "$option" "$input" scc
        done
        # shellcheck disable=SC2086 # several options
        has_edges 'a>b/b>c' $options
    done <<'END'
,caller,callee\n0,a,b\n1,b,c\n|--header
"","caller","callee","calls"\r\n"1","a","b",4\r\n"2","b","c",5\r\n|--header
\tcaller\tcallee\n0\ta\tb\n1\tb\tc\n|--header --columns=2,3
"caller" "callee"\n"1" "a" "b"\n"2" "b" "c"\n|--header --columns=2,3
  source target\n0      a      b\n1      b      c\n|--header --columns=2,3
Unnamed: 0,caller,callee\n0,a,b\n1,b,c\n|--header --columns=2,3
0,a,b\n1,b,c\n|--columns=2,3
END
}

@test "a makefile's quoted path is written without quotes as told" {
    advises 'without quotes, and with a backslash before each blank' 'a.o: "C:/My Files/x.h"\n' scc --input=make
    echo 'a.o: C:/My\ Files/x.h' >input
    has_edges 'a.o>C:/My Files/x.h' --input=make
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
