/* Rows of columns: plain edge lists, SNAP, CSV and TSV. */
#include <inttypes.h>

#include "format/graph/parser.h"
#include "io/unicode.h"

static bool has_empty_end(const Fields *fields)
{
    return fields->count < 2 || !fields->items[0].length || !fields->items[1].length;
}

/* Tabs that line columns up are merged. But a row with as many cells as the first has an empty
 * cell, and merging would take its weight for a vertex. */
static bool split_at_tabs(EdgeParser *parser, Span line)
{
    Fields *fields = &parser->fields;
    if (!fields_split(fields, line, '\t', false))
        return false;
    if (has_empty_end(fields) && fields->count != parser->cells &&
        !fields_split(fields, line, '\t', true))
        return false;
    if (fields->count < 2)
        return (fields->count && fields->quoting == QUOTES_OPEN && span_holds(line, '\t')) ||
               fields_split(fields, line, ' ', true);
    /* "1 2<TAB>0.5" has no vertex called "1 2". */
    return span_holds(line, '"') || !is_numeric(fields->items[0]) ||
           !is_numeric(fields->items[1]) ||
           !(span_holds(fields->items[0], ' ') || span_holds(fields->items[1], ' ')) ||
           fields_split(fields, line, ' ', true);
}

static bool split(EdgeParser *parser, Span line)
{
    if (parser->separator == '\t' && parser->aligned)
        return split_at_tabs(parser, line);
    return fields_split(&parser->fields, line, parser->separator, parser->aligned);
}

static size_t count_empty(const Fields *fields)
{
    size_t count = 0;
    for (size_t i = 0; i < fields->count; i++)
        count += !fields->items[i].length;
    return count;
}

static bool keep_labels(EdgeParser *parser)
{
    const Fields *fields = &parser->fields;
    uint64_t from, to;
    if (fields->count != 4 || !span_number(fields->items[2], &from) ||
        !span_number(fields->items[3], &to) || from - 1 >= MAX_VERTICES || to - 1 >= MAX_VERTICES)
        return true;
    return ARRAY_PUSH(&parser->list->labels, (Edge){(uint32_t)from, (uint32_t)to});
}

/* In "a -> b" or "a | b", the sign would pass for the second vertex. */
static bool has_sign_between(const EdgeParser *parser, Span to)
{
    return parser->separator == ' ' && !parser->options.separator && parser->fields.count > 2 &&
           (span_is(to, "|") || span_among(to, "->|-->|=>|--|<-|<->|→"));
}

static bool take_edge(EdgeParser *parser, Span line)
{
    const Input *input = parser->input;
    const Fields *fields = &parser->fields;
    const bool too_few = fields->count <= MAX(parser->from_column, parser->to_column);
    if (too_few && fields->quoting != QUOTES_FINE)
        return INPUT_ERROR(
            input, "a vertex in '%s' has a quote that does not close at the end of its field",
            excerpt(line).text);
    const Span from = fields->items[parser->from_column], to = fields->items[parser->to_column];
    if (too_few || !from.length || !to.length)
        return INPUT_ERROR(input, "'%s' does not name two vertices; see --separator and --pairs",
                           excerpt(line).text);
    if (has_sign_between(parser, to))
        return INPUT_ERROR(input, "a sign stands between the vertices; drop it with: awk '{ print "
                                  "$1, $3 }' (for Graphviz DOT, use gvpr)");
    if (span_holds(span_of("#%"), to.text[0]) && !span_holds(line, '"'))
        parser->marked_line = input->line;
    return edges_add_edge(parser, from, to) &&
           (!parser->options.wants_labels || keep_labels(parser));
}

static bool choose_separator(EdgeParser *parser, Span line)
{
    Fields *fields = &parser->fields;
    parser->separator = parser->options.separator;
    if ((!parser->separator && !fields_guess_separator(fields, line, &parser->separator)) ||
        !fields_split(fields, line, parser->separator, false))
        return false;
    /* A spreadsheet's header of several columns makes every tab count. */
    const bool spreadsheet = fields->count > 2 && fields->items[1].length &&
                             (names_both_ends(fields) || parser->options.header == HEADER_PRESENT);
    const bool loose_tabs = parser->separator == '\t' && !parser->options.separator && !spreadsheet;
    parser->aligned = parser->separator == ' ' || loose_tabs;
    parser->cells = loose_tabs && fields->count > 2 && !has_empty_end(fields) ? fields->count : 0;
    return true;
}

static bool continue_quoted(EdgeParser *parser, Span line)
{
    const Quoting quoting = fields_skip_quoted(line, parser->separator);
    if (quoting == QUOTES_BROKEN)
        return INPUT_ERROR(parser->input,
                           "the quote that opens on line %" PRIu64 " closes here, inside a field",
                           parser->quote_line);
    if (quoting == QUOTES_FINE)
        parser->quote_line = 0;
    return true;
}

bool edges_read_row(EdgeParser *parser, Span line)
{
    const Fields *fields = &parser->fields;
    if (parser->quote_line)
        return continue_quoted(parser, line);
    if (!parser->started && line.length == 5 && span_starts(line, "sep=") &&
        is_separator(line.text[4])) {
        parser->options.separator = line.text[4]; /* as Excel writes it */
        return true;
    }
    if ((!parser->started && !choose_separator(parser, line)) ||
        !edges_refuse_title(parser, line) || !split(parser, line))
        return false;
    if (count_empty(fields) == fields->count && fields->quoting == QUOTES_FINE)
        return true;
    if (fields->quoting == QUOTES_OPEN && parser->separator != ' ')
        parser->quote_line = parser->input->line;
    const bool first = !parser->started;
    parser->started = true;
    return (first && edges_take_header(parser)) || take_edge(parser, line);
}

static bool finish(EdgeParser *parser)
{
    const Input *input = parser->input;
    if (parser->quote_line)
        return report_error(input->report, input->name, parser->quote_line,
                            "a quote opens here and never closes");
    if (parser->marked_line && parser->has_tight_comment)
        report_warning(input->report, input->name, parser->marked_line,
                       "this vertex starts with # or %%, and lines that start so were skipped as "
                       "comments; put such names in double quotes");
    edges_judge_first_row(parser);
    return true;
}

static bool read_line(EdgeParser *parser, Span line)
{
    return (parser->quote_line || edges_refuse_foreign(parser, span_trim(line))) &&
           edges_read_row(parser, line);
}

static LineShape shape(const EdgeParser *parser)
{
    if (!parser->started || parser->quote_line || parser->from_column != 0 ||
        parser->to_column != 1)
        return (LineShape){SCAN_NOTHING, ' '};
    return (LineShape){parser->options.wants_labels ? SCAN_EDGES : SCAN_ROWS,
                       (char)(parser->aligned && !parser->cells ? ' ' : parser->separator)};
}

const Form table_form = {.read_line = read_line, .shape = shape, .finish = finish};
