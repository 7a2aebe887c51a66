/* Explanations that take no search.
 *
 * A 2-CNF formula has no model exactly if some literal and its negation imply each other, and if it
 * has a model, it forces a literal exactly if the literal's negation implies the literal (Aspvall,
 * Plass and Tarjan). So a path in the implication graph tells the whole story.
 *
 * The clauses of up to two literals are therefore tried alone first. If they have a model and there
 * are wide clauses, unit propagation comes in. The literals that it forces are the facts, and a
 * chain may then also run through wide clauses of which the facts leave only two literals. */
#include "tools/explain/explain.h"

#include "core/textbook/propagate.h"
#include "filter/components.h"
#include "tools/explain/paths.h"

typedef struct {
    const Formula *formula;
    Explanation *explanation;
    Literal first_helper;  /* a cycle should start at a smaller literal than this */
    Assignment assignment; /* makes the literals of `forced` true */
    Steps forced;          /* all facts; the explanation gets only those that it needs */
    ClauseIndex stuck;     /* the first clause that is too wide for the graph, or NO_CLAUSE */
    bool has_model;        /* the caller knows of one, so a stuck clause is no obstacle */
    Graph graph;           /* of the clauses that have one or two open literals */
} Explainer;

/* What the facts leave of a clause. The width is 0 if the clause is satisfied or a tautology. */
static Remainder open_remainder(const Explainer *self, ClauseIndex index)
{
    const Remainder rest =
        clause_remainder(formula_clause(self->formula, index), self->assignment.values);
    return rest.satisfied || clause_is_tautology(self->formula->clauses.items[index])
               ? (Remainder){0}
               : rest;
}

static bool build_graph(Explainer *self)
{
    Edges edges = {0};
    bool ok = true;
    self->stuck = NO_CLAUSE;
    for (ClauseIndex index = 0; ok && index < formula_size(self->formula); index++) {
        const Remainder rest = open_remainder(self, index);
        if (rest.width > 2)
            self->stuck = MIN(self->stuck, index);
        else if (rest.width)
            ok =
                ARRAY_PUSH(&edges, (Edge){negation(rest.pair.a), rest.pair.b}) &&
                (rest.width == 1 || ARRAY_PUSH(&edges, (Edge){negation(rest.pair.b), rest.pair.a}));
    }
    graph_free(&self->graph);
    ok = ok && graph_build(&self->graph, literal_limit(self->formula->variables), &edges);
    memory_free(edges.items);
    return ok;
}

/* The steps of the chain that start at one literal, as their places plus 1; 0 stands for none. A
 * cycle is made of two shortest paths, so it leaves a literal at most twice. */
typedef struct {
    uint32_t steps[2];
} Exits;

/* If the chain has the step from -> to, records that this clause makes it. */
static void credit(Step *chain, const Exits *exits, Literal from, Literal to, ClauseIndex index)
{
    for (size_t i = 0; i < 2 && exits[from].steps[i]; i++) {
        Step *step = &chain[exits[from].steps[i] - 1];
        if (step->to == to)
            step->clause = index;
    }
}

/* Makes a path the explanation's chain, unless the path is empty. The graph does not know which
 * clause made an edge, so one pass over the formula finds the first clause for each step. */
static bool adopt(Explainer *self, const Words *path, ExplanationKind kind)
{
    Steps *chain = &self->explanation->chain;
    Exits *exits;
    if (!path->count)
        return true;
    if (!ARRAY_RESERVE(chain, path->count) || !ALLOCATE_ZEROED(exits, self->graph.vertices))
        return false;
    self->explanation->kind = kind;
    for (size_t i = 1; i < path->count; i++) {
        Exits *from = &exits[path->items[i - 1]];
        AUDIT(!from->steps[1]);
        chain->items[chain->count++] = (Step){path->items[i - 1], path->items[i], NO_CLAUSE};
        *from = (Exits){{(uint32_t)chain->count, from->steps[0]}};
    }
    for (ClauseIndex index = formula_size(self->formula); index-- > 0;) {
        const Remainder rest = open_remainder(self, index);
        if (rest.width == 1 || rest.width == 2) {
            credit(chain->items, exits, negation(rest.pair.a), rest.pair.b, index);
            credit(chain->items, exits, negation(rest.pair.b), rest.pair.a, index);
        }
    }
    memory_free(exits);
    return true;
}

static bool seek_cycle(Explainer *self)
{
    Components components = {0};
    Words cycle = {0};
    const bool ok =
        build_graph(self) && find_components(&self->graph, ALGORITHM_TARJAN, &components, NULL) &&
        find_contradiction_cycle(&self->graph, &components, self->first_helper, &cycle) &&
        adopt(self, &cycle, EXPLAINS_CYCLE);
    components_free(&components);
    memory_free(cycle.items);
    return ok;
}

/* Gives the explanation this kind, if the literal is a fact or is implied by its own negation. */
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

/* Runs unit propagation, and looks for a cycle again unless that has ended in a conflict. */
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
    if (!explanation->kind && self->stuck != NO_CLAUSE && !self->has_model) {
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

/* The positive literal of the first helper variable, or UINT32_MAX if there is none. */
static Literal first_helper(const Formula *formula, const Symbols *symbols)
{
    for (Variable variable = 1; symbols && symbols->helpers.count && variable <= formula->variables;
         variable++)
        if (symbols_is_helper(symbols, numbering_key(&formula->numbering, variable)))
            return literal_of(variable, false);
    return UINT32_MAX;
}

/* For AUDIT. Each step starts where the last one ended, and its clause has the literals that make
 * it. */
static bool chain_holds(const Formula *formula, const Steps *chain)
{
    for (size_t i = 0; i < chain->count; i++) {
        const Step step = chain->items[i];
        const Literals clause = formula_clause(formula, step.clause);
        bool has_from = false, has_to = false;
        for (uint32_t j = 0; j < clause.width; j++) {
            has_from |= clause.items[j] == negation(step.from);
            has_to |= clause.items[j] == step.to;
        }
        if (!has_from || !has_to || (i && step.from != chain->items[i - 1].to))
            return false;
    }
    return true;
}

static bool run(Explainer *self, Literal literal)
{
    *self->explanation = (Explanation){.clause = NO_CLAUSE};
    const bool ok = assignment_init(&self->assignment, self->formula->variables) &&
                    seek(self, literal) && keep_needed_facts(self);
    AUDIT(!ok || chain_holds(self->formula, &self->explanation->chain));
    assignment_free(&self->assignment);
    memory_free(self->forced.items);
    graph_free(&self->graph);
    return ok;
}

bool explain(const Formula *formula, const Symbols *symbols, Literal literal,
             Explanation *explanation)
{
    for (ClauseIndex index = 0; index < formula_size(formula); index++)
        if (formula_clause(formula, index).width == 0) {
            *explanation = (Explanation){.kind = EXPLAINS_CONFLICT, .clause = index};
            return true;
        }
    return run(&(Explainer){.formula = formula,
                            .explanation = explanation,
                            .first_helper = first_helper(formula, symbols)},
               literal);
}

bool explain_by_chain(const Formula *formula, Literal literal, Explanation *explanation)
{
    return run(&(Explainer){.formula = formula, .explanation = explanation, .has_model = true},
               literal);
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
    memory_free(explanation->core.items);
    memory_free(explanation->cases.items);
    *explanation = (Explanation){0};
}

void note_forced(void *context, Event event)
{
    Steps *forced = context;
    if (event.kind == EVENT_FORCED)
        forced->items[forced->count++] = (Step){NO_LITERAL, event.subject, event.first};
}
