#include "support/brute_force.h"

#include "tools/generate/families.h"

Searching *unlimited(void)
{
    static Searching searching;
    searching.ipasir = linked_cdcl;
    return &searching;
}

Formula generated_formula(const char *family, Variable size, ClauseIndex clauses, uint64_t seed)
{
    Generator generator = {family_named(family), size, clauses, seed};
    if (!clauses)
        generator.clauses = (ClauseIndex)family_clauses(generator.family, size);
    Formula formula = {.variables = generator_variables(&generator)};
    for (ClauseIndex index = 0; index < generator.clauses; index++)
        REQUIRE(ARRAY_PUSH(&formula.clauses, generator_clause(&generator, index)));
    return formula;
}

Solver loaded_solver(const Formula *formula)
{
    Solver solver = {0};
    REQUIRE(formula_send(formula, solver_sink(&solver)) && solver_propagate(&solver));
    return solver;
}

Symbols random_projection(uint64_t seed, Variable variables, Bits *mask)
{
    Symbols symbols = {.variables = variables, .projected = seed % 2};
    *mask = symbols.projected ? (Bits)scramble(seed) : UINT32_MAX;
    for (Variable variable = 1; symbols.projected && variable <= variables; variable++)
        if (bits_have(*mask, literal_of(variable, false)))
            REQUIRE(ARRAY_PUSH(&symbols.shown, variable));
    return symbols;
}
