/* A picture as Graphviz DOT. */
#ifndef WRITE_DOT_H
#define WRITE_DOT_H

#include "tools/picture/picture.h"

/* Writes one digraph, in linear time. Fails only if memory runs out, and then writes nothing. */
bool write_dot(Output *output, const Picture *picture);

#endif
