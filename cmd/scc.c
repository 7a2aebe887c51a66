#include "algorithm/filter/scc.h"
#include "common/reading.h"
#include "format/stream/label_writer.h"

static int algorithm = ALGORITHM_AUTO;
static bool edges, groups, condensed, cycles, by_name, trace;
static LabelStyle style;

static const Option options[] = {
    {VALUE(OPTION_CHOICE, "algorithm", "auto|tarjan|kosaraju", &algorithm,
           "how to find the components")},
    {FLAG("edges", &edges, "each edge with the components of its two ends")},
    {FLAG("inner", &style.only_inner, "with --edges, only those inside a component")},
    {FLAG("groups", &groups, NULL)},
    {FLAG("reverse", &style.reversed, "a component a line; reversed is the build order")},
    {FLAG("shortest-cycle", &cycles, "a shortest cycle of each component that has one")},
    {FLAG("condense", &condensed, "the edges between components, each once")},
    {FLAG("cyclic", &style.only_cyclic, "keep only the components that hold a cycle")},
    {FLAG("names", &by_name, NULL)},
    {FLAG("trace", &trace, "write literals by name; tell each step")},
    {THREADS_OPTION},
    {0},
};

static const Program program = {
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "Number the strongly connected components of a graph, in topological order.",
    .tables = {options, edge_options},
    .example = "printf 'a b\\nb a\\nb c\\n' | scc --groups",
};

static void choose_layout(void)
{
    at_most_one_of(edges + groups + condensed + cycles,
                   "--edges, --groups, --condense and --shortest-cycle");
    if (style.only_inner && !edges)
        usage_error("--inner goes with --edges");
    if (style.reversed && !groups && !cycles)
        usage_error("--reverse goes with --groups or --shortest-cycle");
    style.layout = edges       ? LAYOUT_EDGES
                   : groups    ? LAYOUT_GROUPS
                   : condensed ? LAYOUT_CONDENSE
                   : cycles    ? LAYOUT_CYCLES
                               : LAYOUT_LABELS;
}

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    choose_layout();
    EdgeList list = {0};
    FrameNotes notes = {0};
    read_graph(&list, false);
    must(!(trace || by_name) || frame_read_notes(&list.frame, &cli.input, &notes));
    uint32_t unsure = 0;
    style.names = by_name && notes.literals ? &notes.symbols : NULL;
    style.unsure = &unsure;

    Components components;
    const Narrator narrator = {.context = {.symbols = &notes.symbols, .numbering = &(Numbering){0}},
                               .list = &list,
                               .two_searches = algorithm == ALGORITHM_KOSARAJU};
    const SccOptions settings = {(Algorithm)algorithm, cli_threads(), needs_edges(style),
                                 cli_trace(trace, narrator)};
    must(components_of_edges(&list.edges, edge_list_vertices(&list), settings, &components));
    cli_count("components", (uint64_t)components.count + list.isolated);

    progress_writing();
    must(write_components(cli.output, &list, &components, style));
    if (cycles)
        cli_count("cycles not known to be shortest", unsure);
    components_free(&components);
    symbols_free(&notes.symbols);
    edge_list_free(&list);
    return cli_finish(STATUS_DONE);
}
