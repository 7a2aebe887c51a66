/* Reads the labels of an implication graph, with or without its edges. */
#ifndef STREAM_LABEL_READER_H
#define STREAM_LABEL_READER_H

#include "core/data/labelling.h"
#include "core/text/frame.h"

/* Refuses whatever can be seen not to be the whole labelling of an implication graph. Both
 * results start as all zero, and are to be freed even if this fails. */
bool labels_read(Input *input, Labelling *labelling, Symbols *symbols);

#endif
