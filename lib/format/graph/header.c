/* Is a table's first row a header?
 *
 * A first row of two names is read as an edge, and judged at the end, when it is known whether
 * those names occur again and what the other vertices look like. */
#include "format/graph/parser.h"

static const char from_words[] = "source|from|src|fromnodeid|from_node|from_id|source_id|sourceid|"
                                 "source_node|node1|node_1|node 1|vertex1|vertex 1|id1|id_1";
static const char to_words[] = "target|to|dst|dest|destination|tonodeid|to_node|to_id|target_id|"
                               "targetid|target_node|node2|node_2|node 2|vertex2|vertex 2|id2|id_2";

/* These are too likely to be vertices to select a column, or to count outside a spreadsheet. */
static const char vague_words[] = "start|end|head|tail|parent|child|origin|destination";

static size_t find_column(const Fields *fields, const char *words)
{
    size_t column = 0;
    while (column < fields->count && !span_among(fields->items[column], words))
        column++;
    return column;
}

bool names_both_ends(const Fields *fields)
{
    return find_column(fields, from_words) < fields->count &&
           find_column(fields, to_words) < fields->count;
}

static FirstRow classify(const Fields *fields, char separator)
{
    const size_t from = find_column(fields, from_words), to = find_column(fields, to_words);
    if (from + to == 1)
        return from ? ROW_REVERSED_HEADER : ROW_KNOWN_HEADER;
    if (separator != ' ' && span_among(fields->items[0], vague_words) &&
        span_among(fields->items[1], vague_words))
        return ROW_KNOWN_HEADER;
    return fields->count > 2 && span_among(fields->items[0], "id|index|row|edge|edge_id")
               ? ROW_INDEXED
               : ROW_NAMES;
}

bool edges_take_header(EdgeParser *parser)
{
    const Fields *fields = &parser->fields;
    const HeaderRow header = parser->options.header;
    if (header == HEADER_ABSENT || fields->count < 2)
        return header == HEADER_PRESENT;
    const size_t from = find_column(fields, from_words), to = find_column(fields, to_words);
    const bool named = names_both_ends(fields);
    const bool two_names = !is_numeric(fields->items[0]) && !is_numeric(fields->items[1]);
    if (header == HEADER_GUESS &&
        !(two_names && (parser->list->declared || (named && from + to > 1)))) {
        parser->first_row = two_names ? classify(fields, parser->separator) : ROW_EDGE;
        parser->first_line = parser->input->line;
        return false;
    }
    /* pandas and R write an index in a first column that has no name. */
    parser->from_column = named ? from : !fields->items[0].length && fields->count > 2;
    parser->to_column = named ? to : parser->from_column + 1;
    return true;
}

/* A title of several words passes for an edge, and sets the separator to blanks. The true header
 * below it gives that away. */
bool edges_refuse_title(EdgeParser *parser, Span line)
{
    enum { TITLE_ROWS = 5 };
    Fields *fields = &parser->fields;
    char separator;
    if (parser->first_row != ROW_NAMES || parser->list->edges.count > TITLE_ROWS ||
        parser->separator != ' ' || parser->options.separator)
        return true;
    if (!fields_guess_separator(fields, line, &separator) ||
        !fields_split(fields, line, separator, false))
        return false;
    return separator == ' ' || !names_both_ends(fields) || is_numeric(fields->items[0]) ||
           INPUT_ERROR(parser->input, "this looks like a header row, but there is text above it; "
                                      "put # before that, or give --no-header");
}

static bool same_edge(Edge a, Edge b)
{
    return a.from == b.from && a.to == b.to;
}

/* Joined files repeat their header, so every copy goes. */
static void drop_header(Edges *edges, bool reversed)
{
    const Edge header = edges->items[0];
    size_t kept = 0;
    for (size_t i = 0; i < edges->count; i++) {
        const Edge edge = edges->items[i];
        if (!same_edge(edge, header))
            edges->items[kept++] = reversed ? (Edge){edge.to, edge.from} : edge;
    }
    edges->count = kept;
}

static bool all_numeric_but(const Names *names, Edge header)
{
    for (uint32_t number = 0; number < names_count(names); number++)
        if (NAME_CODE + number != header.from && NAME_CODE + number != header.to &&
            !is_numeric(names_get(names, number)))
            return false;
    return true;
}

/* Counts the edges that differ from the first; false if one of them shares a vertex with it. */
static bool stands_apart(const Edges *edges, size_t *others)
{
    const Edge first = edges->items[0];
    *others = 0;
    for (size_t i = 1; i < edges->count; i++) {
        const Edge edge = edges->items[i];
        if (same_edge(edge, first))
            continue;
        if (edge.from == first.from || edge.from == first.to || edge.to == first.from ||
            edge.to == first.to)
            return false;
        ++*others;
    }
    return true;
}

void edges_judge_first_row(const EdgeParser *parser)
{
    EdgeList *list = parser->list;
    const FirstRow row = parser->first_row;
    size_t others;
    if (row == ROW_EDGE || frame_is_open(&list->frame) || list->labels.count == list->edges.count ||
        !stands_apart(&list->edges, &others))
        return;
    const bool known = row == ROW_KNOWN_HEADER || row == ROW_REVERSED_HEADER;
    const bool above_numbers = others && all_numeric_but(&list->names, list->edges.items[0]);
    if (known || above_numbers)
        drop_header(&list->edges, row == ROW_REVERSED_HEADER);

    const char *doubt = NULL;
    if (row == ROW_INDEXED)
        doubt = "taking the first column for vertices; if it is an index, name the right ones "
                "source and target";
    else if (!known && above_numbers && parser->aligned)
        doubt = "taking the first row as a header; --header or --no-header settles it";
    else if (!known && !above_numbers && others > 1 && !parser->aligned)
        doubt = "taking the first row as an edge; --header or --no-header settles it";
    if (doubt)
        report_warning(parser->input->report, parser->input->name, parser->first_line, "%s", doubt);
}
