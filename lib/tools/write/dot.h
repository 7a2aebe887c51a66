/* A picture as Graphviz DOT. */
#ifndef WRITE_DOT_H
#define WRITE_DOT_H

#include "tools/picture/picture.h"

bool write_dot(Output *output, const Picture *picture);

#endif
