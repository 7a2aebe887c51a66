#include "format/graph/parser.h"
#include "io/unicode.h"

/* The general path. */
static bool read_line(EdgeParser *parser, Span line)
{
    if (parser->quote_line || (parser->form && parser->form->takes_every_line))
        return parser->form->read_line(parser, line);
    const Span text = span_trim(line);
    if (!text.length)
        return true;
    if ((text.text[0] == '#' || text.text[0] == '%') && text.length > 1 &&
        !blank_length(span_after(text, 1)))
        parser->has_tight_comment = true;
    if (text.text[0] == '#')
        return frame_read_line(&parser->list->frame, parser->input, text);
    if (text.text[0] == '%')
        return parser->form || form_see_comment(parser, text);
    if (parser->input->unterminated && frame_is_open(&parser->list->frame))
        return frame_check(&parser->list->frame, parser->input);
    return parser->form ? parser->form->read_line(parser, line) : form_see_line(parser, line);
}

static LineShape shape_of(const EdgeParser *parser)
{
    return parser->form && parser->form->shape ? parser->form->shape(parser)
                                               : (LineShape){SCAN_NOTHING, ' '};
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
    return !input->failed && form_settle(parser) && edges_settle_names(parser) &&
           parser->form->finish(parser);
}

bool edges_read(Input *input, const EdgeOptions *options, EdgeList *list)
{
    EdgeParser parser = {.input = input, .options = *options, .list = list, .to_column = 1};
    list->declared = options->vertices;
    form_start(&parser);
    const bool ok = read_lines(&parser) && frame_check(&list->frame, input);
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
