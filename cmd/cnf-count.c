#include <stdlib.h>

#include "beyond/count/count.h"
#include "common/answering.h"
#include "common/searching.h"
#include "core/text/numbers.h"

static Arguments projection;
static uint64_t cache_megabytes = 512;

static const Option options[] = {
    {PROJECT_OPTION(&projection)},
    {VALUE(OPTION_NUMBER, "cache", "MEGABYTES", &cache_megabytes,
           "memory for the counts of parts (512)"),
     .most = SIZE_MAX >> 21},
    {0},
};

static const Program program = {
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "Count the models of a formula exactly.",
    .add_to_version = write_cdcl_version,
    .tables = {options, search_options, quiet_options, cnf_options},
    .example = "cnf-gen tree 200 | cnf-count",
};

/* GMP cannot report that memory ran out, and would abort. */
static void *resize_number(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    block = realloc(block, size);
    must(block != NULL);
    return block;
}

static void *allocate_number(size_t size)
{
    return resize_number(NULL, 0, size);
}

static void mind_weights(const CnfNotes *notes)
{
    const char *name = cli.input.name;
    if (notes->weight_line && notes->strictness != READ_RELAXED)
        must(report_error(&cli.report, name, notes->weight_line,
                          "the literals have weights; use a weighted model counter (--relaxed "
                          "counts without them)"));
    if (notes->weight_line)
        report_warning(&cli.report, name, notes->weight_line, "counting without the weights");
    if (notes->factor_line)
        report_warning(&cli.report, name, notes->factor_line,
                       "this counts the formula as it is; for the one that it was made from, "
                       "multiply by the factor on this line");
}

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    mp_set_memory_functions(allocate_number, resize_number, NULL);
    CnfNotes notes = cnf_notes();
    Solver solver = {0};
    read_into_sink(&notes, solver_sink(&solver));
    mind_weights(&notes);
    must(parse_projection(projection.items, projection.count, &notes.symbols, &cli.report));
    if (answer_style().quiet)
        return finish_quietly(&solver, &notes);

    propagate_or_refuse(&solver);
    progress_phase("counting", "decisions");
    mpz_t count;
    mpz_init(count);
    Counting counting = {.cache_limit = (size_t)cache_megabytes << 20, .searching = searching()};
    must(count_models(&solver, &notes.symbols, &counting, count));
    cli_count("decisions", counting.decisions);
    cli_count("cache hits", counting.cache_hits);
    count_searches();

    progress_writing();
    if (counting.finished) {
        char *digits = mpz_get_str(NULL, 10, count);
        output_text(cli.output, digits);
        output_char(cli.output, '\n');
        free(digits);
    } else {
        diagnose("gave up after %g s; counting is #P-hard, and this formula does not fall apart "
                 "soon enough",
                 time_allowed());
    }
    const int status = verdict_status(counting.finished ? solver.verdict : UNKNOWN);
    mpz_clear(count);
    solver_free(&solver);
    cnf_notes_free(&notes);
    return cli_finish(status);
}
