/* Where each clause came from: its line, and the rule that it was made of, if any. */
#ifndef DETAILS_ORIGINS_H
#define DETAILS_ORIGINS_H

#include "core/base/memory.h"
#include "core/base/span.h"
#include "core/data/literal.h"
#include "details/names.h"

/* Clauses that follow one another, and come from one rule or stand on successive lines. */
typedef struct {
    ClauseIndex first;
    uint32_t count;
    uint64_t line; /* the line of the first clause, or that of the rule in its own file */
    /* A large formula has millions of rules, so these two share a word. */
    uint64_t text : 44; /* where a rule starts in `text`; it runs to the next line end */
    uint64_t file : 20; /* of a rule: 1 more than its number in `files`, or 0 */
} Stretch;

typedef ARRAY(Stretch) Stretches;

/* All zero is empty. A file with a clause on each line takes just one stretch of `lines`. */
typedef struct {
    Stretches lines, rules;
    Stretches parts; /* of rules that join clauses by "and", so that each can be quoted alone */
    Bytes text;      /* the texts of the rules and parts, each with a line end */
    Names files;     /* the names of the files that the rules came from */
    uint32_t file;   /* the file of the rules that are added next, coded as in a Stretch */
} Origins;

/* Each of these notes the origin of `count` clauses from `first` on, and must be called in the
 * order of the clauses. The first says that they stand on `line` and the lines after it. The others
 * say that they come from a rule, or a part of one, whose text has no line end. */
bool origins_add_lines(Origins *origins, ClauseIndex first, uint32_t count, uint64_t line);
bool origins_add_rule(Origins *origins, ClauseIndex first, uint32_t count, uint64_t line,
                      Span text);
bool origins_add_part(Origins *origins, ClauseIndex first, uint32_t count, uint64_t line,
                      Span text);

/* The clause that was to have this index is left out, so its rule has one fewer. */
void origins_drop_clause(Origins *origins, ClauseIndex clause);

/* The rules from here on come from this file. */
bool origins_set_file(Origins *origins, Span name);

/* Binary search for the last stretch that starts at or before the clause. NULL if that one ends
 * before it. */
const Stretch *stretch_of(const Stretches *stretches, ClauseIndex clause);

/* A clause's line and its rule, or 0 and NULL if they are not known. Logarithmic time. */
uint64_t origins_line(const Origins *origins, ClauseIndex clause);
const Stretch *origins_rule(const Origins *origins, ClauseIndex clause);

/* The part of its rule that a clause comes from, or else the rule. */
const Stretch *origins_source(const Origins *origins, ClauseIndex clause);

/* The name of a rule's file; empty if that is not known. */
static inline Span origins_file(const Origins *origins, const Stretch *rule)
{
    return rule->file ? names_get(&origins->files, rule->file - 1) : span_of("");
}

static inline Span origins_text(const Origins *origins, const Stretch *rule)
{
    Span rest = {origins->text.items + rule->text, origins->text.count - rule->text};
    return span_line(&rest);
}

/* Gives `selected`, which is all zero, the rules of a new formula. That formula has `offset`
 * clauses that come from no rule, and then the old formula's clauses whose indices are in `kept`.
 * The caller frees `selected`, even if this fails. */
bool origins_select(Origins *selected, const Origins *origins, const Words *kept,
                    ClauseIndex offset);

/* As origins_select, but in place and in linear time. The `kept` indices must ascend. The clauses'
 * lines are forgotten. */
void origins_keep(Origins *origins, const Words *kept, ClauseIndex offset);

void origins_free(Origins *origins);

#endif
