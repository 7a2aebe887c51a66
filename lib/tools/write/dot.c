/* A node's identifier is made up: v3 for a vertex, c3 for a component, i3 for an isolated vertex.
 * A name from the input appears only inside a label, so it can never be taken for DOT.
 * Whatever a colour tells is also told by line and fill, so that the picture works in grey. */
#include "tools/write/dot.h"

#include "format/io/unicode.h"

typedef enum { LOOK_PLAIN, LOOK_TRUE, LOOK_FALSE, LOOK_ON_CYCLE, LOOK_PIVOT } Look;

#define RED "\"#b2182b\""

static const char *const looks[] = {
    [LOOK_PLAIN] = "",
    [LOOK_TRUE] =
        ", style=\"rounded,filled\", fillcolor=\"#cfe3f5\", color=\"#1c4e80\", penwidth=2",
    [LOOK_FALSE] = ", style=\"rounded,filled,dashed\", color=\"#666666\", fontcolor=\"#555555\"",
    [LOOK_ON_CYCLE] = ", color=" RED ", penwidth=2",
    [LOOK_PIVOT] = ", color=" RED ", penwidth=2, peripheries=2, fillcolor=\"#fbdcd7\"",
};

typedef struct {
    Output *output;
    const Picture *picture;

    Edge *next;   /* by vertex: where the cycle goes on to, the first and second time, plus 1 */
    Vertex *seen; /* by vertex: the last source of an edge to it, plus 1 */
} Painter;

/* Graphviz gives a meaning to backslashes and entities even inside quotes. */
static void write_text(Output *output, Span text)
{
    enum { LONGEST = 400 };
    for (size_t count = 0; text.length && count < LONGEST; count++) {
        char shown[ESCAPE_SIZE];
        escape_next(&text, shown);
        if (shown[0] == '\\' || shown[0] == '"')
            output_char(output, '\\');
        output_text(output, shown[0] == '&' ? "&amp;" : shown);
    }
    if (text.length)
        output_text(output, "…");
}

static void write_name(const Painter *painter, Vertex vertex)
{
    const Picture *picture = painter->picture;
    const uint32_t code = edge_list_code(picture->list, vertex);
    if (code >= NAME_CODE) {
        write_text(painter->output, names_get(&picture->list->names, code - NAME_CODE));
    } else if (!picture->notes.literals) {
        output_signed(painter->output, code);
    } else {
        const Span name = symbols_name(&picture->notes.symbols, variable_of(code));
        output_text(painter->output, is_negative(code) ? "¬" : "");
        write_text(painter->output, name);
        if (!name.length)
            output_format(painter->output, "%s%u",
                          symbols_is_helper(&picture->notes.symbols, variable_of(code)) ? "helper"
                                                                                        : "x",
                          variable_of(code));
    }
}

static bool shows_values(const Picture *picture)
{
    return picture->paired && !picture->notes.partial && picture->components.of &&
           picture->graph.vertices && !picture->cycle.count;
}

static Look look_of(const Painter *painter, Vertex vertex)
{
    const Picture *picture = painter->picture;
    if (shows_values(picture))
        return picture->components.of[vertex] > picture->components.of[negation(vertex)]
                   ? LOOK_TRUE
                   : LOOK_FALSE;
    if (!painter->next[vertex].from)
        return LOOK_PLAIN;
    return variable_of(vertex) == variable_of(picture->cycle.items[0]) ? LOOK_PIVOT : LOOK_ON_CYCLE;
}

static void write_node(const Painter *painter, Vertex vertex, const char *indent)
{
    output_format(painter->output, "%sv%u [label=\"", indent, vertex);
    write_name(painter, vertex);
    output_format(painter->output, "\"%s];\n", looks[look_of(painter, vertex)]);
}

/* One component has no order to show from left to right, and ranks would stretch its cycles into
 * a ribbon. Springs make rings of them, and a box around everything would say nothing. */
static bool wants_springs(const Picture *picture)
{
    return picture->components.count == 1 && !picture->list->isolated;
}

static void write_clusters(const Painter *painter)
{
    const Picture *picture = painter->picture;
    for (Component component = 1; component <= picture->components.count; component++) {
        const uint32_t label = numbering_key(&picture->labels, component);
        output_format(
            painter->output,
            "  subgraph cluster_%u {\n    label=\"%u\"; labelloc=t; labeljust=l; fontsize=10; "
            "style=\"rounded,filled\"; color=\"#c8c8c8\"; fillcolor=\"#f5f5f5\";\n",
            label, label);
        if (wants_springs(picture))
            output_text(painter->output, "    style=invis;\n");
        for (uint32_t i = picture->members.first[component];
             i < picture->members.first[component + 1]; i++)
            write_node(painter, picture->members.targets[i], "    ");
        output_text(painter->output, "  }\n");
    }
}

static void write_edges(const Painter *painter)
{
    const Graph *graph = &painter->picture->graph;
    for (Vertex from = 0; from < graph->vertices; from++)
        for (uint32_t i = graph->first[from]; i < graph->first[from + 1]; i++) {
            const Vertex to = graph->targets[i];
            const bool on_cycle =
                painter->next[from].from == to + 1 || painter->next[from].to == to + 1;
            if (painter->seen[to] != from + 1)
                output_format(painter->output, "  v%u -> v%u%s;\n", from, to,
                              on_cycle ? " [color=" RED ", penwidth=2.5]" : "");
            painter->seen[to] = from + 1;
        }
}

static void write_component_node(const Painter *painter, Component component)
{
    enum { MOST = 24, PER_LINE = 4 };
    const Picture *picture = painter->picture;
    const Vertex *members = &picture->members.targets[picture->members.first[component]];
    const uint32_t size = graph_degree(&picture->members, component);
    output_format(painter->output, "  c%u [label=\"", numbering_key(&picture->labels, component));
    for (uint32_t i = 0; i < MIN(size, MOST); i++) {
        output_text(painter->output, i == 0 ? "" : i % PER_LINE ? ", " : ",\\n");
        output_text(painter->output,
                    i % PER_LINE || i == 0 ? "" : "\" + \""); /* dot limits a string's length */
        write_name(painter, members[i]);
    }
    if (size > MOST)
        output_format(painter->output, "\\nand %u more", size - MOST);
    const bool contradicts =
        picture->paired && picture->components.of[negation(members[0])] == component;
    output_format(painter->output, "\"%s];\n",
                  looks[contradicts ? LOOK_PIVOT : look_of(painter, members[0])]);
}

static void write_condensed(const Painter *painter)
{
    const Picture *picture = painter->picture;
    const Edges edges = picture->between;
    for (Component component = 1; component <= picture->components.count; component++)
        write_component_node(painter, component);
    for (size_t i = 0; i < edges.count; i++)
        output_format(painter->output, "  c%u -> c%u;\n",
                      numbering_key(&picture->labels, edges.items[i].from),
                      numbering_key(&picture->labels, edges.items[i].to));
}

static void write_caption(const Painter *painter, bool condensed)
{
    const Picture *picture = painter->picture;
    if (shows_values(picture)) {
        output_text(painter->output,
                    "  label=\"\\nA model: solid literals are true, dashed ones false.\";\n");
    } else if (picture->cycle.count) {
        output_text(painter->output,
                    condensed ? "  label=\"\\nNo model: one component holds both "
                              : "  label=\"\\nNo model: the bold cycle runs through both ");
        write_name(painter, picture->cycle.items[0]);
        output_text(painter->output, " and ");
        write_name(painter, negation(picture->cycle.items[0]));
        output_text(painter->output, ".\";\n");
    }
}

static void choose_springs(const Painter *painter)
{
    const Picture *picture = painter->picture;
    size_t longest = 3;
    for (Vertex vertex = 0; vertex < picture->graph.vertices; vertex++) {
        const uint32_t code = edge_list_code(picture->list, vertex);
        const Span name = code >= NAME_CODE
                              ? names_get(&picture->list->names, code - NAME_CODE)
                              : symbols_name(&picture->notes.symbols, variable_of(code));
        char digits[DECIMAL_ROOM];
        longest =
            MAX(longest, name.length ? name.length
                                     : (size_t)(put_decimal(digits, variable_of(code)) - digits));
    }
    const size_t tenths = 7 + MIN(longest, 20); /* of an inch */
    /* Graphviz takes minutes to bend some hundred edges around the nodes. */
    const bool is_curved = graph_edge_count(&picture->graph) <= 80;
    output_format(painter->output,
                  "  graph [layout=neato, overlap=false, overlap_scaling=0, splines=%s];\n"
                  "  edge [len=%zu.%zu];\n",
                  is_curved ? "true" : "false", tenths / 10, tenths % 10);
}

static void paint(const Painter *painter)
{
    const bool condensed = painter->picture->condensed;
    const Picture *picture = painter->picture;
    Output *output = painter->output;
    output_text(
        output,
        "digraph {\n"
        "  graph [rankdir=LR, nodesep=0.3, ranksep=0.45, pad=0.15, fontname=\"Helvetica\", "
        "fontsize=12, fontcolor=\"#444444\"];\n"
        "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=\"Helvetica\", "
        "fontsize=13, width=0.5, height=0.36, margin=\"0.1,0.04\"];\n"
        "  edge [color=\"#555555\", arrowsize=0.7];\n");
    if (!condensed && wants_springs(picture))
        choose_springs(painter);
    for (Isolated isolated = {0};
         !output->error && edge_list_next_isolated(picture->list, &isolated);)
        output_format(output, "  i%u [label=\"%u\"];\n", isolated.number, isolated.number);
    if (condensed)
        write_condensed(painter);
    if (!condensed && picture->components.of)
        write_clusters(painter);
    for (Vertex vertex = 0; !picture->components.of && vertex < picture->graph.vertices; vertex++)
        write_node(painter, vertex, "  ");
    if (!condensed)
        write_edges(painter);
    write_caption(painter, condensed);
    output_text(output, "}\n");
}

bool write_dot(Output *output, const Picture *picture)
{
    const uint32_t vertices = picture->graph.vertices;
    Painter painter = {.output = output, .picture = picture};
    const bool ok =
        ALLOCATE_ZEROED(painter.next, vertices) && ALLOCATE_ZEROED(painter.seen, vertices);
    for (size_t i = 1; ok && i < picture->cycle.count; i++) {
        Edge *next = &painter.next[picture->cycle.items[i - 1]];
        *next = (Edge){picture->cycle.items[i] + 1, next->from};
    }
    if (ok)
        paint(&painter);
    memory_free(painter.next);
    memory_free(painter.seen);
    return ok;
}
