#include "core/data/audit.h"

bool answer_is_model(const Answer *answer, const Formula *formula)
{
    for (ClauseIndex index = 0; index < formula_size(formula); index++) {
        const Literals clause = formula_clause(formula, index);
        bool satisfied = false;
        for (uint32_t i = 0; i < clause.width; i++) {
            const Literal literal = original_literal(&formula->numbering, clause.items[i]);
            satisfied |= answer_value(answer, variable_of(literal)) != is_negative(literal);
        }
        if (!satisfied)
            return false;
    }
    return true;
}

bool assignment_is_sound(const Assignment *assignment)
{
    uint32_t set = 0;
    for (Variable variable = 1; variable <= assignment->variables; variable++) {
        if (assignment->values[variable] > VALUE_FALSE)
            return false;
        set += assignment->values[variable] != VALUE_UNSET;
    }
    for (uint32_t i = 0; i < assignment->size; i++)
        if (!is_true(assignment->values, assignment->trail[i]))
            return false;
    return set == assignment->size;
}

bool is_propagated(const Formula *formula, const Value *values)
{
    for (ClauseIndex index = 0; index < formula_size(formula); index++) {
        const Literals clause = formula_clause(formula, index);
        uint32_t slack = 0;
        for (uint32_t i = 0; i < clause.width; i++)
            slack += is_true(values, clause.items[i]) ? 2 : is_unset(values, clause.items[i]);
        if (slack < 2)
            return false;
    }
    return true;
}

bool graph_is_closed(const Graph *graph, const Value *values)
{
    for (Literal literal = 2; literal < graph->vertices; literal++)
        for (uint32_t i = graph->first[literal]; i < graph->first[literal + 1]; i++)
            if (is_true(values, literal) && !is_true(values, graph->targets[i]))
                return false;
    return true;
}

/* Searches from the first vertex of each label, along edges that stay within that label. Sets
 * `right` to whether these searches reach every vertex, and every label is used. If that holds for
 * the reversed graph too, the vertices of each label all reach one another. */
static bool first_reaches_all(const Graph *graph, const Components *components, bool *right)
{
    const Component *of = components->of;
    bool *seen = NULL, *begun = NULL;
    Vertex *queue = NULL;
    const bool ok = ALLOCATE_ZEROED(seen, graph->vertices) && ALLOCATE(queue, graph->vertices) &&
                    ALLOCATE_ZEROED(begun, (size_t)components->count + 1);
    uint32_t size = 0, labels = 0;
    for (Vertex root = 0; ok && root < graph->vertices; root++) {
        if (begun[of[root]])
            continue;
        begun[of[root]] = seen[root] = true;
        labels++;
        queue[size] = root;
        for (uint32_t next = size++; next < size; next++)
            for (uint32_t i = graph->first[queue[next]]; i < graph->first[queue[next] + 1]; i++)
                if (of[graph->targets[i]] == of[root] && !seen[graph->targets[i]]) {
                    seen[graph->targets[i]] = true;
                    queue[size++] = graph->targets[i];
                }
    }
    *right = size == graph->vertices && labels == components->count;
    memory_free(seen);
    memory_free(begun);
    memory_free(queue);
    return ok;
}

bool audit_components(const Graph *graph, const Components *components, bool *right)
{
    const Component *of = components->of;
    *right = true;
    for (Vertex vertex = 0; vertex < graph->vertices; vertex++) {
        *right &= of[vertex] >= 1 && of[vertex] <= components->count;
        for (uint32_t i = graph->first[vertex]; i < graph->first[vertex + 1]; i++)
            *right &= of[vertex] <= of[graph->targets[i]];
    }
    Graph reversed = {0};
    const bool ok = (!*right || first_reaches_all(graph, components, right)) &&
                    (!*right || (graph_reverse(&reversed, graph) &&
                                 first_reaches_all(&reversed, components, right)));
    graph_free(&reversed);
    return ok;
}
