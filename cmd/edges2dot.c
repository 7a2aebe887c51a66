#include "common/graph_input.h"
#include "tools/write/dot.h"

enum { READABLE_NODES = 2000 };

static bool condensed;

static const Option options[] = {
    {FLAG("condense", &condensed, "draw a node for each component, with its members")},
    {0},
};

static const Program program = {
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "Turn an edge list, with or without components, into Graphviz DOT.",
    .tables = {options, edge_options},
    .example = "cnf2graph f.cnf | scc --edges | edges2dot | dot -Tsvg > f.svg",
};

int main(int argc, char **argv)
{
    cli_start(argc, argv, &program);
    EdgeList list = {0};
    Picture picture;
    read_graph(&list, true);
    must(picture_build(&picture, &list, &cli.input, condensed));

    const uint32_t nodes =
        list.isolated + (condensed ? picture.components.count : picture.graph.vertices);
    if (nodes > READABLE_NODES)
        report_warning(&cli.report, cli.input.name, 0,
                       "%u nodes will be slow to lay out and hard to read; draw the result of "
                       "'cnf-explain --core'%s",
                       nodes, condensed ? " or of 'scc --cyclic --edges'" : ", or try --condense");

    progress_writing();
    must(write_dot(cli.output, &picture));
    picture_free(&picture);
    edge_list_free(&list);
    return cli_finish(STATUS_DONE);
}
