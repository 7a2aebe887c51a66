/* Where each clause came from: its line, and the rule that it was made of, if any. */
#ifndef DATA_ORIGINS_H
#define DATA_ORIGINS_H

#include "base/memory.h"
#include "base/span.h"
#include "data/literal.h"

/* Clauses that follow one another and have something in common. */
typedef struct {
    ClauseIndex first;
    uint32_t count;
    uint64_t line;       /* of the first clause, or of the rule in its own file */
    size_t text, length; /* a rule's place in `text` */
} Stretch;

typedef ARRAY(Stretch) Stretches;

/* All zero knows nothing. A file with a clause on each line takes one stretch. */
typedef struct {
    Stretches lines, rules;
    Bytes text;
} Origins;

/* Both are called in the order of the clauses. These stand on `line` and the next lines. */
bool origins_add_lines(Origins *origins, ClauseIndex first, uint32_t count, uint64_t line);
bool origins_add_rule(Origins *origins, ClauseIndex first, uint32_t count, uint64_t line,
                      Span text);

/* 0 and NULL for a clause of unknown origin. Logarithmic time. */
uint64_t origins_line(const Origins *origins, ClauseIndex clause);
const Stretch *origins_rule(const Origins *origins, ClauseIndex clause);

static inline Span origins_text(const Origins *origins, const Stretch *rule)
{
    return (Span){origins->text.items + rule->text, rule->length};
}

/* Gives `selected`, which is all zero, the rules of a new formula: after `offset` clauses of no
 * rule come the `kept` ones of the old formula. */
bool origins_select(Origins *selected, const Origins *origins, const Words *kept,
                    ClauseIndex offset);

void origins_free(Origins *origins);

#endif
