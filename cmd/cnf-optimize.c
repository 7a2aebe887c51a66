#include <signal.h>
#include <unistd.h>

#include "common/aiming.h"
#include "common/answering.h"
#include "common/searching.h"
#include "format/io/descriptor.h"
#include "tools/write/optimum.h"

static double timeout = 60;
static bool competition;

static const Option options[] = {
    {VALUE(OPTION_DECIMAL, "timeout", "SECONDS", &timeout,
           "settle for the best so far after this time (60)")},
    {FLAG("competition", &competition, "answer and exit as in the MaxSAT Evaluation")},
    {THREADS_OPTION},
    {0},
};

static const Program program = {
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "Find the model that gives up the least weight of wishes, or is best by an aim.",
    .add_to_version = write_cdcl_version,
    .tables = {aim_options, options, model_options, quiet_options, cnf_options},
    .example = "printf 'a ^ b\\nprefer 2: a\\nprefer b\\n' | rules2cnf | cnf-optimize",
};

/* A signal that comes while the formula is being read ends the program at once, with this answer
 * and this status. Afterwards `early_status` is negative, and a signal only stops the search. */
static const char *early_answer;
static volatile sig_atomic_t early_status;

static void stop(int signal_number)
{
    (void)signal_number;
    cli.effort.stopped = true;
    if (early_status >= 0)
        _exit(descriptor_write(STDOUT_FILENO, early_answer, strlen(early_answer)) ? STATUS_ERROR
                                                                                  : early_status);
}

/* The handler stays in place after a signal, because timeout(1) sends its signal twice. A signal
 * that the parent process had set to be ignored stays ignored. */
static void stop_on(int signal_number)
{
    struct sigaction action = {.sa_handler = stop, .sa_flags = SA_RESTART}, old;
    sigfillset(&action.sa_mask);
    if (sigaction(signal_number, NULL, &old) == 0 && old.sa_handler != SIG_IGN)
        sigaction(signal_number, &action, NULL);
}

static Wishes wishes;

static NumberText text_of_cost(Weight cost)
{
    return cost_text(&wishes, cost);
}

static int status_of(const Optimum *optimum)
{
    static const int competing[] = {[SATISFIABLE] = 10, [UNSATISFIABLE] = 20, [UNKNOWN] = 0};
    const bool is_proved = optimum->verdict == SATISFIABLE && optimum->cost == optimum->lower;
    if (competition)
        return is_proved ? 30 : competing[optimum->verdict];
    return is_proved ? STATUS_DONE : optimum->verdict == UNSATISFIABLE ? STATUS_NO : STATUS_GAVE_UP;
}

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    effort_limit(&cli.effort, timeout);
    const AnswerStyle style = answer_style();
    early_answer = style.quiet                   ? ""
                   : style.format == FORMAT_BITS ? "FORMULA UNKNOWN\n"
                                                 : "s UNKNOWN\n";
    early_status = status_of(&(Optimum){.verdict = UNKNOWN});
    stop_on(SIGINT);
    stop_on(SIGTERM);

    CnfNotes notes = cnf_notes();
    Formula formula = {0};
    wishes = read_wishes(&notes, &formula, true);
    early_status = -1;
    progress_bounds("optimizing", text_of_cost);
    Optimum optimum;
    must(optimize(&wishes, &notes.symbols, searching(), &optimum));
    cli_count("variables left", optimum.left);
    cli_count("parts", optimum.parts);
    count_searches();
    if (wishes.rules_count_once && optimum.verdict == SATISFIABLE && optimum.cost && !has_aim() &&
        !competition)
        report_warning(
            &cli.report, cli.input.name, 0,
            "nothing is marked as a wish, so every %s was taken as one, and this answer "
            "breaks some; give --soft if that is meant, or ask cnf-explain why they conflict",
            notes.origins.rules.count ? "rule" : "clause");

    progress_writing();
    const Context context = formula_context(cli.output, &formula, &notes);
    write_optimum(&context, &wishes, &optimum, style, competition && style.format == FORMAT_DIMACS);
    memory_free(optimum.values);
    formula_free(&formula);
    cnf_notes_free(&notes);
    return cli_finish(status_of(&optimum));
}
