/* Reads the labels of an implication graph, with or without its edges. */
#ifndef STREAM_LABEL_READER_H
#define STREAM_LABEL_READER_H

#include "core/data/labelling.h"
#include "format/text/frame.h"

/* Refuses whatever can be seen not to be the whole labelling of an implication graph. Both
 * results start as all zero, and are to be freed even if this fails.
 *
 * With `plain`, the labels need no frame. If none gives the number of variables, that is the
 * largest variable that occurs. */
bool labels_read(Input *input, bool plain, Labelling *labelling, Symbols *symbols);

#endif
