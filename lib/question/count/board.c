#include "question/count/board.h"

#include "question/count/defined.h"
#include "question/count/trim.h"

bool board_set_up(Board *board, Essence *essence)
{
    const Formula *formula = &essence->formula;
    const Variable variables = formula->variables;
    Edges edges = {0};
    bool ok = show_defined(essence, &board->others) && trim_clauses(&essence->formula);
    board->shown = essence->shown;
    board->others.variables = variables;
    for (ClauseIndex index = 0; ok && index < formula_size(formula); index++) {
        const Clause clause = formula->clauses.items[index];
        ok = clause_is_wide(clause) ? formula_add(&board->others, formula_clause(formula, index), 0)
                                    : ARRAY_PUSH(&edges, (Edge){negation(clause.a), clause.b}) &&
                                          ARRAY_PUSH(&edges, (Edge){negation(clause.b), clause.a});
    }
    formula_free(&essence->formula);
    ok = ok && graph_build(&board->graph, literal_limit(variables), &edges) &&
         assignment_init(&board->assignment, variables) &&
         propagator_start(&board->propagator, &board->others, &board->assignment, NULL);
    assert(!ok || !board->assignment.size);
    memory_free(edges.items);
    return ok;
}

bool board_choose(Board *board, Literal literal)
{
    Assignment *assignment = &board->assignment;
    uint32_t next = assignment->size;
    assignment_push(assignment, literal);
    do
        for (; next < assignment->size; next++) {
            const Literals implied =
                board_implied(board, assignment->trail[next], assignment->trail[next]);
            for (uint32_t i = 0; i < implied.width; i++)
                if (is_unset(assignment->values, implied.items[i]))
                    assignment_push(assignment, implied.items[i]);
                else if (is_false(assignment->values, implied.items[i]))
                    return false;
        }
    while (propagator_step(&board->propagator));
    return board->propagator.conflict == NO_CLAUSE;
}

void board_free(Board *board)
{
    assignment_free(&board->assignment);
    graph_free(&board->graph);
    formula_free(&board->others);
    propagator_free(&board->propagator);
}
