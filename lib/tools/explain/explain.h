/* Why a formula has no model, or why it forces a literal. */
#ifndef EXPLAIN_EXPLAIN_H
#define EXPLAIN_EXPLAIN_H

#include "core/data/event.h"
#include "details/origins.h"
#include "details/symbols.h"
#include "tools/search/cdcl.h"

/* By this clause, `from` implies `to`, given the facts before it. A fact has no `from`. */
typedef struct {
    Literal from, to;
    ClauseIndex clause;
} Step;

typedef ARRAY(Step) Steps;

typedef enum {
    EXPLAINS_NOTHING,  /* there is a model, and one without the literal if one was asked about */
    EXPLAINS_CONFLICT, /* the facts make `clause` false */
    EXPLAINS_CYCLE,    /* the chain leads from a literal to its negation and back */
    EXPLAINS_FORCED, /* the literal is the last fact, or the chain leads to it from its negation */
    EXPLAINS_OPPOSITE, /* the same, but of the literal's negation */
    EXPLAINS_STUCK,    /* `clause` is too wide to say without a search */
    EXPLAINS_TIMEOUT,
    EXPLAINS_CORE /* no model has all of `core`, and the literal that is `supposed`, if there is one
                   */
} ExplanationKind;

/* One literal of a clause that must have one: with it, these steps make `conflict` false. */
typedef struct {
    Literal literal;
    size_t first, end; /* in the explanation's `chain` */
    ClauseIndex conflict;
} Case;

/* All zero at first. */
typedef struct {
    ExplanationKind kind;
    Steps facts; /* what unit propagation has to force first; only wide clauses call for any */
    Steps chain;
    ClauseIndex clause;

    /* For EXPLAINS_CORE. Facts and cases tell as much as unit propagation can. Then `clause` is
     * false, or is the one that has the cases, or is NO_CLAUSE. */
    Words core;
    Literal supposed;
    bool is_opposite; /* it is the literal that was asked about, and not its negation */
    ARRAY(Case) cases;
} Explanation;

/* The formula is dense. If it has a model, and `literal` is not NO_LITERAL, explains that.
 * A cycle does not start at one of the symbols' helpers; `symbols` may be NULL. Linear time. Free
 * the explanation even if this fails. */
bool explain(const Formula *formula, const Symbols *symbols, Literal literal,
             Explanation *explanation);

/* How small a core that was found by a search is to be. */
typedef enum { CORE_ANY, CORE_FEWEST_RULES, CORE_FEWEST_CLAUSES } CoreAim;

/* Goes on from EXPLAINS_STUCK, to any other kind. No rule or clause can be spared, as `aim` says.
 */
bool explain_by_search(const Formula *formula, const Symbols *symbols, const Origins *origins,
                       Literal literal, CoreAim aim, Searching *searching,
                       Explanation *explanation);

/* As explain, for a formula that is known to have a model: never stuck, and EXPLAINS_NOTHING where
 * no chain shows the literal or its negation to be forced. */
bool explain_by_chain(const Formula *formula, Literal literal, Explanation *explanation);

/* Adds the facts and cases to a core. */
bool tell_story(const Formula *formula, const Symbols *symbols, Explanation *explanation);

/* Appends the clauses that an explanation uses, in the formula's order. With `minimal`, only so
 * many that none can be dropped, which takes quadratic time at worst. */
bool explanation_core(const Explanation *explanation, const Formula *formula, bool minimal,
                      Words *core);

/* A refutation in at most two steps, each of which unit propagation over its hints confirms. */
typedef struct {
    Literal lemma; /* a unit clause that comes first, or NO_LITERAL */
    Words lemma_hints;
    Words final_hints; /* for the empty clause, which may use the lemma too */
} Proof;

/* For an explanation of why there is no model. The proof is all zero, and the caller frees it. */
bool explanation_proof(const Explanation *explanation, const Formula *formula, Proof *proof);

void proof_free(Proof *proof);

/* Appends the explanation's `clause`, if it has one, and those of its chain. */
bool clauses_beyond_facts(const Explanation *explanation, Words *clauses);

/* Appends those of the facts that the clauses rest on, in their order. */
bool facts_needed(const Formula *formula, const Steps *facts, const Words *clauses, Steps *needed);

/* For an Observer whose context is Steps, with room: appends each forced literal as a fact. */
void note_forced(void *context, Event event);

void explanation_free(Explanation *explanation);

#endif
