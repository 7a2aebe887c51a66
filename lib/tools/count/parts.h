/* Splits open variables into parts that share no clause, and gives each part a key.
 *
 * The pairs that are left on some open variables are just those that have no other variable. So a
 * part is known by its variables, and by the wider clauses that it has in a shortened form. */
#ifndef COUNT_PARTS_H
#define COUNT_PARTS_H

#include "core/base/span.h"
#include "tools/count/residual.h"

typedef struct {
    uint32_t start, end; /* a range of the splitter's `variables` */
    bool is_hidden;      /* it has no shown variable, so it counts 1 or 0 */
} Part;

typedef struct {
    Residual *residual;
    Variable *variables; /* all of them; splitting a part only reorders its range */
    Variable *scratch;
    uint64_t *stamps, *clause_stamps, now;
    uint32_t *ranks;
    ARRAY(Part) parts; /* a stack */
    Words key, members;
    Words *alone; /* if not NULL, gets the variables that are counted as alone */
} Splitter;

/* The ranks are all zero. Free the splitter even if this fails. */
bool splitter_init(Splitter *splitter, Residual *residual);

/* Pushes the parts that the open variables of a range fall into. A part of pairs alone always has a
 * model, so it is left out if it has no shown variable, and counted in `alone` if it has one.
 * First makes true the pure literals of variables that are not shown. */
bool splitter_split(Splitter *splitter, Part whole, uint32_t *alone);

/* The shown variable that stands highest by its rank and its open clauses together. */
Variable splitter_choose(const Splitter *splitter, Part part);

/* Bytes that this part has and no other part can. Valid until the next call. */
bool splitter_key(Splitter *splitter, Part part, Span *key);

/* Hands a sink what is left of the part's clauses. */
bool splitter_send(Splitter *splitter, Part part, ClauseSink sink);

void splitter_free(Splitter *splitter);

#endif
