/* The one place that decides which form a file has: by the options, or else by its first lines. */
#include "format/graph/parser.h"
#include "io/unicode.h"

static bool hold(EdgeParser *parser, Span line)
{
    return ARRAY_APPEND(&parser->held, line.text, line.length) && ARRAY_PUSH(&parser->held, '\n') &&
           ARRAY_PUSH(&parser->held_lines, parser->input->line);
}

/* No DIMACS header came, so the held lines are the first rows of a table. */
bool form_settle(EdgeParser *parser)
{
    if (parser->form)
        return true;
    const uint64_t line = parser->input->line;
    Span rest = {parser->held.items, parser->held.count};
    parser->form = &table_form;
    for (size_t i = 0; i < parser->held_lines.count; i++) {
        parser->input->line = parser->held_lines.items[i];
        if (!edges_read_row(parser, span_line(&rest)))
            return false;
    }
    parser->input->line = line;
    return true;
}

void form_start(EdgeParser *parser)
{
    parser->form = parser->options.pairs ? &pairs_form : NULL;
}

bool form_see_comment(EdgeParser *parser, Span text)
{
    if (!is_matrix_banner(text))
        return true;
    parser->form = &matrix_form;
    return edges_read_banner(parser, text);
}

bool form_see_line(EdgeParser *parser, Span line)
{
    Span rest = line;
    if (span_among(span_word(&rest), "c"))
        return hold(parser, line);
    if (is_dimacs_header(line))
        parser->form = &dimacs_form;
    return form_settle(parser) && parser->form->read_line(parser, line);
}
