# Bash completion for the twosat programs. An option's values follow its = sign, parted by |;
# FILE stands for the names of files.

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
        options='--lrat --strict --relaxed --fewest-true --most-true --near=FILE'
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
            ladder repeats backward spread clumps necklace decoy wishes labels cover denoise dense'
        ;;
    cnf-models)
        options='--limit= --project= --threads= --strict --relaxed --timeout= --linear
            --format=dimacs|bits|names|table'
        ;;
    cnf-optimize)
        options='--fewest-true --most-true --near=FILE --timeout= --competition --threads=
            --format=dimacs|bits|names --width= --no-model --quiet --strict --relaxed'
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
        options='--linear --hard-only --keep-numbers'
        ;;
    scc)
        options='--algorithm=auto|tarjan|kosaraju --edges --groups --condense --cyclic --trace
            --threads= --header --no-header --separator=blank|tab
            --input=table|counted|adjacency|make --pairs --columns= --comments=yes|no --vertices=
            --first-vertex=1|0 --relaxed --inner --reverse --shortest-cycle --names'
        ;;
    walksat2)
        options='--seed=random --init=false|random --pick=random|first --rounds= --flips=
            --timeout= --monte-carlo --trace --format=dimacs|bits|names --width= --no-model
            --quiet --competition --strict --relaxed'
        ;;
    esac

    # Bash makes words of the : and @ in a variable's name too. No file is wanted after them.
    local at=$COMP_CWORD
    while ((at > 2)) && [[ ${COMP_WORDS[at]} == [:@] || ${COMP_WORDS[at - 1]} == [:@=] ]]; do at=$((at - 1)); done
    [[ ${COMP_WORDS[at - 1]} != @(--why|--assume|--project) ]] || word='' previous=${COMP_WORDS[at - 1]}

    # Bash makes a word of the = sign.
    if [[ $word == = ]]; then
        word=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    local candidates=$operands
    COMPREPLY=()
    [[ $word != -* ]] || candidates='--stats --help --version'
    for option in $options; do
        if [[ $option == "$previous="* ]]; then
            option=${option#*=}
            candidates=${option//|/ }
            [[ $candidates != FILE ]] || return 0
            compopt +o default 2>/dev/null || true
            break
        elif [[ $word == -* ]]; then
            candidates+=" ${option%%=*}"
        fi
    done
    mapfile -t COMPREPLY < <(compgen -W "$candidates" -- "$word")
}

complete -o default -F _twosat assign cnf-backbone cnf-check cnf-count cnf-explain cnf-gen \
    cnf-models cnf-optimize cnf-simplify cnf-solve cnf2graph edges2dot rules2cnf scc walksat2
