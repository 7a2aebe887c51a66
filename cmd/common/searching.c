#include "common/searching.h"

#include "common/answering.h"
#include "tools/search/model_flipper.h"

static bool linear;
static double timeout;

const Option search_options[] = {
    {VALUE(OPTION_DECIMAL, "timeout", "SECONDS", &timeout,
           "give up after this time (by default, never)")},
    {FLAG("linear", &linear, "refuse clauses that stay wide after propagation")},
    {THREADS_OPTION},
    {0},
};

void write_cdcl_version(Output *output)
{
    if (linked_cdcl)
        output_format(output, "with CaDiCaL (%.100s), for clauses of any width\n",
                      linked_cdcl->name());
    else
        output_text(output, "without CaDiCaL, for 2-CNF only\n");
}

Searching *searching(void)
{
    static Searching allowed = {.effort = &cli.effort};
    allowed.ipasir = linear ? NULL : linked_cdcl;
    return &allowed;
}

double time_allowed(void)
{
    return timeout;
}

const char *advice_on_width(void)
{
    return linked_cdcl ? "without --linear, a search takes it"
                       : "this build cannot search: install CaDiCaL's library ('make deps' "
                         "does, as Debian's libcadical-dev), and run make again";
}

void propagate_or_refuse(Solver *solver)
{
    effort_limit(&cli.effort, timeout);
    must(solver_propagate(solver));
    if (solver->stuck == NO_CLAUSE)
        return;
    must(searching()->ipasir ||
         refuse_wide_clause(&cli.input, formula_wide_line(&solver->wide, solver->stuck),
                            formula_clause(&solver->wide, solver->stuck), &solver->numbering,
                            advice_on_width()));
    progress_phase("searching", NULL);
}

void count_searches(void)
{
    if (searching()->searches)
        cli_count("searches", searching()->searches);
}

int finish_quietly(Solver *solver, CnfNotes *notes)
{
    propagate_or_refuse(solver);
    must(solver_decide(solver, searching()));
    count_searches();
    const int status = verdict_status(solver->verdict);
    solver_free(solver);
    cnf_notes_free(notes);
    return cli_finish(status);
}
