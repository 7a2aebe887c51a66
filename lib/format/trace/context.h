/* Literals and clauses for people to read: by name where there are names. */
#ifndef TRACE_CONTEXT_H
#define TRACE_CONTEXT_H

#include "format/cnf/reader.h"
#include "format/io/output.h"

typedef struct Context Context;

struct Context {
    Output *output;
    const Symbols *symbols;
    const Numbering *numbering; /* from the literals given here to those of the symbols */
    const Formula *formula;     /* this and the next two only if clauses are shown */
    const Origins *origins;
    void (*show_clause)(const Context *context, ClauseIndex index);
};

/* "rain" or "!rain", or "rain(7)" if the name is ambiguous; without a name, "3" or "-3", or
 * "helper3". */
void show_literal(const Context *context, Literal literal);

/* About how many columns that takes. */
size_t shown_width(const Context *context, Literal literal);

/* Its line, and its text. A long one is shortened. */
void show_rule(const Context *context, const Stretch *rule);

/* Where a clause comes from, and then that part of its rule or else its literals. Long ones are
 * shortened. */
void show_clause(const Context *context, ClauseIndex index);

static inline Context formula_context(Output *output, const Formula *formula, const CnfNotes *notes)
{
    return (Context){output,  &notes->symbols, &formula->numbering,
                     formula, &notes->origins, show_clause};
}

#endif
