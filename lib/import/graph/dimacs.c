/* DIMACS graphs: "p sp VERTICES EDGES", then "a FROM TO" for an edge or "e ONE OTHER" for two. */
#include "format/io/unicode.h"
#include "import/graph/parser.h"

bool is_dimacs_header(Span line)
{
    uint64_t number;
    return span_among(span_word(&line), "p") &&
           span_among(span_word(&line), "sp|edge|edges|col|max|min|asn|mat|cnf|wcnf") &&
           span_number(span_word(&line), &number);
}

static bool read_line(EdgeParser *parser, Span line)
{
    const Span keyword = span_word(&line);
    if (span_among(keyword, "a|e"))
        return edges_read_entry(parser, line, span_among(keyword, "e"));
    if (span_among((Span){keyword.text, 1}, "c")) {
        input_begin_comment(parser->input);
        return true;
    }
    if (span_among(keyword, "n"))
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
    return edges_read_size(parser, vertices, span_word(&line));
}

const Form dimacs_form = {.read_line = read_line, .finish = edges_check_size};
