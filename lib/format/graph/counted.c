/* DIMACS graphs and Matrix Market, which state their size; and the formats that are refused. */
#include <inttypes.h>

#include "format/graph/parser.h"
#include "io/unicode.h"

static const char *foreign_format(Span line, bool first_row)
{
    if (!first_row && !span_holds(line, '{'))
        return NULL;
    Span rest = line;
    const Span first = span_word(&rest), second = span_word(&rest);
    if (span_holds(line, '{')
            ? span_among(first, "digraph|graph|strict") || span_starts(first, "digraph{")
            : span_is(line, "digraph"))
        return "Graphviz DOT; convert it with: gvpr 'E { printf(\"%s\\t%s\\n\", tail.name, "
               "head.name) }'";
    if (!first_row)
        return NULL;
    if (span_is(first, "graph") && span_starts(second, "["))
        return "GML; convert it with gml2gv and gvpr";
    if (span_starts(first, "<?xml") || span_starts(first, "<graphml") ||
        span_starts(first, "<gexf"))
        return "XML; convert GraphML with graphml2gv and gvpr";
    if (span_starts(first, "{\"") || span_starts(first, "[[") || span_starts(first, "[{") ||
        span_is(line, "{") || span_is(line, "["))
        return "JSON; convert it with jq";
    if (span_among(first, "*vertices|*network"))
        return "Pajek; keep only the lines under *Arcs";
    return NULL;
}

bool edges_refuse_foreign(const EdgeParser *parser, Span line)
{
    const char *format = foreign_format(line, !parser->started);
    return !format || INPUT_ERROR(parser->input, "expected an edge list, but this is %s", format);
}

bool edges_read_banner(EdgeParser *parser, Span line)
{
    if (!span_among(span_word(&line), "%%matrixmarket|%matrixmarket"))
        return true;
    if (!span_among(span_word(&line), "matrix") || !span_among(span_word(&line), "coordinate"))
        return INPUT_ERROR(parser->input,
                           "of Matrix Market, only 'matrix coordinate' is an edge list");
    span_word(&line); /* the type of the values */
    parser->symmetric = span_among(span_word(&line), "symmetric|skew-symmetric|hermitian");
    parser->form = FORM_MATRIX_SIZE;
    return true;
}

bool is_dimacs_header(Span line)
{
    uint64_t number;
    return span_among(span_word(&line), "p") &&
           span_among(span_word(&line), "sp|edge|edges|col|max|min|asn|mat|cnf|wcnf") &&
           span_number(span_word(&line), &number);
}

static bool read_size(EdgeParser *parser, Span vertices, Span entries)
{
    uint64_t count;
    if (!span_number(vertices, &count) || !span_number(entries, &parser->promised))
        return INPUT_ERROR(parser->input, "expected the numbers of vertices and edges");
    if (count > MAX_VARIABLE || parser->promised > MAX_EDGES)
        return INPUT_ERROR(parser->input, "past the limit of %u numbered vertices or %u edges",
                           MAX_VARIABLE, MAX_EDGES);
    if (count == 0 && parser->promised)
        return INPUT_ERROR(parser->input, "edges are promised, but no vertices");
    parser->list->declared = MAX(parser->list->declared, (uint32_t)count);
    parser->size_line = parser->input->line;
    return true;
}

static bool read_entry(EdgeParser *parser, Span line, bool undirected)
{
    const Span text = line, one = span_word(&line), other = span_word(&line);
    if (!other.length)
        return INPUT_ERROR(parser->input, "'%s' does not name two vertices",
                           excerpt(span_trim(text)).text);
    parser->entries++;
    if (!edges_add_edge(parser, one, other))
        return false;
    const Edge edge = parser->list->edges.items[parser->list->edges.count - 1];
    return !undirected || edge.from == edge.to || edges_add_edge(parser, other, one);
}

static bool read_dimacs(EdgeParser *parser, Span line)
{
    const Span keyword = span_word(&line);
    if (span_among(keyword, "a|e"))
        return read_entry(parser, line, span_among(keyword, "e"));
    if (span_among((Span){keyword.text, 1}, "c") || span_among(keyword, "n"))
        return true;
    if (!span_among(keyword, "p") || parser->size_line)
        return INPUT_ERROR(
            parser->input,
            "after a DIMACS graph's header, a line starts with a, e, n or c, not '%s'",
            excerpt(keyword).text);
    if (span_among(span_word(&line), "cnf|wcnf"))
        return INPUT_ERROR(parser->input,
                           "this is a formula, not a graph; scc reads it by way of cnf2graph");
    const Span vertices = span_word(&line);
    return read_size(parser, vertices, span_word(&line));
}

bool edges_read_counted(EdgeParser *parser, Span line)
{
    if (parser->form == FORM_DIMACS)
        return read_dimacs(parser, line);
    if (parser->form == FORM_MATRIX)
        return read_entry(parser, line, parser->symmetric);

    const Span rows = span_word(&line), columns = span_word(&line);
    if (!span_equal(rows, columns))
        return INPUT_ERROR(parser->input, "the matrix is not square, so it is no directed graph");
    parser->form = FORM_MATRIX;
    return read_size(parser, rows, span_word(&line));
}

bool edges_finish_counted(const EdgeParser *parser)
{
    const Input *input = parser->input;
    if (!parser->size_line)
        return FILE_ERROR(input, "the Matrix Market file ends before its size line");
    if (parser->entries < parser->promised && !parser->options.relaxed)
        return report_error(input->report, input->name, parser->size_line,
                            "the header promises %" PRIu64 " edges, but there are %" PRIu64
                            ": the input may be cut off (--relaxed takes it as it is)",
                            parser->promised, parser->entries);
    if (parser->entries != parser->promised)
        report_warning(input->report, input->name, parser->size_line,
                       "the header promises %" PRIu64 " edges, but there are %" PRIu64,
                       parser->promised, parser->entries);
    return true;
}
