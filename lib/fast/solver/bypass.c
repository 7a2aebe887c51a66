#include "fast/solver/bypass.h"

enum {
    BYPASSED = 64, /* the Value of a variable that has been taken out */
    AT_ONCE = 128, /* so many candidates are gathered, so that their cache misses overlap */
    AHEAD = 24     /* restoring prefetches so many variables ahead */
};

/* Is this a list of exactly one literal? */
static inline uint32_t is_single(Link link, size_t limit)
{
    return link - 1 < limit - 1;
}

/* Lists the next few unset variables whose literals imply one literal each, and prefetches the
 * lists of their neighbours. */
static uint32_t find_candidates(const Implications *implications, const Value *values,
                                Variable *next, Variable last, Variable *found)
{
    const Link *heads = implications->heads.items;
    const size_t limit = implications->heads.count;
    uint32_t count = 0;
    Variable variable = *next;
    for (; count < AT_ONCE && variable <= last; variable++) {
        found[count] = variable;
        count += is_single(heads[literal_of(variable, false)], limit) &
                 is_single(heads[literal_of(variable, true)], limit) &
                 (values[variable] == VALUE_UNSET);
    }
    *next = variable;
    for (uint32_t i = 0; i < count; i++) {
        PREFETCH(&heads[heads[literal_of(found[i], false)]]);
        PREFETCH(&heads[heads[literal_of(found[i], true)]]);
    }
    return count;
}

uint32_t bypass_chains(Implications *implications, Value *values, Variable variables)
{
    Link *heads = implications->heads.items;
    uint32_t bypassed = 0;
    for (Variable next = 1; next <= variables;) {
        Variable found[AT_ONCE];
        const uint32_t count = find_candidates(implications, values, &next, variables, found);
        for (uint32_t i = 0; i < count; i++) {
            const Literal x = literal_of(found[i], false), b = heads[x], not_a = heads[negation(x)];
            if (((heads[negation(not_a)] ^ x) | (heads[negation(b)] ^ negation(x))) == 0 &&
                variable_of(b) != found[i]) {
                heads[negation(not_a)] = b;
                heads[negation(b)] = not_a;
                values[found[i]] = BYPASSED;
                bypassed++;
            }
        }
    }
    return bypassed;
}

/* The variables come back in the reverse order of their removal, so in a -> x -> b both a and b
 * have their values by then. Giving x the value of a satisfies both implications. */
void restore_chains(const Implications *implications, Value *values, Variable variables)
{
    const Link *heads = implications->heads.items;
    for (Variable variable = variables; variable >= 1; variable--) {
        if (variable > AHEAD && values[variable - AHEAD] == BYPASSED)
            PREFETCH(&values[variable_of(heads[literal_of(variable - AHEAD, true)])]);
        if (values[variable] != BYPASSED)
            continue;
        const Literal not_a = heads[literal_of(variable, true)];
        AUDIT(!is_unset(values, not_a));
        make_true(values, literal_of(variable, is_true(values, not_a)));
    }
}

/* In a -> x -> b, x can be true exactly if b can be true, and false exactly if a can be false. */
void restore_chains_to_backbone(Implications *implications, Assignment *assignment)
{
    Link *heads = implications->heads.items;
    Value *values = assignment->values;
    for (Variable variable = assignment->variables; variable >= 1; variable--) {
        if (values[variable] != BYPASSED)
            continue;
        const Literal x = literal_of(variable, false), b = heads[x], not_a = heads[negation(x)];
        AUDIT(heads[negation(not_a)] == b && heads[negation(b)] == not_a);
        AUDIT(!is_false(values, b) || !is_false(values, not_a));
        heads[negation(not_a)] = x;
        heads[negation(b)] = negation(x);
        values[variable] = VALUE_UNSET;
        if (is_false(values, b) || is_false(values, not_a))
            assignment_push(assignment, is_false(values, b) ? negation(x) : x);
    }
}
