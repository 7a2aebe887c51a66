/* Splits open variables into parts that share no clause, and gives each part a key.
 *
 * With two literals to a clause, the clauses that are left on some open variables are just those
 * that have no other variable. So a part is known by its variables alone. */
#ifndef COUNT_PARTS_H
#define COUNT_PARTS_H

#include "base/span.h"
#include "question/models/space.h"

/* A range of the splitter's `variables`. */
typedef struct {
    uint32_t start, end;
} Part;

typedef struct {
    const Space *space;
    Variable *variables; /* all of them; splitting a part only reorders its range */
    Variable *scratch;
    uint64_t *stamps, now;
    uint32_t *ranks;
    ARRAY(Part) parts; /* a stack */
    Words key;
} Splitter;

/* The ranks are all zero. Free the splitter even if this fails. */
bool splitter_init(Splitter *splitter, const Space *space);

/* Pushes the parts that the open variables of a range fall into, but for those with no shown
 * variable, which have one model, and shown variables on their own, which are counted in `alone`.
 * First makes true the pure literals of variables that are not shown. */
bool splitter_split(Splitter *splitter, Part whole, uint32_t *alone);

/* The shown variable of the highest rank, and among those of the most clauses. */
Variable splitter_choose(const Splitter *splitter, Part part);

/* Bytes that this part has and no other part can. Valid until the next call. */
bool splitter_key(Splitter *splitter, Part part, Span *key);

void splitter_free(Splitter *splitter);

#endif
