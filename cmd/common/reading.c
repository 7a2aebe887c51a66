#include "common/reading.h"

#include "format/graph/fields.h"

static bool strict, relaxed, header, no_header, pairs;
static Arguments separators;
static uint64_t vertices;

const Option cnf_options[] = {
    {FLAG("strict", &strict, "accept only exact DIMACS")},
    {FLAG("relaxed", &relaxed, "accept fewer clauses than the header promises")},
    {0},
};

const Option edge_options[] = {
    {FLAG("header", &header, "the first row is a header")},
    {FLAG("no-header", &no_header, "the first row is an edge")},
    {VALUE(OPTION_TEXT, "separator", "SEP", &separators,
           "of the columns: blank, tab, or one of , ; | :")},
    {FLAG("pairs", &pairs, "words pair off whatever the lines, as for tsort")},
    {VALUE(OPTION_NUMBER, "vertices", "N", &vertices,
           "the vertices are 1 to N, with an edge or not"),
     .least = 1, .most = MAX_VARIABLE},
    {FLAG("relaxed", &relaxed, "accept fewer edges than the header promises")},
    {0},
};

CnfNotes cnf_notes(const Arguments *assumptions)
{
    at_most_one_of(strict + relaxed, "--strict and --relaxed");
    return (CnfNotes){.strictness = strict    ? READ_STRICT
                                    : relaxed ? READ_RELAXED
                                              : READ_NORMAL,
                      .assumptions = assumptions ? assumptions->items : NULL,
                      .assumption_count = assumptions ? assumptions->count : 0};
}

static void finish_cnf(const CnfNotes *notes)
{
    input_close(&cli.input);
    cli_count("variables", notes->symbols.variables);
    cli_count("clauses", notes->clauses);
    progress_phase("solving", NULL);
}

void read_formula(CnfNotes *notes, Formula *formula)
{
    must(cnf_read_formula(cli_open(cli.operands[0]), notes, formula));
    finish_cnf(notes);
}

void read_into_solver(CnfNotes *notes, Solver *solver)
{
    must(cnf_read(cli_open(cli.operands[0]), notes, solver_sink(solver)));
    finish_cnf(notes);
}

void propagate_or_refuse(Solver *solver)
{
    must(solver_propagate(solver));
    if (solver->stuck != NO_CLAUSE)
        must(refuse_wide_clause(&cli.input, formula_wide_line(&solver->wide, solver->stuck),
                                formula_clause(&solver->wide, solver->stuck), &solver->numbering));
}

static char chosen_separator(void)
{
    if (!separators.count)
        return '\0';
    const char *text = separators.items[separators.count - 1];
    const char *byte = strcmp(text, "blank") == 0 ? " " : strcmp(text, "tab") == 0 ? "\t" : text;
    if (strlen(byte) != 1 || !is_separator(*byte))
        usage_error("--separator takes blank, tab, or one of , ; | :, not '%s'", text);
    return *byte;
}

void read_graph(EdgeList *list, bool wants_labels)
{
    const char separator = chosen_separator();
    at_most_one_of(header + no_header, "--header and --no-header");
    at_most_one_of(pairs + (header || separator), "--pairs, and --header or --separator");
    const EdgeOptions options = {.header = header      ? HEADER_PRESENT
                                           : no_header ? HEADER_ABSENT
                                                       : HEADER_GUESS,
                                 .separator = separator,
                                 .pairs = pairs,
                                 .relaxed = relaxed,
                                 .wants_labels = wants_labels,
                                 .vertices = (uint32_t)vertices};
    must(edges_read_graph(cli_open(cli.operands[0]), &options, list));
    input_close(&cli.input);
    cli_count("vertices", (uint64_t)edge_list_vertices(list) + list->isolated);
    cli_count("edges", list->edges.count);
    progress_phase("searching", NULL);
}
