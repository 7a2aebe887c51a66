#include "beyond/models/backbone.h"
#include "beyond/write/listing.h"
#include "common/answering.h"
#include "common/searching.h"
#include "core/text/numbers.h"

static int format = FORMAT_DIMACS;
static uint64_t limit = UINT64_MAX;
static Arguments projection;

static const Option options[] = {
    {VALUE(OPTION_NUMBER, "limit", "N", &limit, "stop after N models"), .most = UINT64_MAX},
    {PROJECT_OPTION(&projection)},
    {VALUE(OPTION_CHOICE, "format", ANSWER_FORMATS "|table", &format, "how to write each model")},
    {0},
};

static const Program program = {
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "List every model of a formula, one a line.",
    .add_to_version = write_cdcl_version,
    .tables = {options, search_options, quiet_options, cnf_options},
    .example = "echo 'atmostone(tea, coffee)' | rules2cnf | cnf-models --format=names",
};

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    CnfNotes notes = cnf_notes();
    Solver solver = {0};
    read_into_sink(&notes, solver_sink(&solver));
    must(parse_projection(projection.items, projection.count, &notes.symbols, &cli.report));
    if (answer_style().quiet)
        return finish_quietly(&solver, &notes);

    must(space_include_unused(&solver, &notes.symbols));
    propagate_or_refuse(&solver);
    ModelFlipper flipper;
    must(find_backbone(&flipper, &solver, searching()));

    Space space = {0};
    ModelWriter writer = {
        .output = cli.output, .symbols = &notes.symbols, .format = (AnswerFormat)format};
    progress_writing();
    progress_phase("listing", "models");
    if (format == FORMAT_NAMES)
        warn_of_negated_name(&notes.symbols, &cli.report);
    if (format == FORMAT_TABLE)
        write_table_header(cli.output, &notes.symbols);
    if (solver.verdict == SATISFIABLE)
        must(
            space_build(&space, &flipper, &notes.symbols) &&
            model_writer_start(&writer, solver.variables) &&
            enumerate_models(&space, limit, &cli.effort, (ModelSink){write_listed_model, &writer}));
    cli_count("models", cli.effort.done);
    count_searches();
    if (solver.verdict == UNKNOWN)
        diagnose("gave up after %g s; the list is not complete", time_allowed());
    const int status = verdict_status(solver.verdict);
    model_writer_free(&writer);
    space_free(&space);
    flipper_free(&flipper);
    solver_free(&solver);
    cnf_notes_free(&notes);
    return cli_finish(status);
}
