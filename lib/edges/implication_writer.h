/* From CNF text to the edges of its implication graph, a batch at a time. */
#ifndef EDGES_IMPLICATION_WRITER_H
#define EDGES_IMPLICATION_WRITER_H

#include "base/output.h"
#include "cnf/reader.h"

/* Unless `plain`, the opening line is written at once and the closing line only on success, so
 * that a failure can be seen downstream. Counts the edges. */
bool write_implications(Output *output, Input *input, CnfNotes *notes, bool plain, uint64_t *edges);

#endif
