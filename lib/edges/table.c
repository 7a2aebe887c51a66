/* Rows of columns: plain edge lists, SNAP, CSV and TSV.
 *
 * A first row of two names is read as an edge, and judged at the end, when it is known whether
 * those names occur again and what the other vertices look like. */
#include <inttypes.h>

#include "base/unicode.h"
#include "edges/parser.h"

static const char from_words[] =
    "source|from|src|start|tail|parent|fromnodeid|from_node|from_id|source_id|sourceid|source_node|"
    "node1|node_1|node 1|vertex1|vertex 1|id1|id_1|origin";
static const char to_words[] =
    "target|to|dst|dest|destination|end|head|child|tonodeid|to_node|to_id|target_id|targetid|"
    "target_node|node2|node_2|node 2|vertex2|vertex 2|id2|id_2";

static size_t find_column(const Fields *fields, const char *words)
{
    size_t column = 0;
    while (column < fields->count && !span_among(fields->items[column], words))
        column++;
    return column;
}

static bool names_both_ends(const Fields *fields)
{
    return find_column(fields, from_words) < fields->count &&
           find_column(fields, to_words) < fields->count;
}

static bool split(EdgeParser *parser, Span line)
{
    Fields *fields = &parser->fields;
    if (!fields_split(fields, line, parser->separator, parser->aligned))
        return false;
    if (parser->separator != '\t' || !parser->aligned)
        return true;
    /* "1 2<TAB>0.5" has no vertex called "1 2". */
    const bool spaced_numbers = fields->count >= 2 && !span_holds(line, '"') &&
                                is_numeric(fields->items[0]) && is_numeric(fields->items[1]);
    return (fields->count >= 2 && !spaced_numbers) ||
           (fields->count && fields->quoting == QUOTES_OPEN && span_holds(line, '\t')) ||
           fields_split(fields, line, ' ', true);
}

static bool is_empty_row(const Fields *fields)
{
    for (size_t i = 0; i < fields->count; i++)
        if (fields->items[i].length)
            return false;
    return fields->quoting == QUOTES_FINE;
}

/* Tells whether the first row is certainly a header, and if so takes the columns from it. */
static bool take_header(EdgeParser *parser)
{
    const Fields *fields = &parser->fields;
    if (parser->options.header == HEADER_ABSENT || fields->count < 2)
        return parser->options.header == HEADER_PRESENT;
    const size_t from = find_column(fields, from_words), to = find_column(fields, to_words);
    const bool named = from < fields->count && to < fields->count;
    const bool unnamed_index = !fields->items[0].length && fields->count > 2;
    const bool two_names = !is_numeric(fields->items[0]) && !is_numeric(fields->items[1]);
    parser->known_header = named && from == 0 && to == 1;

    const bool elsewhere = named && !parser->known_header && two_names &&
                           (parser->separator != ' ' || fields->count > 2);
    if (parser->options.header == HEADER_GUESS && !elsewhere &&
        !(parser->list->declared && two_names)) {
        parser->doubtful_line = two_names ? parser->input->line : 0;
        return false;
    }
    parser->from_column = named ? from : unnamed_index;
    parser->to_column = named ? to : parser->from_column + 1;
    return true;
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

static bool take_edge(EdgeParser *parser, Span line)
{
    const Fields *fields = &parser->fields;
    const size_t last = MAX(parser->from_column, parser->to_column);
    if (fields->count <= last && fields->quoting != QUOTES_FINE)
        return INPUT_ERROR(
            parser->input,
            "a vertex in '%s' has a quote that does not close at the end of its field",
            excerpt(line).text);
    if (fields->count <= last || !fields->items[parser->from_column].length ||
        !fields->items[parser->to_column].length)
        return INPUT_ERROR(
            parser->input,
            "'%s' does not name two vertices parted by %s; see --separator and --pairs",
            excerpt(line).text,
            parser->aligned ? "blanks" : excerpt((Span){&parser->separator, 1}).text);
    return edges_add_edge(parser, fields->items[parser->from_column],
                          fields->items[parser->to_column]) &&
           (!parser->options.wants_labels || keep_labels(parser));
}

static bool choose_separator(EdgeParser *parser, Span line)
{
    parser->separator = parser->options.separator;
    if (!parser->separator && !fields_guess_separator(&parser->fields, line, &parser->separator))
        return false;
    parser->aligned =
        parser->separator == ' ' || (parser->separator == '\t' && !parser->options.separator);

    /* Under a spreadsheet's header of several columns, two tabs in a row are an empty cell. */
    Fields *fields = &parser->fields;
    if (!fields_split(fields, line, parser->separator, false))
        return false;
    if (parser->separator == '\t' && fields->count > 2 && fields->items[1].length &&
        names_both_ends(fields))
        parser->aligned = false;
    return true;
}

/* A title of several words passes for an edge, and sets the separator to blanks. The true header
 * below it gives that away. */
static bool refuse_title(EdgeParser *parser, Span line)
{
    enum { TITLE_ROWS = 5 };
    Fields *fields = &parser->fields;
    char separator;
    if (!parser->doubtful_line || parser->known_header || parser->rows > TITLE_ROWS ||
        parser->separator != ' ' || parser->options.separator)
        return true;
    if (!fields_guess_separator(fields, line, &separator) ||
        !fields_split(fields, line, separator, false))
        return false;
    return separator == ' ' || !names_both_ends(fields) ||
           INPUT_ERROR(parser->input, "this looks like a header row, but there is text above it; "
                                      "put # before that, or give --no-header");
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
    if (parser->quote_line)
        return continue_quoted(parser, line);
    if (!parser->rows && line.length == 5 && span_starts(line, "sep=")) {
        parser->options.separator = line.text[4]; /* as Excel writes it */
        return true;
    }
    if ((!parser->rows && !choose_separator(parser, line)) || !refuse_title(parser, line) ||
        !split(parser, line))
        return false;
    if (is_empty_row(&parser->fields))
        return true;
    if (parser->fields.quoting == QUOTES_OPEN && parser->separator != ' ')
        parser->quote_line = parser->input->line;
    return (parser->rows++ == 0 && take_header(parser)) || take_edge(parser, line);
}

static bool same_edge(Edge a, Edge b)
{
    return a.from == b.from && a.to == b.to;
}

/* Joined files repeat their header, so every copy goes. */
static void drop_header(EdgeList *list)
{
    const Edge header = list->edges.items[0];
    size_t kept = 0;
    for (size_t i = 0; i < list->edges.count; i++)
        if (!same_edge(list->edges.items[i], header))
            list->edges.items[kept++] = list->edges.items[i];
    list->edges.count = kept;
}

static bool all_numeric_but(const Names *names, Edge header)
{
    for (uint32_t number = 0; number < names_count(names); number++)
        if (NAME_CODE + number != header.from && NAME_CODE + number != header.to &&
            !is_numeric(names_get(names, number)))
            return false;
    return true;
}

static void judge_first_row(const EdgeParser *parser)
{
    EdgeList *list = parser->list;
    const Input *input = parser->input;
    const Edge first = list->edges.items[0];
    size_t others = 0;
    for (size_t i = 1; i < list->edges.count; i++) {
        const Edge edge = list->edges.items[i];
        if (same_edge(edge, first))
            continue;
        if (edge.from == first.from || edge.from == first.to || edge.to == first.from ||
            edge.to == first.to)
            return;
        others++;
    }
    const bool above_numbers = others && all_numeric_but(&list->names, first);
    if (parser->known_header || above_numbers)
        drop_header(list);
    if (!parser->known_header && (above_numbers ? parser->aligned : others > 1 && !parser->aligned))
        report_warning(input->report, input->name, parser->doubtful_line,
                       "taking the first row as %s; --header or --no-header settles it",
                       above_numbers ? "a header" : "an edge");
}

bool edges_finish_table(EdgeParser *parser)
{
    const Input *input = parser->input;
    const EdgeList *list = parser->list;
    if (parser->quote_line)
        return report_error(input->report, input->name, parser->quote_line,
                            "a quote opens here and never closes");
    if (parser->doubtful_line && !list->frame.opened && list->labels.count != list->edges.count)
        judge_first_row(parser);
    return true;
}
