/* Multiplies a tree out into clauses, without helpers: pushes negations inward by De Morgan's laws,
 * and distributes "or" over "and". Wide clauses are kept on the way even if 2-CNF is wanted, as a
 * later step may yet make them tautologies.
 *
 * A set of clauses is an array of literals, in which each clause is sorted and ends in NO_LITERAL.
 * The set without clauses is true, and the set of just the empty clause is false. */
#include "tools/rules/syntax.h"

/* Appends the union of two sorted clauses, unless it is a tautology. The caller has made room. A
 * literal and its negation are neighbours in the order, so they meet during the merge. */
static void join(Words *out, const Literal *a, const Literal *b)
{
    size_t end = out->count;
    while (*a || *b) {
        const Literal next = !*b || (*a && *a < *b) ? *a : *b;
        if (end > out->count && out->items[end - 1] == negation(next))
            return;
        a += *a == next;
        b += *b == next;
        out->items[end++] = next;
    }
    out->items[end++] = NO_LITERAL;
    out->count = end;
}

/* How many words a clause takes, with the NO_LITERAL that ends it. */
static size_t clause_size(const Literal *clause)
{
    size_t size = 1;
    while (clause[size - 1])
        size++;
    return size;
}

/* Appends the clauses of "a or b": the union of each clause of a with each clause of b. */
static bool distribute(Rule *rule, Words *out, const Words *a, const Words *b)
{
    for (size_t i = 0, a_size; i < a->count; i += a_size) {
        a_size = clause_size(a->items + i);
        for (size_t j = 0, b_size; j < b->count; j += b_size) {
            b_size = clause_size(b->items + j);
            if (!rule_spend(rule, a_size + b_size - 2 + (a_size + b_size == 2)) ||
                !ARRAY_RESERVE(out, a_size + b_size))
                return false;
            join(out, a->items + i, b->items + j);
        }
    }
    return true;
}

static void replace(Words *old, Words *with)
{
    memory_free(old->items);
    *old = *with;
    *with = (Words){0};
}

/* Makes `sum` the clauses of "sum or term", and empties the term. */
static bool add_term(Rule *rule, Words *sum, Words *term)
{
    Words result = {0};
    const bool ok = distribute(rule, &result, sum, term);
    replace(sum, &result);
    term->count = 0;
    return ok;
}

/* Expands an "and" or an "or". A negation turns the one into the other. */
static bool expand_junction(Rule *rule, const Node *node, bool negated, Words *clauses)
{
    const bool conjunction = (node->kind == TOKEN_AND) != negated;
    Words part = {0};
    bool ok = conjunction || ARRAY_PUSH(clauses, NO_LITERAL);
    for (uint32_t child = node->child; ok && child; child = rule->nodes.items[child].sibling) {
        part.count = 0;
        ok = rule_expand(rule, child, negated, &part) &&
             (conjunction ? rule_spend(rule, part.count / 2) &&
                                ARRAY_APPEND(clauses, part.items, part.count)
                          : add_term(rule, clauses, &part));
    }
    memory_free(part.items);
    return ok;
}

/* Expands an exclusive or. `odd` holds the clauses that say that an odd number of the children so
 * far are true, and `even` those that say an even number. With the next child x, the new `odd` is
 * (odd or x) and (even or not x), and the new `even` is (odd or not x) and (even or x). */
static bool expand_parity(Rule *rule, const Node *node, bool negated, Words *clauses)
{
    Words odd = {0}, even = {0}, yes = {0}, no = {0}, new_odd = {0}, new_even = {0};
    bool ok = ARRAY_PUSH(&odd, NO_LITERAL);
    for (uint32_t child = node->child; ok && child; child = rule->nodes.items[child].sibling) {
        yes.count = no.count = 0;
        ok = rule_expand(rule, child, false, &yes) && rule_expand(rule, child, true, &no) &&
             distribute(rule, &new_odd, &odd, &yes) && distribute(rule, &new_odd, &even, &no) &&
             distribute(rule, &new_even, &odd, &no) && distribute(rule, &new_even, &even, &yes);
        replace(&odd, &new_odd);
        replace(&even, &new_even);
    }
    replace(clauses, negated ? &even : &odd);
    memory_free(odd.items);
    memory_free(even.items);
    memory_free(yes.items);
    memory_free(no.items);
    return ok;
}

/* `chosen` holds `size` ascending numbers below `count`. Changes it to the next such choice in
 * lexicographic order, and returns false if there is none. */
static bool next_choice(uint32_t *chosen, uint32_t size, uint32_t count)
{
    uint32_t i = size;
    while (i && chosen[i - 1] == count - (size - i) - 1)
        i--;
    if (!i)
        return false;
    for (chosen[i - 1]++; i < size; i++)
        chosen[i] = chosen[i - 1] + 1;
    return true;
}

/* Appends the clauses of "among any `size` of the children, one is true"; or, if `negated`, of
 * "among any `size` of them, one is false". */
static bool expand_choices(Rule *rule, const Node *node, uint32_t size, bool negated,
                           Words *clauses)
{
    Words children = {0}, chosen = {0}, sum = {0}, term = {0};
    bool ok = true;
    for (uint32_t child = node->child; ok && child; child = rule->nodes.items[child].sibling)
        ok = ARRAY_PUSH(&children, child) &&
             (chosen.count == size || ARRAY_PUSH(&chosen, (uint32_t)children.count - 1));
    for (bool more = size <= node->children; ok && more;
         more = next_choice(chosen.items, size, node->children)) {
        sum.count = 0;
        ok = size ? rule_expand(rule, children.items[chosen.items[0]], negated, &sum)
                  : ARRAY_PUSH(&sum, NO_LITERAL);
        for (uint32_t i = 1; ok && i < size; i++)
            ok = rule_expand(rule, children.items[chosen.items[i]], negated, &term) &&
                 add_term(rule, &sum, &term);
        ok = ok && ARRAY_APPEND(clauses, sum.items, sum.count);
    }
    memory_free(children.items);
    memory_free(chosen.items);
    memory_free(sum.items);
    memory_free(term.items);
    return ok;
}

/* The binomial encoding. At most k of n are true if among any k + 1 one is false, and at least k
 * are true if among any n - k + 1 one is true. The negation of a count says that fewer than `least`
 * are true, or more than `most`. */
static bool expand_count(Rule *rule, const Node *node, bool negated, Words *clauses)
{
    const uint32_t count = node->children;
    if (!negated)
        return expand_choices(rule, node, node->most + 1, true, clauses) &&
               expand_choices(rule, node, count + 1 - node->least, false, clauses);
    Words more = {0};
    const bool ok = expand_choices(rule, node, node->least, true, clauses) &&
                    expand_choices(rule, node, count - node->most, false, &more) &&
                    add_term(rule, clauses, &more);
    memory_free(more.items);
    return ok;
}

bool rule_expand(Rule *rule, uint32_t index, bool negated, Words *clauses)
{
    const Node *node = &rule->nodes.items[index];
    negated ^= node->negated;
    if (!rule_spend(rule, 1))
        return false;
    if (node->kind == TOKEN_NAME)
        return ARRAY_PUSH(clauses, literal_of(node->variable, negated)) &&
               ARRAY_PUSH(clauses, NO_LITERAL);
    if (node->kind == TOKEN_XOR)
        return expand_parity(rule, node, negated, clauses);
    if (node->kind == TOKEN_COUNT)
        return expand_count(rule, node, negated, clauses);
    return expand_junction(rule, node, negated, clauses);
}
