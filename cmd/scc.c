#include "algorithm/filter/scc.h"
#include "common/reading.h"
#include "format/stream/label_writer.h"

static int algorithm = ALGORITHM_AUTO;
static bool edges, groups, condensed, cyclic, trace;

static const Option options[] = {
    {VALUE(OPTION_CHOICE, "algorithm", "auto|tarjan|kosaraju", &algorithm,
           "how to find the components")},
    {FLAG("edges", &edges, "write each edge, with the components of its ends")},
    {FLAG("groups", &groups, "write a component a line")},
    {FLAG("condense", &condensed, "write the edges between components, each once")},
    {FLAG("cyclic", &cyclic, "keep only the components that hold a cycle")},
    {TRACE_OPTION(&trace)},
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

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    at_most_one_of(edges + groups + condensed, "--edges, --groups and --condense");
    const Layout layout = edges       ? LAYOUT_EDGES
                          : groups    ? LAYOUT_GROUPS
                          : condensed ? LAYOUT_CONDENSE
                                      : LAYOUT_LABELS;
    EdgeList list = {0};
    FrameNotes notes = {0};
    read_graph(&list, false);
    must(!trace || frame_read_notes(&list.frame, &cli.input, &notes));

    Components components;
    const Narrator narrator = {.context = {.symbols = &notes.symbols, .numbering = &(Numbering){0}},
                               .list = &list,
                               .two_searches = algorithm == ALGORITHM_KOSARAJU};
    const SccOptions settings = {(Algorithm)algorithm, cli_threads(), edges || condensed || cyclic,
                                 cli_trace(trace, narrator)};
    must(components_of_edges(&list.edges, edge_list_vertices(&list), settings, &components));
    cli_count("components", (uint64_t)components.count + list.isolated);

    progress_writing();
    must(write_components(cli.output, &list, &components, layout, cyclic));
    components_free(&components);
    symbols_free(&notes.symbols);
    edge_list_free(&list);
    return cli_finish(STATUS_DONE);
}
