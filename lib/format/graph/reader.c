#include "format/graph/parser.h"
#include "io/unicode.h"

static bool hold(EdgeParser *parser, Span line)
{
    return ARRAY_APPEND(&parser->held, line.text, line.length) && ARRAY_PUSH(&parser->held, '\n') &&
           ARRAY_PUSH(&parser->held_lines, parser->input->line);
}

/* No DIMACS header came, so the held lines are the first rows of a table. */
static bool start_table(EdgeParser *parser)
{
    const uint64_t line = parser->input->line;
    Span rest = {parser->held.items, parser->held.count};
    parser->form = FORM_TABLE;
    for (size_t i = 0; i < parser->held_lines.count; i++) {
        parser->input->line = parser->held_lines.items[i];
        if (!edges_read_row(parser, span_line(&rest)))
            return false;
    }
    parser->input->line = line;
    return true;
}

/* The general path. */
static bool read_line(EdgeParser *parser, Span line)
{
    if (parser->quote_line)
        return edges_read_row(parser, line);
    const Span text = span_trim(line);
    if (!text.length)
        return true;
    if ((text.text[0] == '#' || text.text[0] == '%') && text.length > 1 &&
        !blank_length(span_after(text, 1)))
        parser->has_tight_comment = true;
    if (text.text[0] == '#')
        return frame_read_line(&parser->list->frame, parser->input, text);
    if (text.text[0] == '%')
        return parser->form != FORM_UNDECIDED || edges_read_banner(parser, text);
    if (parser->input->unterminated && frame_is_open(&parser->list->frame))
        return frame_check(&parser->list->frame, parser->input);

    if (parser->form == FORM_UNDECIDED) {
        Span rest = text;
        if (span_among(span_word(&rest), "c"))
            return hold(parser, line);
        if (is_dimacs_header(text))
            parser->form = FORM_DIMACS;
        else if (!start_table(parser))
            return false;
    }
    if (parser->form != FORM_TABLE)
        return edges_read_counted(parser, text);
    return edges_refuse_foreign(parser, text) && edges_read_row(parser, line);
}

static LineShape shape_of(const EdgeParser *parser)
{
    if (parser->form == FORM_MATRIX && !parser->symmetric)
        return (LineShape){SCAN_ROWS, ' '};
    if (parser->form != FORM_TABLE || !parser->started || parser->quote_line ||
        parser->from_column != 0 || parser->to_column != 1)
        return (LineShape){SCAN_NOTHING, ' '};
    return (LineShape){parser->options.wants_labels ? SCAN_EDGES : SCAN_ROWS,
                       (char)(parser->aligned && !parser->cells ? ' ' : parser->separator)};
}

static bool read_lines(EdgeParser *parser)
{
    Input *input = parser->input;
    while (input_more(input)) {
        const Run *run = input_scan(input, shape_of(parser));
        Span line;
        if (run->lines) {
            if (!edges_add_run(parser, run))
                return false;
        } else {
            if (!input_rest_of_line(input, &line) || !read_line(parser, line))
                return false;
            input_next_line(input);
        }
    }
    if (input->failed || (parser->form == FORM_UNDECIDED && !start_table(parser)) ||
        !edges_settle_names(parser))
        return false;
    return parser->form == FORM_TABLE ? edges_finish_table(parser) : edges_finish_counted(parser);
}

/* As for tsort, a word that is paired with itself is a vertex, and no edge. */
static bool add_pair(EdgeParser *parser, Span from, Span to)
{
    EdgeList *list = parser->list;
    if (!edges_add_edge(parser, from, to))
        return false;
    if (!span_equal(from, to))
        return true;
    return edges_settle_names(parser) &&
           ARRAY_PUSH(&list->loners, list->edges.items[--list->edges.count].from);
}

static bool read_words(EdgeParser *parser, Span line)
{
    Bytes *first = &parser->held;
    if (span_starts(line, "#"))
        return frame_read_line(&parser->list->frame, parser->input, line);
    for (Span word; (word = span_word(&line)).length;) {
        const Span from = {first->items, first->count};
        first->count = 0;
        if (from.length ? !add_pair(parser, from, word)
                        : !ARRAY_APPEND(first, word.text, word.length))
            return false;
    }
    return true;
}

static bool read_pairs(EdgeParser *parser)
{
    Input *input = parser->input;
    for (Span line; input_more(input); input_next_line(input))
        if (!input_rest_of_line(input, &line) || !read_words(parser, span_trim(line)))
            return false;
    if (parser->held.count)
        return FILE_ERROR(input, "an odd number of words: the last one, '%s', has no partner",
                          excerpt((Span){parser->held.items, parser->held.count}).text);
    return !input->failed && edges_settle_names(parser);
}

bool edges_read(Input *input, const EdgeOptions *options, EdgeList *list)
{
    EdgeParser parser = {.input = input, .options = *options, .list = list, .to_column = 1};
    list->declared = options->vertices;
    const bool ok = (options->pairs ? read_pairs(&parser) : read_lines(&parser)) &&
                    frame_check(&list->frame, input);
    memory_free(parser.fields.unquoted.items);
    memory_free(parser.waiting_text.items);
    memory_free(parser.held.items);
    memory_free(parser.held_lines.items);
    return ok;
}

bool edges_read_graph(Input *input, const EdgeOptions *options, EdgeList *list)
{
    if (!edges_read(input, options, list))
        return false;
    if (list->frame.kind == STREAM_LABELS)
        return FILE_ERROR(input, "these are labels, not edges; 'scc --edges' writes both");
    return edge_list_number(list);
}
