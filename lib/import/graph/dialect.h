/* How the rows of a table are split, and how its first row tells that. */
#ifndef GRAPH_DIALECT_H
#define GRAPH_DIALECT_H

#include "import/graph/fields.h"

typedef struct {
    char separator;
    bool guessed; /* and not given, so that brackets may hold one */
    bool aligned; /* tabs may be repeated, and a line without one is split at blanks */
    size_t cells; /* of the first row, if aligned tabs part three or more */
} Dialect;

/* `given` is the separator, or 0 to guess it. `fields` is scratch space. */
bool dialect_choose(Dialect *dialect, Fields *fields, Span row, char given);

bool dialect_split(const Dialect *dialect, Fields *fields, Span row);

/* Does a cell that starts with # begin a comment, if it comes after the vertices? */
static inline bool dialect_has_comments(const Dialect *dialect)
{
    return dialect->aligned && !dialect->cells;
}

#endif
