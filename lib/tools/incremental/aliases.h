/* Small numbers for variables as they come, so that memory follows how many there are. */
#ifndef INCREMENTAL_ALIASES_H
#define INCREMENTAL_ALIASES_H

#include "core/data/formula.h"
#include "details/names.h"

/* All zero at first. */
typedef struct {
    Variable direct; /* the variables up to this one keep their numbers */
    Names others;    /* as bytes; they follow in the order in which they came */
} Aliases;

static inline Variable aliases_count(const Aliases *aliases)
{
    return aliases->direct + names_count(&aliases->others);
}

/* Gives the variable an alias if it has none. `size` counts the literals of the whole formula. */
bool aliases_add(Aliases *aliases, Literal literal, size_t size, Literal *alias);

/* NO_LITERAL if it has none. */
Literal aliases_find(const Aliases *aliases, Literal literal);

Variable aliases_original(const Aliases *aliases, Variable alias);

#endif
