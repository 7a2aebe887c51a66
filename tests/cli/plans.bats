#!/usr/bin/env bats
# Plans that a person has typed or a spreadsheet has saved, and what cnf-check says of a wrong one.

# shellcheck source=tests/cli/common.bash
source "$BATS_TEST_DIRNAME/common.bash"

# reads_as PLAN MODEL: both cnf-check and --near take the plan, which has printf's escapes, for this
# model of f.cnf, and say nothing else.
reads_as() {
    local literal
    printf %b "$1" >plan
    # shellcheck disable=SC2046,SC2086 # one word for each literal
    gives 0 's VERIFIED' cnf-check $(printf -- '--assume=%s ' $2) f.cnf plan
    gives 0 "o 0/s OPTIMUM FOUND/v $2 0" cnf-optimize --near=plan f.cnf
    for literal in $2; do
        run -1 cnf-check --assume=$((-literal)) f.cnf plan
    done
}

# named NAME...: writes f.cnf, in which these variables may have any values.
named() {
    local i
    for ((i = 1; i <= $#; i++)); do printf 'c varname %s %s\n' $i "${!i}"; done >f.cnf
    echo "p cnf $# $#" >>f.cnf
    for ((i = 1; i <= $#; i++)); do echo "$i -$i 0"; done >>f.cnf
}

# says STATUS 'LINE/LINE' COMMAND...: these are the messages, without the program's name.
says() {
    run "-$1" --separate-stderr "${@:3}"
    local found=${stderr//"$3: "/}
    [ "${found//$'\n'//}" = "$2" ] || { echo "$stderr" && false; }
}

@test "a name and its value may be parted in any usual way, under a header or none" {
    named cake tea
    for gap in '\t' ' ' '   ' = ' = ' ',' ', ' ';' '\xc2\xa0'; do
        reads_as "cake${gap}False\ntea${gap}TRUE\n" '-1 2'
        reads_as "name${gap}value\ntea${gap}0\ncake${gap}1" '1 -2'
    done
}

@test "a plan is read as spreadsheets save it" {
    named cake tea
    reads_as '\xef\xbb\xbfOption name;Chosen?\r\ncake;TRUE\r\n;\r\ntea;FALSE\r\n' '1 -2'
    reads_as '\xef\xbb\xbfcake,1,,\r\ntea,0,,\r\n' '1 -2'
    reads_as '"choice","value"\n"cake","1"\n"tea","0"\n' '1 -2'
    reads_as ',0\ncake,True\ntea,False\n' '1 -2'
    reads_as 's SATISFIABLE,\ncake,TRUE\ntea,FALSE\n"c a remark, in quotes",\n' '1 -2'
    reads_as '"s SATISFIABLE",""\n"cake","TRUE"\n"tea","FALSE"\n' '1 -2'
    printf 'cake\t1\r\ntea\t0\r\n' | iconv -t UTF-16 >plan
    gives 0 's VERIFIED' cnf-check --assume=cake --assume='!tea' f.cnf plan
}

@test "an optimum keeps its cost through a spreadsheet" {
    rules 'tea ^ cake' 'prefer 2: tea' 'prefer cake' >f.cnf
    run -0 cnf-check f.cnf <<<$'o 1,\n"s OPTIMUM FOUND",\ntea,TRUE\ncake,FALSE'
    says 1 '<stdin>: the model costs 2, and the answer says 1' cnf-check f.cnf <<<$'o 1,\ntea,FALSE\ncake,TRUE'
}

@test "a name may hold blanks, separators and quotes" {
    named 'green tea' 'x[1,2]' 'a=b;c' 'say "hi"' 'size 1' 'size'
    reads_as 'green tea 1\nx[1,2],0\na=b;c=1\nsay "hi";0\nsize 1 1\nsize 0\n' '1 -2 3 -4 5 -6'
    reads_as 'green tea,0\n"x[1,2]",1\n"a=b;c",0\n"say ""hi""",1\nsize 1,0\nsize,1\n' '-1 2 -3 4 -5 6'
    named a a=
    reads_as 'a= 1\na=0\n' '-1 2'
}

@test "a variable may be named like a comment, a cost, a v line or a verdict" {
    named a c o s v sat '#1'
    reads_as 'a 1\nc 0\no 1\ns 0\nv 1\nsat 0\n#1 1\n' '1 -2 3 -4 5 -6 7'
    reads_as 'o = 0\nc=1\nv=0\ns=1\nsat=1\n#1=0\na=0\n' '-1 2 -3 4 -5 6 -7'
    reads_as 'v\ttrue\no true\nc true\ns true\nsat true\n#1 true\na true\n' '1 2 3 4 5 6 7'
    named cake coffee
    reads_as 'cake=1\ncoffee=0\n' '1 -2'
}

@test "a variable named o does not turn the rules into wishes" {
    rules 'a -> !o' >f.cnf
    for plan in 'a 1\no 1\n' 'o true\na true\n' 'o = 1\na = 1\n'; do
        says 1 'f.cnf: this rule is false: line 1: a -> !o' cnf-check f.cnf <(printf %b "$plan")
    done
    refuses 'write o=1' cnf-check f.cnf <<<$'o 1\na 1'
}

@test "a solver's comments stay comments, whatever the variables are named" {
    named c conflicts
    reads_as 'c 1\nconflicts 0\ns SATISFIABLE\nv -1 2 0\nc 1\n' '-1 2'
    reads_as '# c = 1\nc restarts 1\nc\tfalse\nconflicts\ttrue\nchecked on May 1\n' '-1 2'
    run -3 cnf-check f.cnf <<<$'c 1\ns UNSATISFIABLE'
}

@test "bare numbers stay literals, with a warning whose advice makes them a plan" {
    cnf 2 '1 -1' '2 -2' >f.cnf
    reads_as 'variable value\n2 1\n1 0\n' '-1 2'
    reads_as '2=1\n1=0\n' '-1 2'
    reads_as '1 false\n2 true\n' '-1 2'
    run -0 --separate-stderr cnf-check --assume=1 f.cnf <<<$'2 1\n1 0'
    [[ $stderr == *':1: warning: '*'write 2=1, or put a header above the plan' ]]
    gives 0 's VERIFIED' cnf-check f.cnf <<<$'1 0\n1 1'
    reads_as '1\ttrue\n2\t0\n' '1 -2'
    refuses 'write 2=0' cnf-check --assume=2 f.cnf <<<$'2\t0\n1\ttrue'
}

@test "a mistyped name is named, with the nearest one" {
    named cake tea
    refuses ":2: no variable is named 'Tee'; the nearest name is 'tea'" cnf-check f.cnf <<<$'cake=1\nTee=0'
    refuses "no variable is named 'ckae'; the nearest name is 'cake'" cnf-check f.cnf <<<$'ckae=1\ntea=0'
    run --separate-stderr cnf-check f.cnf <<<$'tea=1\ncake=1\nckae=0'
    [[ $stderr == *":3: warning: "*"the nearest name is 'cake'" ]]
    refuses "the nearest name is 'tea'" cnf-check f.cnf <<<$'tee\ttrue'
    for plan in 'ckae 1\ntea 0\n' 'tea 0\nkake 1\n'; do
        run -0 --separate-stderr cnf-optimize --near=<(printf %b "$plan") f.cnf
        [[ $stderr == *"warning: "*"the nearest name is 'cake'" ]]
    done
}

@test "a bad value is never passed over in silence, even where a header or a comment could stand" {
    named cake tea
    for plan in 'tea,yes\ncake,1\n' 'tea,1\ncake,yes\n' 'cake,1\ntea,yes\n'; do
        refuses "and then 'yes'" cnf-check f.cnf <(printf %b "$plan")
        run --separate-stderr cnf-optimize --near=<(printf %b "$plan") f.cnf
        [[ $stderr == *"and then 'yes'"* ]]
    done
    refuses "'tea' alone" cnf-check f.cnf <<<$'cake,1\ntea,'
    refuses "the sign in '- tea'" cnf-check f.cnf <<<$'- tea = 1\n- cake = 1'
}

@test "a name that is missing, or given both values, is named" {
    named cake tea
    reads_as 'tea=1\ncake=0\ntea=true\n' '-1 2'
    refuses "no value for 'cake'" cnf-check f.cnf <<<$'tea=1\ntea=1'
    printf 'tea=1\ncake=0\ncake=1\n' >plan
    says 1 "plan: the model makes 'cake' both true and false" cnf-check f.cnf plan
    refuses "makes 'cake' both true and false" cnf-optimize --near=plan f.cnf
}

@test "other text is not taken for a plan under a header" {
    cnf 2 '1 -1' '2 -2' >f.cnf
    for text in 'p cnf 2 2\n1 0\n2 0\n' 'hello world\n' 'x\ty\tz\n1\t0\t1\n' 'a b\nb c\n'; do
        refuses 'is no part of an answer' cnf-check f.cnf <(printf %b "$text")
    done
    refuses 'is no part of an answer' cnf-optimize --near=<(printf 'a b 1\nb a 1\n') f.cnf
}

@test "each broken rule is quoted once, also if it has helpers" {
    rules 'atmostone(a, b, c, d, e, f, g)' 'a -> b' 'a -> !b & !c' 'atmost(2, a, b, c, d, e, f, g, h, i, j)' \
        'atleast(3, a, b, c, d, e, f, g, h, i, j)' 'prefer d' >f.cnf
    printf '%s\n' {a,b,c}=1 {d,e,f,g,h,i,j}=0 >plan
    run -1 --separate-stderr cnf-check f.cnf plan
    diff - <(echo "${stderr//cnf-check: f.cnf: this rule is false: /}") <<END
line 1: atmostone(a, b, c, d, e, f, g)
line 3: a -> !b & !c
line 4: atmost(2, a, b, c, d, e, f, g, h, i, j)
END
}

@test "a clause of no rule is quoted by names, and an assumption as one" {
    printf 'c 1 tea\nc 2 cake\np cnf 2 1\n-1 -2 0\n' >f.cnf
    says 1 'f.cnf: this clause is false: line 4: (!tea | !cake)/f.cnf: this clause is false: assumed: (!tea)' \
        cnf-check --assume='!tea' f.cnf <<<'v 1 2 0'
}

@test "rules that conflict only through a shared helper still get a reason" {
    printf 'c 1 tea\nc helpers 2 2\np cnf 2 2\n-1 2 0\n-1 -2 0\n' >f.cnf
    says 1 'f.cnf: this clause is false: line 5: (!tea | !helper2)' cnf-check f.cnf <<<'tea=1'
}

@test "twenty broken rules are listed, and the rest are counted" {
    rules x{1..23} >f.cnf
    run -1 cnf-check f.cnf <(printf '%s=0\n' x{1..23})
    [[ ${#lines[@]} = 22 && ${lines[19]} == *'line 20: x20' && ${lines[20]} = 'cnf-check: f.cnf: and 3 more' ]]
    run -1 cnf-check f.cnf <(printf '%s\n' x{1..20}=0 x{21..23}=1)
    [ ${#lines[@]} = 21 ]
}

@test "what an edited plan has left of an optimum excuses no broken rule in silence" {
    rules 'tea -> cake' >f.cnf
    says 1 'f.cnf: this rule is false: line 1: tea -> cake' cnf-check f.cnf <<<$'s OPTIMUM FOUND\ntea=1\ncake=0'
    run -1 cnf-check f.cnf <<<$'o 0\ntea=1\ncake=0'
    [[ $output == *'costs 1, and the answer says 0'*'line 1: tea -> cake'* ]]
    run -0 cnf-check f.cnf <<<$'o 1\ntea=1\ncake=0'
    [[ $output == *'warning: nothing is marked as a wish'*'line 1: tea -> cake'* ]]
    gives 0 's VERIFIED' cnf-check --soft f.cnf <<<$'o 1\ntea=1\ncake=0'
}

@test "--soft warns that it does nothing if the formula has wishes" {
    rules a '!a' 'prefer b' >f.cnf
    run -1 --separate-stderr cnf-optimize --soft f.cnf
    [[ $output = 's UNSATISFIABLE' && $stderr == *"f.cnf: warning: --soft does nothing"*"'prefer each:'"* ]]
    rules a '!a' >f.cnf
    gives 0 'o 1/s OPTIMUM FOUND' cnf-optimize --soft -n f.cnf
}
