/* The options of the graph reader, and the call that uses them. */
#ifndef COMMON_GRAPH_INPUT_H
#define COMMON_GRAPH_INPUT_H

#include "common/cli.h"
#include "import/graph/reader.h"

extern const Option edge_options[];

/* Reads the first operand. */
void read_graph(EdgeList *list, bool wants_labels);

#endif
