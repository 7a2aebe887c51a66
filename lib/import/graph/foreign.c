/* Formats that are known only so that they can be refused by name. */
#include "core/io/unicode.h"
#include "import/graph/parser.h"

static const char *foreign_format(Span line, bool first_row)
{
    if (!first_row && !span_holds(line, '{'))
        return NULL;
    Span rest = line;
    const Span first = span_word(&rest), second = span_word(&rest);
    /* A vertex may be called graph, and have the attributes of networkx after it. */
    const Span third = span_word(&rest);
    if (span_starts(third, "{'") || (span_is(third, "{}") && span_is(first, "graph")))
        return NULL;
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
    const char *format = foreign_format(line, !parser->table.started);
    return !format || INPUT_ERROR(parser->input, "expected an edge list, but this is %s", format);
}
