/* Rules over named variables become CNF. twosat-rules(5) has the language. */
#ifndef RULES_RULES_H
#define RULES_RULES_H

#include "data/formula.h"
#include "data/origins.h"
#include "data/symbols.h"
#include "format/text/input.h"

typedef struct {
    bool is_linear; /* refuse a rule that does not reduce to 2-CNF */
} RuleOptions;

/* All three results start as all zero, and are to be freed even if this fails. Variables are
 * numbered as they first appear, and helpers after them all. */
bool rules_read(Input *input, RuleOptions options, Formula *formula, Symbols *symbols,
                Origins *origins);

#endif
