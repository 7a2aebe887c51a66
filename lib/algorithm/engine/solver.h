/* The engine of cnf-solve and of the C API. It takes clauses as they are read, and needs
 * at most 16 bytes a clause, and 16 a variable.
 *
 * Call solver_add any number of times, solver_propagate once, and then one of the searches. */
#ifndef ENGINE_SOLVER_H
#define ENGINE_SOLVER_H

#include "algorithm/textbook/propagate.h"
#include "base/halves.h"
#include "data/assignment.h"
#include "data/graph.h"
#include "data/implications.h"

typedef enum { PLAN_UNKNOWN, PLAN_LINK, PLAN_SWEEP } Plan;

/* All zero at first, but perhaps for the first two members. */
typedef struct {
    bool any_model_will_do; /* only solver_search will follow, so propagation may lose models */
    HalvesRunner *runner;   /* or NULL, for one thread */
    Plan plan;
    Implications implications;
    Words units;     /* NO_LITERAL for the empty clause */
    Formula wide;    /* the clauses of three or more literals */
    Formula waiting; /* clauses to be swept, or with variables too large to index by so far */
    size_t literals;
    Formula audited; /* a copy of the clauses, only while AUDITING */
    Variable variables;

    /* From solver_propagate on */
    Numbering numbering; /* back to the variables as they were added */
    Assignment assignment;
    Verdict verdict;
    ClauseIndex stuck; /* in `wide`: a clause that is still too wide to search, or NO_CLAUSE */
} Solver;

bool solver_add(Solver *solver, const Batch *batch);

ClauseSink solver_sink(Solver *solver);

/* Unit propagation, in linear time. The verdict is then UNSATISFIABLE or UNKNOWN. */
bool solver_propagate(Solver *solver);

/* Settles the verdict and finds a model, in linear time. No clause may be stuck. This uses up
 * the implications: only the answer is left. */
bool solver_search(Solver *solver);

/* Wide clauses and implications take turns, once the latter have spread. False on a conflict. */
bool spread_wide(const Implications *implications, Propagator *propagator);

/* Appends the wide clauses that still have three or more open literals, without the others. */
bool solver_open_wide(const Solver *solver, Formula *open);

/* The implication graph of the clauses that the assignment leaves open. */
bool solver_open_graph(const Solver *solver, Graph *graph);

static inline Answer solver_answer(const Solver *solver)
{
    return (Answer){solver->verdict, solver->assignment.values, solver->variables,
                    solver->numbering, false};
}

/* For AUDIT: a model satisfies every clause that was added. */
bool solver_answer_holds(const Solver *solver);

void solver_free(Solver *solver);

#endif
