/* Fields become vertices and edges. A name waits in a short queue before it is looked up, so
 * that the cache misses of many look-ups overlap. */
#include <inttypes.h>

#include "format/graph/parser.h"
#include "format/text/numbers.h"
#include "io/unicode.h"

bool edges_settle_names(EdgeParser *parser)
{
    Span names[NAMES_AT_ONCE];
    uint32_t numbers[NAMES_AT_ONCE];
    const size_t count = parser->waiting_count;
    for (size_t i = 0, start = 0; i < count; start += names[i++].length)
        names[i] = (Span){parser->waiting_text.items + start, parser->waiting[i].length};
    if (count && !names_intern_many(&parser->list->names, names, count, numbers))
        return false;
    for (size_t i = 0; i < count; i++)
        ((uint32_t *)parser->list->edges.items)[parser->waiting[i].end] = NAME_CODE + numbers[i];
    parser->waiting_count = parser->waiting_text.count = 0;
    return true;
}

/* "007" and "+7" are names, as they would not be written back the same, unless the vertices are
 * declared to be numbers. A pasted minus sign is a minus sign. */
static bool is_number(const EdgeParser *parser, Span field, uint32_t *code)
{
    const size_t sign = is_digit(field.text[0]) ? 0 : minus_length(field);
    uint64_t size;
    if (!span_number(span_after(field, sign), &size) || size > MAX_VARIABLE)
        return false;
    *code = literal_of((Variable)size, sign > 0);
    return field.text[sign] != '0' || field.length == 1 || parser->list->declared;
}

static bool is_declared(const EdgeList *list, uint32_t code)
{
    return !is_negative(code) && code > 0 && variable_of(code) <= list->declared;
}

static bool refuse_undeclared(const EdgeParser *parser, uint64_t line, Span vertex)
{
    return report_error(parser->input->report, parser->input->name, line,
                        "the vertex '%s' is not among the numbers from 1 to %u",
                        excerpt(vertex).text, parser->list->declared);
}

static bool set_end(EdgeParser *parser, size_t end, Span field)
{
    EdgeList *list = parser->list;
    uint32_t code = 0;
    const bool number = is_number(parser, field, &code);
    if (list->declared && !(number && is_declared(list, code)))
        return refuse_undeclared(parser, parser->input->line, field);
    if (number) {
        ((uint32_t *)list->edges.items)[end] = code;
        list->largest_number = MAX(list->largest_number, code);
        return true;
    }
    if (span_holds(field, '\0'))
        return INPUT_ERROR(parser->input, "'%s' is binary data, not a vertex", excerpt(field).text);

    parser->waiting[parser->waiting_count++] = (WaitingName){end, field.length};
    return ARRAY_APPEND(&parser->waiting_text, field.text, field.length) &&
           (parser->waiting_count < NAMES_AT_ONCE || edges_settle_names(parser));
}

static bool check_limit(const EdgeParser *parser, size_t more)
{
    return more <= MAX_EDGES - parser->list->edges.count ||
           INPUT_ERROR(parser->input, "past the limit of %u edges", MAX_EDGES);
}

bool edges_add_edge(EdgeParser *parser, Span from, Span to)
{
    Edges *edges = &parser->list->edges;
    const size_t index = edges->count;
    return check_limit(parser, 1) && ARRAY_PUSH(edges, (Edge){0, 0}) &&
           set_end(parser, 2 * index, from) && set_end(parser, 2 * index + 1, to);
}

bool edges_add_run(EdgeParser *parser, const Run *run)
{
    EdgeList *list = parser->list;
    for (size_t i = 0; list->declared && i < 2 * run->lines; i++)
        if (!is_declared(list, run->codes[i])) {
            char text[DECIMAL_ROOM];
            const Span vertex = {text, (size_t)(put_signed(text, run->codes[i]) - text)};
            return refuse_undeclared(parser, parser->input->line - run->lines + i / 2, vertex);
        }
    list->largest_number = MAX(list->largest_number, run->largest);
    parser->entries += run->lines;
    return check_limit(parser, run->lines) && ARRAY_APPEND(&list->edges, run->codes, run->lines);
}
