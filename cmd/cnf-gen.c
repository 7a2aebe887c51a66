/* cnf-gen: writes a seeded formula. A weighted one is built whole, and any other clause by
 * clause. */
#include "common/cli.h"
#include "format/cnf/writer.h"
#include "tools/generate/families.h"
#include "tools/generate/weighted.h"

static uint64_t seed = 1, clauses;
static double density;
static bool has_density, has_clauses;

static const Option options[] = {
    {VALUE(OPTION_SEED, "seed", "N|random", &seed, "choose another formula of the family (1)")},
    {VALUE(OPTION_DECIMAL, "density", "D", &density, "make D clauses a variable"),
     .given = &has_density},
    {VALUE(OPTION_NUMBER, "clauses", "M", &clauses, "make M clauses"), .most = MAX_CLAUSES,
     .given = &has_clauses},
    {0},
};

static const Program program = {
    .operands = "FAMILY VARIABLES",
    .least_operands = 2,
    .most_operands = 2,
    .summary = "Write a seeded 2-CNF formula. The families:\n"
               "  uniformly random:        random sparse unsat\n"
               "  around a hidden model:   planted units\n"
               "  local, as real ones are: grid map schedule options parity\n"
               "  of a simple shape:       chain cycle path tree\n"
               "  awkward for solvers:     funnel trap star ladder repeats\n"
               "  also awkward:            backward spread clumps necklace decoy\n"
               "  weighted, with wishes:   wishes labels cover denoise dense",
    .tables = {options},
    .example = "cnf-gen --density=1.1 random 1000 | cnf-solve --no-model",
};

static Generator choose_generator(void)
{
    const Family *family = family_named(cli.operands[0]);
    if (!family)
        usage_error("there is no family '%s'", cli.operands[0]);
    const Variable size =
        (Variable)parse_number("VARIABLES", cli.operands[1], family->smallest, MAX_VARIABLE);
    at_most_one_of(has_density + has_clauses, "--density and --clauses");
    const double wanted = has_density
                              ? (double)(density * size) + 0.5
                              : (double)(has_clauses ? clauses : family_clauses(family, size));
    if (wanted >= MAX_CLAUSES + 1.0)
        usage_error("that is past the limit of %u clauses", MAX_CLAUSES);
    return (Generator){family, size, (ClauseIndex)wanted, seed};
}

static int write_weighted(const WeightedFamily *family)
{
    const Variable size =
        (Variable)parse_number("VARIABLES", cli.operands[1], SMALLEST_WEIGHTED, LARGEST_WEIGHTED);
    if (has_density || has_clauses)
        usage_error("a weighted family takes no --density and no --clauses");
    Formula formula = {0};
    Weights weights = {0};
    must(generate_weighted(family, size, seed, &formula, &weights));
    cli_count("variables", formula.variables);
    cli_count("clauses", formula_size(&formula));
    progress_writing();
    cnf_write(cli.output, &formula, &weights, &(Symbols){.variables = formula.variables}, NULL);
    formula_free(&formula);
    memory_free(weights.items);
    return cli_finish(STATUS_DONE);
}

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    if (weighted_family_named(cli.operands[0]))
        return write_weighted(weighted_family_named(cli.operands[0]));
    const Generator generator = choose_generator();
    progress_writing();
    progress_phase("writing", "clauses");
    cnf_write_header(cli.output, generator_variables(&generator), generator.clauses);
    for (ClauseIndex index = 0; index < generator.clauses && !cli.output->error; index++) {
        cnf_write_pair(cli.output, generator_clause(&generator, index));
        effort_continue(&cli.effort, index);
    }
    cli_count("variables", generator_variables(&generator));
    cli_count("clauses", generator.clauses);
    return cli_finish(STATUS_DONE);
}
