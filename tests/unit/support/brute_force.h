/* Small random formulas, and the truth about them by trying every assignment. */
#ifndef SUPPORT_BRUTE_FORCE_H
#define SUPPORT_BRUTE_FORCE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "core/base/random.h"
#include "support/text.h"
#include "tools/search/model_flipper.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

/* Runs the statement once for each seed, with `formula` from random_formula. */
#define FOR_FORMULAS(formula, count, widest)                                         \
    for (uint64_t seed = 1; seed <= (count); seed++)                                 \
        for (Formula formula = random_formula(seed, widest), *once = &formula; once; \
             formula_free(once), once = NULL)

/* For `widest`: in about half the seeds, few units and many wide clauses, if this build can search.
 */
enum { MIXED = 6 };
#define ANY_WIDTH (linked_cdcl && seed % 7 < 4 ? MIXED : 2)

/* With this build's CDCL solver, and no time limit. It counts the searches of all tests. */
Searching *unlimited(void);

typedef uint32_t Bits; /* an assignment: bit v - 1 is variable v */

/* Up to 10 variables, some unused; with chains, units, tautologies and now and then an empty
 * clause. About half of them have a model. */
Formula random_formula(uint64_t seed, uint32_t widest);

/* A formula of cnf-gen, at its usual density if `clauses` is 0. */
Formula generated_formula(const char *family, Variable size, ClauseIndex clauses, uint64_t seed);

static inline bool bits_have(Bits bits, Literal literal)
{
    return (bits >> (variable_of(literal) - 1) & 1) != is_negative(literal);
}

bool bits_satisfy(Bits bits, const Formula *formula);

/* All models, ascending; free the items. */
Words all_models(const Formula *formula);
bool has_model(const Formula *formula);

Bits answer_bits(const Answer *answer, Variable variables);
bool answer_satisfies(const Answer *answer, const Formula *formula);

/* A solver that has taken the formula and propagated. */
Solver loaded_solver(const Formula *formula);

/* The implication graph of a formula without wide or empty clauses: two edges a clause, in order.
 */
Edges implication_edges(const Formula *formula);
Graph implication_graph(const Formula *formula);

/* Symbols that show about half the variables, or with an even seed all; `mask` has their bits. */
Symbols random_projection(uint64_t seed, Variable variables, Bits *mask);

/* The models with only the mask's bits, each once, ascending. */
Words projected_models(const Formula *formula, Bits mask);

#endif
