/* The clauses of up to two literals are tried alone first, for there a chain tells the whole
 * story. If they leave the question open and there are wide clauses, unit propagation comes in:
 * what it forces are the facts, and the chain runs through what it leaves. */
#include "question/explain/explain.h"

#include "algorithm/filter/components.h"
#include "algorithm/textbook/propagate.h"
#include "question/explain/paths.h"

typedef struct {
    const Formula *formula;
    Explanation *explanation;
    Literal first_helper;
    Assignment assignment;
    Steps forced;
    ClauseIndex stuck;
    Graph graph;   /* of the clauses that have one or two open literals */
    Graph reasons; /* the same, with each edge's clause in the place of its target */
} Explainer;

static bool add_edges(Edges *edges, Clause pair, ClauseIndex index, bool as_reasons)
{
    return ARRAY_PUSH(edges, (Edge){negation(pair.a), as_reasons ? index : pair.b}) &&
           (pair.a == pair.b ||
            ARRAY_PUSH(edges, (Edge){negation(pair.b), as_reasons ? index : pair.a}));
}

static bool build(Explainer *self, Graph *graph)
{
    const Formula *formula = self->formula;
    Edges edges = {0};
    bool ok = true;
    self->stuck = NO_CLAUSE;
    for (ClauseIndex index = 0; ok && index < formula_size(formula); index++) {
        const Remainder rest =
            clause_remainder(formula_clause(formula, index), self->assignment.values);
        if (rest.satisfied || clause_is_tautology(formula->clauses.items[index]))
            continue;
        if (rest.width > 2)
            self->stuck = MIN(self->stuck, index);
        else
            ok = add_edges(&edges, rest.pair, index, graph == &self->reasons);
    }
    graph_free(graph);
    ok = ok && graph_build(graph, literal_limit(formula->variables), &edges);
    memory_free(edges.items);
    return ok;
}

/* Takes a path, if it is not empty, as the explanation's chain. */
static bool adopt(Explainer *self, const Words *path, ExplanationKind kind)
{
    if (!path->count)
        return true;
    if (!build(self, &self->reasons))
        return false;
    self->explanation->kind = kind;
    for (size_t i = 1; i < path->count; i++) {
        uint32_t edge = self->graph.first[path->items[i - 1]];
        while (self->graph.targets[edge] != path->items[i])
            edge++;
        if (!ARRAY_PUSH(&self->explanation->chain,
                        (Step){path->items[i - 1], path->items[i], self->reasons.targets[edge]}))
            return false;
    }
    return true;
}

static bool seek_cycle(Explainer *self)
{
    Components components = {0};
    Words cycle = {0};
    const bool ok =
        build(self, &self->graph) &&
        find_components(&self->graph, ALGORITHM_TARJAN, &components, NULL) &&
        find_contradiction_cycle(&self->graph, &components, self->first_helper, &cycle) &&
        adopt(self, &cycle, EXPLAINS_CYCLE);
    components_free(&components);
    memory_free(cycle.items);
    return ok;
}

static bool seek_forced(Explainer *self, Literal literal, ExplanationKind kind)
{
    Explanation *explanation = self->explanation;
    for (size_t i = 0; i < self->forced.count; i++)
        if (self->forced.items[i].to == literal) {
            explanation->kind = kind;
            explanation->clause = self->forced.items[i].clause;
            return true;
        }
    Words path = {0};
    const bool ok =
        find_failure(&self->graph, negation(literal), &path) && adopt(self, &path, kind);
    memory_free(path.items);
    return ok;
}

static void note_forced(void *context, Event event)
{
    Steps *forced = context;
    if (event.kind == EVENT_FORCED)
        forced->items[forced->count++] = (Step){NO_LITERAL, event.subject, event.first};
}

static bool bring_in_facts(Explainer *self)
{
    Explanation *explanation = self->explanation;
    const Observer observer = {note_forced, &self->forced};
    if (!ARRAY_RESERVE(&self->forced, (size_t)self->formula->variables) ||
        !propagate(self->formula, &self->assignment, &explanation->clause, &observer))
        return false;
    if (explanation->clause == NO_CLAUSE)
        return seek_cycle(self);
    explanation->kind = EXPLAINS_CONFLICT;
    return true;
}

static bool seek(Explainer *self, Literal literal)
{
    Explanation *explanation = self->explanation;
    if (!seek_cycle(self) ||
        (!explanation->kind && self->formula->wide.count && !bring_in_facts(self)))
        return false;
    if (!explanation->kind && self->stuck != NO_CLAUSE) {
        explanation->kind = EXPLAINS_STUCK;
        explanation->clause = self->stuck;
    }
    if (explanation->kind || !literal)
        return true;
    return seek_forced(self, literal, EXPLAINS_FORCED) &&
           (explanation->kind || seek_forced(self, negation(literal), EXPLAINS_OPPOSITE));
}

bool clauses_beyond_facts(const Explanation *explanation, Words *clauses)
{
    bool ok = explanation->clause == NO_CLAUSE || ARRAY_PUSH(clauses, explanation->clause);
    for (size_t i = 0; ok && i < explanation->chain.count; i++)
        ok = ARRAY_PUSH(clauses, explanation->chain.items[i].clause);
    return ok;
}

static bool keep_needed_facts(const Explainer *self)
{
    Explanation *explanation = self->explanation;
    Words clauses = {0};
    const bool ok = clauses_beyond_facts(explanation, &clauses) &&
                    facts_needed(self->formula, &self->forced, &clauses, &explanation->facts);
    memory_free(clauses.items);
    return ok;
}

static Literal first_helper(const Formula *formula, const Symbols *symbols)
{
    for (Variable variable = 1; symbols && symbols->first_helper && variable <= formula->variables;
         variable++)
        if (symbols_is_helper(symbols, numbering_key(&formula->numbering, variable)))
            return literal_of(variable, false);
    return UINT32_MAX;
}

bool explain(const Formula *formula, const Symbols *symbols, Literal literal,
             Explanation *explanation)
{
    for (ClauseIndex index = 0; index < formula_size(formula); index++)
        if (formula_clause(formula, index).width == 0) {
            *explanation = (Explanation){.kind = EXPLAINS_CONFLICT, .clause = index};
            return true;
        }
    *explanation = (Explanation){.clause = NO_CLAUSE};
    Explainer self = {.formula = formula,
                      .explanation = explanation,
                      .first_helper = first_helper(formula, symbols)};
    const bool ok = assignment_init(&self.assignment, formula->variables) && seek(&self, literal) &&
                    keep_needed_facts(&self);
    assignment_free(&self.assignment);
    memory_free(self.forced.items);
    graph_free(&self.graph);
    graph_free(&self.reasons);
    return ok;
}

static void mark_variables(bool *marks, Literals clause)
{
    for (uint32_t i = 0; i < clause.width; i++)
        marks[variable_of(clause.items[i])] = true;
}

bool facts_needed(const Formula *formula, const Steps *facts, const Words *clauses, Steps *needed)
{
    if (!facts->count)
        return true;
    bool *marks;
    if (!ALLOCATE_ZEROED(marks, formula->variables + 1))
        return false;
    for (size_t i = 0; i < clauses->count; i++)
        mark_variables(marks, formula_clause(formula, clauses->items[i]));
    for (size_t i = facts->count; i-- > 0;)
        if (marks[variable_of(facts->items[i].to)])
            mark_variables(marks, formula_clause(formula, facts->items[i].clause));
    bool ok = true;
    for (size_t i = 0; ok && i < facts->count; i++)
        ok = !marks[variable_of(facts->items[i].to)] || ARRAY_PUSH(needed, facts->items[i]);
    memory_free(marks);
    return ok;
}

void explanation_free(Explanation *explanation)
{
    memory_free(explanation->facts.items);
    memory_free(explanation->chain.items);
    *explanation = (Explanation){0};
}
