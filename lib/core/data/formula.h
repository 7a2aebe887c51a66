/* A formula in conjunctive normal form, of any width, laid out for the case of two literals. */
#ifndef DATA_FORMULA_H
#define DATA_FORMULA_H

#include "core/base/memory.h"
#include "core/data/literal.h"
#include "core/data/numbering.h"

/* Eight bytes a clause. Variable 0 does not exist, so its two literals are free to be marks:
 *
 *     (a, b)            two literals; b may be the negation of a
 *     (a, a)            a unit
 *     (0, 0)            the empty clause
 *     (WIDE_MARK, i)    the formula's wide clause i, of three or more distinct variables */
typedef struct {
    Literal a, b;
} Clause;

#define WIDE_MARK UINT32_C(1)

typedef struct {
    size_t start; /* in the formula's `wide_literals` */
    uint32_t width;
    uint64_t line; /* so that a program that must refuse it can say where it is */
} WideClause;

/* All zero is the formula without clauses. */
typedef struct {
    ARRAY(Clause) clauses;
    ARRAY(WideClause) wide;
    Words wide_literals;
    Variable variables;  /* no literal here has a larger one */
    Numbering numbering; /* the variables' numbers before formula_renumber */
} Formula;

/* The distinct literals of one clause, borrowed. */
typedef struct {
    const Literal *items;
    uint32_t width;
} Literals;

#define NO_LITERALS ((Literals){NULL, 0})
#define LITERALS(...) \
    ((Literals){(const Literal[]){__VA_ARGS__}, COUNT_OF(((Literal[]){__VA_ARGS__}))})

static inline Literals words_as_literals(const Words *words)
{
    return (Literals){words->items, (uint32_t)words->count};
}

static inline Variable largest_variable(Literals literals)
{
    Literal largest = NO_LITERAL;
    for (uint32_t i = 0; i < literals.width; i++)
        largest = MAX(largest, literals.items[i]);
    return variable_of(largest);
}

/* Clauses on their way from a reader: some of at most two literals, or else one wide one. */
typedef struct {
    const Clause *clauses;
    size_t count; /* 0 for a wide clause */
    Literals wide;
    Variable largest;
    uint64_t line; /* of the first clause; the others follow a line each */
    bool spans_lines;
    bool is_dense; /* a hint: the formula is large, and has several clauses for each variable */
} Batch;

/* Takes clauses as they are read. */
typedef struct {
    bool (*take)(void *context, const Batch *batch);
    void *context;
} ClauseSink;

static inline bool sink_clause(ClauseSink sink, Clause clause)
{
    return sink.take(
        sink.context,
        &(Batch){.clauses = &clause, .count = 1, .largest = variable_of(MAX(clause.a, clause.b))});
}

static inline bool sink_unit(ClauseSink sink, Literal literal)
{
    return sink_clause(sink, (Clause){literal, literal});
}

/* A clause of any width, whose variables are distinct. */
bool sink_literals(ClauseSink sink, Literals literals);

static inline bool clause_is_wide(Clause clause)
{
    return clause.a == WIDE_MARK;
}

static inline bool clause_is_tautology(Clause clause)
{
    return clause.a == negation(clause.b) && !clause_is_wide(clause);
}

static inline ClauseIndex formula_size(const Formula *formula)
{
    return (ClauseIndex)formula->clauses.count;
}

static inline Literals formula_clause(const Formula *formula, ClauseIndex index)
{
    AUDIT(index < formula_size(formula));
    const Clause *clause = &formula->clauses.items[index];
    if (clause_is_wide(*clause)) {
        const WideClause *wide = &formula->wide.items[clause->b];
        return (Literals){formula->wide_literals.items + wide->start, wide->width};
    }
    return (Literals){(const Literal *)clause,
                      clause->a != clause->b ? 2 : clause->a != NO_LITERAL};
}

/* A literal under the number that its variable had before it was renumbered. */
static inline Literal original_literal(const Numbering *numbering, Literal literal)
{
    return literal_of(numbering_key(numbering, variable_of(literal)), is_negative(literal));
}

/* The reverse, among variables 1 .. `variables`; NO_LITERAL if it is not one of them. */
Literal renumbered_literal(const Numbering *numbering, Variable variables, Literal original);

/* May arrays be indexed by variables up to `largest`, in a formula of so many literals? */
static inline bool is_compact(Variable largest, size_t literals)
{
    return largest <= 2 * literals + 4096;
}

/* Sorts a clause and drops repeated literals. False if it is a tautology. */
bool sort_clause(Words *clause);

bool formula_add_batch(Formula *formula, const Batch *batch);
ClauseSink formula_sink(Formula *formula);
/* The literals are distinct. A wide clause keeps the line. */
bool formula_add(Formula *formula, Literals literals, uint64_t line);
/* A clause that is not wide. */
bool formula_add_pair(Formula *formula, Literal a, Literal b);

/* Where a wide clause stood in the input; 0 for other clauses. */
uint64_t formula_wide_line(const Formula *formula, ClauseIndex index);

/* Hands all clauses to a sink, in order. */
bool formula_send(const Formula *formula, ClauseSink sink);

/* Renumbers the variables so that none above `kept` is unused; their order stays. */
bool formula_renumber(Formula *formula, Variable kept);
/* Compacts only if the variables are sparse. Algorithms expect this to have been done. */
bool formula_make_compact(Formula *formula);

void formula_free(Formula *formula);

#endif
