/* cnf-simplify: the first stage of the pipeline. It reads a formula, propagates its unit clauses,
 * and writes the formula that is left. */
#include "common/formula_input.h"
#include "common/tracing.h"
#include "filter/simplify.h"
#include "format/cnf/writer.h"

static SimplifyOptions settings;
static bool trace;

static const Option options[] = {
    {FLAG("residual", &settings.residual, "leave the forced units out")},
    {FLAG("pure", &settings.pure, "fix pure literals too; some models are lost")},
    {TRACE_OPTION(&trace)},
    {THREADS_OPTION},
    {0},
};

static const Program program = {
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "Propagate the unit clauses of a CNF formula; the result has the same models.",
    .tables = {options, cnf_options},
    .example = "cnf-simplify --assume=-3 f.cnf | cnf2graph | scc | assign",
};

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    CnfNotes notes = cnf_notes();
    Formula formula = {0};
    notes.wants_lines = trace; /* the trace names each clause by its line */
    notes.weighting = WISHES_KEPT;
    notes.symbols.skips_lookups = !trace;
    read_formula(&notes, &formula);
    if ((settings.residual || settings.pure) && has_wishes(&notes.weights))
        must(FILE_ERROR(&cli.input, "this formula has wishes, and --%s could change the least cost",
                        settings.pure ? "pure" : "residual"));

    uint32_t fixed;
    settings.threads = cli_threads();
    settings.observer =
        start_trace(trace, (Narrator){.context = formula_context(NULL, &formula, &notes)});
    must(simplify(&formula, notes.is_weighted ? &notes.weights : NULL, &notes.origins, settings,
                  &fixed));
    cli_count("literals fixed", fixed);
    cli_count("clauses written", formula_size(&formula));

    progress_writing();
    cnf_write(cli.output, &formula, &notes.weights, &notes.symbols, &notes.origins);
    formula_free(&formula);
    cnf_notes_free(&notes);
    return cli_finish(STATUS_DONE);
}
