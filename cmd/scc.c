#include "filter/scc.h"
#include "common/graph_input.h"
#include "common/tracing.h"
#include "format/stream/label_writer.h"

static int algorithm = ALGORITHM_AUTO;
static bool edges, groups, condensed, cycles, fails_on_cycle, by_name, trace;
static LabelStyle style;
static Listing listing;

static const Option options[] = {
    {VALUE(OPTION_CHOICE, "algorithm", "auto|tarjan|kosaraju", &algorithm,
           "how to find the components")},
    {FLAG("edges", &edges, "write each edge with the components of its ends")},
    {FLAG("inner", &style.only_inner, "make --edges keep only those inside a component")},
    {FLAG("groups", &groups, "write the vertices of a component on each line")},
    {FLAG("reverse", &style.reversed, "make --groups write the last component first")},
    {FLAG("shortest-cycle", &cycles, "write a shortest cycle of each component")},
    {FLAG("condense", &condensed, "write the edges between components, each once")},
    {FLAG("cyclic", &listing.only_cyclic, "keep only the components that hold a cycle")},
    {FLAG("fail-on-cycle", &fails_on_cycle, "exit 1 if the graph has a cycle")},
    {NAMES_OPTION(&by_name)},
    {TRACE_OPTION(&trace)},
    {THREADS_OPTION},
    {0},
};

static const Program program = {
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "Number the strongly connected components of a graph, in topological order.",
    .tables = {options, quiet_options, edge_options},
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
    listing.layout = edges       ? LAYOUT_EDGES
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

    style.names = by_name && notes.literals ? &notes.symbols : NULL;

    const Narrator narrator = {.context = {.symbols = &notes.symbols, .numbering = &(Numbering){0}},
                               .list = &list,
                               .two_searches = algorithm == ALGORITHM_KOSARAJU};
    const SccOptions settings = {(Algorithm)algorithm, cli_threads(), start_trace(trace, narrator)};
    const bool has_loop = fails_on_cycle && edges_have_loop(&list.edges);
    must(list_components(&list.edges, edge_list_vertices(&list), settings, &listing));
    cli_count("components", (uint64_t)listing.components.count + list.isolated);

    progress_writing();
    if (!cli.quiet)
        write_components(cli.output, &list, &listing, style);
    if (cycles)
        cli_count("cycles not known to be shortest", listing.unsure);
    const bool has_cycle = has_loop || listing.components.count < edge_list_vertices(&list);
    listing_free(&listing);
    symbols_free(&notes.symbols);
    edge_list_free(&list);
    return cli_finish(fails_on_cycle && has_cycle ? STATUS_NO : STATUS_DONE);
}
