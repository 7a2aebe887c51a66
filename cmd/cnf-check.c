#include "common/reading.h"
#include "format/check/check.h"

static bool lrat;

static const Option options[] = {
    {FLAG("lrat", &lrat, "ANSWER is an LRAT proof that there is no model")},
    {0},
};

static const Program program = {
    .operands = "FORMULA [ANSWER]",
    .least_operands = 1,
    .most_operands = 2,
    .summary = "Check a solver's model, or a proof, against a CNF formula of any width.",
    .tables = {options, cnf_options},
    .example = "cnf-solve f.cnf | cnf-check f.cnf",
};

static const struct {
    const char *line;
    int status;
} results[] = {
    [CHECK_VERIFIED] = {"s VERIFIED\n", STATUS_DONE},
    [CHECK_FAILED] = {"s FAILED\n", STATUS_NO},
    [CHECK_UNCHECKED] = {"s UNCHECKED\n", STATUS_GAVE_UP},
};

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    const char *answer = cli.operands[1] ? cli.operands[1] : "-";
    if (strcmp(cli.operands[0], "-") == 0 && strcmp(answer, "-") == 0)
        usage_error("the formula and the answer cannot both be standard input");
    CnfNotes notes = cnf_notes(NULL);
    Formula formula = {0};
    notes.wants_lines = true;
    read_formula(&notes, &formula);

    Check check = {.name = cli.input.name, .formula = &formula, .notes = &notes};
    Input *input = cli_open(answer);
    must(lrat ? check_lrat(&check, input) : check_answer(&check, input));

    progress_writing();
    if (check.result != CHECK_VERIFIED)
        diagnose("%s", check.why.message);
    output_text(cli.output, results[check.result].line);
    formula_free(&formula);
    cnf_notes_free(&notes);
    return cli_finish(results[check.result].status);
}
