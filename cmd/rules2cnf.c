#include <limits.h>

#include "beyond/rules/rules.h"
#include "common/cli.h"
#include "core/cnf/writer.h"

static RuleOptions chosen;

static const Option options[] = {
    {FLAG("linear", &chosen.is_linear, "refuse a rule that does not reduce to 2-CNF")},
    {FLAG("hard-only", &chosen.is_hard_only, "leave the wishes out, for the other programs")},
    {FLAG("keep-numbers", &chosen.keeps_numbers, "make x7 variable 7")},
    {0},
};

static const Program program = {
    .operands = "[FILE]...",
    .most_operands = INT_MAX,
    .summary = "Turn rules over named variables, one a line, into CNF:\n"
               "  !a   a & b   a ^ b   a | b   a -> b   a <-> b\n"
               "  atmostone(a, b, c)   atleastone(...)   exactlyone(...)\n"
               "  atmost(2, a, b, c)   atleast(K, ...)   exactly(K, ...)\n"
               "  prefer RULE   prefer 5: RULE   are wishes, for cnf-optimize\n"
               "with parentheses, the words not, and, xor, or, \"quoted names\" and # comments.",
    .tables = {options},
    .example = "printf 'rain -> wet\\nrain\\n' | rules2cnf | cnf-solve --format=names",
};

static Input *next_file(void *opened)
{
    size_t *count = opened;
    return *count && (!cli.operands[0] || !cli.operands[*count])
               ? NULL
               : cli_open(cli.operands[(*count)++]);
}

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    Translation result = {0};
    chosen.names_files = cli.operands[0] && cli.operands[1];
    must(rules_read(next_file, &(size_t){0}, chosen, &result));
    cli_count("variables", result.symbols.variables);
    cli_count("clauses", formula_size(&result.formula));

    progress_writing();
    cnf_write(cli.output, &result.formula, result.weights.items, &result.symbols, &result.origins);
    translation_free(&result);
    return cli_finish(STATUS_DONE);
}
