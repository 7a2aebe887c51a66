#include "common/cli.h"
#include "format/cnf/writer.h"
#include "format/rules/rules.h"

static RuleOptions chosen;

static const Option options[] = {
    {FLAG("linear", &chosen.is_linear, "refuse a rule that does not reduce to 2-CNF")},
    {0},
};

static const Program program = {
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "Turn rules over named variables, one a line, into CNF:\n"
               "  !a   a & b   a ^ b   a | b   a -> b   a <-> b\n"
               "  atmostone(a, b, c)   atleastone(...)   exactlyone(...)\n"
               "  atmost(2, a, b, c)   atleast(K, ...)   exactly(K, ...)\n"
               "with parentheses, the words not, and, xor, or, \"quoted names\" and # comments.",
    .tables = {options},
    .example = "printf 'rain -> wet\\nrain\\n' | rules2cnf | cnf-solve --format=names",
};

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    Formula formula = {0};
    Symbols symbols = {0};
    Origins origins = {0};
    must(rules_read(cli_open(cli.operands[0]), chosen, &formula, &symbols, &origins));
    cli_count("variables", symbols.variables);
    cli_count("clauses", formula_size(&formula));

    progress_writing();
    cnf_write(cli.output, &formula, &symbols, &origins);
    formula_free(&formula);
    symbols_free(&symbols);
    origins_free(&origins);
    return cli_finish(STATUS_DONE);
}
