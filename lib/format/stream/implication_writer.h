/* From CNF text to the edges of its implication graph, a batch at a time. */
#ifndef STREAM_IMPLICATION_WRITER_H
#define STREAM_IMPLICATION_WRITER_H

#include "format/cnf/reader.h"
#include "format/io/output.h"

typedef struct {
    bool plain;      /* the edges alone */
    bool by_name;    /* only with `plain`; then nothing is written before all is read */
    bool skips_wide; /* leave wide clauses out, and mark the stream as partial if there are any */
} ImplicationStyle;

/* Unless `plain`, the caller has written the frame's opening line, and this writes the rest of the
 * frame, but only on success. Counts the edges. */
bool write_implications(Output *output, Input *input, CnfNotes *notes, ImplicationStyle style,
                        uint64_t *edges);

#endif
