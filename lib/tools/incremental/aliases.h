/* Compact numbers, called aliases, for variables that arrive one at a time, so that memory follows
 * how many variables there are and not how large they are. A Numbering cannot do this, since it
 * must know all its keys beforehand.
 *
 * As long as the variables are compact, each is its own alias. From the first one that is not,
 * every new variable goes into a hash table, and gets the next free number. */
#ifndef INCREMENTAL_ALIASES_H
#define INCREMENTAL_ALIASES_H

#include "core/data/formula.h"
#include "details/names.h"

/* A table that is all zero is empty. Free it with names_free(&aliases->others). */
typedef struct {
    Variable direct; /* the variables up to this one keep their numbers */
    /* The other variables, as keys of four bytes; number i has the alias direct + 1 + i. */
    Names others;
} Aliases;

/* The largest alias so far. */
static inline Variable aliases_count(const Aliases *aliases)
{
    return aliases->direct + names_count(&aliases->others);
}

/* Sets `alias` to the literal under its variable's alias, which is made if there is none yet.
 * `size` is the number of literals in the whole formula, by which compactness is judged. */
bool aliases_add(Aliases *aliases, Literal literal, size_t size, Literal *alias);

/* The literal under its variable's alias, or NO_LITERAL if the variable has no alias. */
Literal aliases_find(const Aliases *aliases, Literal literal);

/* The variable that has this alias. */
Variable aliases_original(const Aliases *aliases, Variable alias);

#endif
