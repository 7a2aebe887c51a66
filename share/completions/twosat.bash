# Bash completion for the twosat programs. An option's values follow its = sign, parted by |.

_twosat() {
    local options operands='' word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} option
    case ${1##*/} in
    assign)
        options='--method=order|sinks|reach --trace --format=dimacs|bits|names --width=
            --no-model --quiet --competition'
        ;;
    cnf-backbone)
        options='--equivalences --format=dimacs|names --threads= --strict --relaxed --timeout=
            --linear'
        ;;
    cnf-check)
        options='--lrat --strict --relaxed'
        ;;
    cnf-count)
        options='--project= --cache= --threads= --strict --relaxed --timeout= --linear'
        ;;
    cnf-explain)
        options='--why= --assume= --core --minimal --drat --lrat --threads= --strict --relaxed
            --timeout= --linear'
        ;;
    cnf-gen)
        options='--seed=random --density= --clauses='
        operands='random sparse unsat planted units grid chain cycle path tree funnel trap star
            ladder repeats backward spread clumps necklace decoy'
        ;;
    cnf-models)
        options='--limit= --project= --format=dimacs|bits|names --threads= --strict --relaxed
            --timeout= --linear'
        ;;
    cnf-simplify)
        options='--assume= --residual --pure --trace --threads= --strict --relaxed'
        ;;
    cnf-solve)
        options='--prefer=false|true --threads= --format=dimacs|bits|names --width= --no-model
            --quiet --competition --strict --relaxed --timeout= --linear'
        ;;
    cnf2graph)
        options='--plain --strict --relaxed --skip-wide'
        ;;
    edges2dot)
        options='--condense --header --no-header --separator=blank|tab
            --input=table|counted|adjacency|make --pairs --columns= --comments=yes|no --vertices=
            --first-vertex=1|0 --relaxed'
        ;;
    rules2cnf)
        options='--linear'
        ;;
    scc)
        options='--algorithm=auto|tarjan|kosaraju --edges --groups --condense --cyclic --trace
            --threads= --header --no-header --separator=blank|tab
            --input=table|counted|adjacency|make --pairs --columns= --comments=yes|no --vertices=
            --first-vertex=1|0 --relaxed'
        ;;
    walksat2)
        options='--seed=random --init=false|random --pick=random|first --rounds= --flips=
            --timeout= --monte-carlo --trace --format=dimacs|bits|names --width= --no-model
            --quiet --competition --strict --relaxed'
        ;;
    esac

    # Bash makes a word of the = sign.
    if [[ $word == = ]]; then
        word=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    local candidates=$operands
    [[ $word != -* ]] || candidates='--stats --help --version'
    for option in $options; do
        if [[ $option == "$previous="* ]]; then
            option=${option#*=}
            candidates=${option//|/ }
            break
        elif [[ $word == -* ]]; then
            candidates+=" ${option%%=*}"
        fi
    done
    mapfile -t COMPREPLY < <(compgen -W "$candidates" -- "$word")
}

complete -o default -F _twosat assign cnf-backbone cnf-check cnf-count cnf-explain cnf-gen \
    cnf-models cnf-simplify cnf-solve cnf2graph edges2dot rules2cnf \
    scc walksat2
