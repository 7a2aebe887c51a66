#include "common/answering.h"

static int format = FORMAT_DIMACS;
static uint64_t width = 78;
static bool no_model, competition;

const Option model_options[] = {
    {VALUE(OPTION_CHOICE, "format", ANSWER_FORMATS, &format,
           "write the model as v lines, bits, or by name")},
    {VALUE(OPTION_NUMBER, "width", "N", &width, "wrap v lines at N columns (78; 0 for one line)"),
     .most = UINT32_MAX},
    {FLAG("no-model", &no_model, "print the verdict alone"), .letter = 'n'},
    {0},
};

const Option status_options[] = {
    {FLAG("competition", &competition, "exit 10 if satisfiable, 20 if not, 0 if unknown")},
    {0},
};

AnswerStyle answer_style(void)
{
    return (AnswerStyle){(AnswerFormat)format, (uint32_t)width, no_model, cli.quiet};
}

int verdict_status(Verdict verdict)
{
    static const int usual[] = {
        [SATISFIABLE] = STATUS_DONE, [UNSATISFIABLE] = STATUS_NO, [UNKNOWN] = STATUS_GAVE_UP};
    static const int competing[] = {[SATISFIABLE] = 10, [UNSATISFIABLE] = 20, [UNKNOWN] = 0};
    return competition ? competing[verdict] : usual[verdict];
}

int give_answer(const Answer *answer, const Symbols *symbols, const char *remark)
{
    progress_writing();
    answer_write(cli.output, answer, symbols, answer_style());
    if (*remark && !cli.quiet)
        output_format(cli.output, "c %s\n", remark);
    return verdict_status(answer->verdict);
}
