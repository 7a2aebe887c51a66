/* Pushes negations inward and distributes "or" over "and". Wide clauses are kept on the way, as a
 * later step may yet make them tautologies. */
#include "format/rules/syntax.h"

bool rule_spend(Rule *rule, uint64_t work, Place place)
{
    rule->work += work;
    return rule->work <= MAX_EXPANSION || rule_error(rule, place,
                                                     "multiplying this out goes past the limit of "
                                                     "%d literals; split it into smaller rules",
                                                     MAX_EXPANSION);
}

/* Appends the union of two clauses, unless it is a tautology. There is room. */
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

static size_t clause_size(const Literal *clause)
{
    size_t size = 1;
    while (clause[size - 1])
        size++;
    return size;
}

/* Appends the clauses of "a or b". */
static bool distribute(Rule *rule, Place place, Words *out, const Words *a, const Words *b)
{
    for (size_t i = 0, a_size; i < a->count; i += a_size) {
        a_size = clause_size(a->items + i);
        for (size_t j = 0, b_size; j < b->count; j += b_size) {
            b_size = clause_size(b->items + j);
            if (!rule_spend(rule, a_size + b_size - 2 + (a_size + b_size == 2), place) ||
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
static bool add_term(Rule *rule, Place place, Words *sum, Words *term)
{
    Words result = {0};
    const bool ok = distribute(rule, place, &result, sum, term);
    replace(sum, &result);
    term->count = 0;
    return ok;
}

static bool expand_junction(Rule *rule, const Node *node, bool negated, Words *clauses)
{
    const bool conjunction = (node->kind == TOKEN_AND) != negated;
    Words part = {0};
    bool ok = conjunction || ARRAY_PUSH(clauses, NO_LITERAL);
    for (uint32_t child = node->child; ok && child; child = rule->nodes.items[child].sibling) {
        part.count = 0;
        ok = rule_expand(rule, child, negated, &part) &&
             (conjunction ? rule_spend(rule, part.count / 2, node->place) &&
                                ARRAY_APPEND(clauses, part.items, part.count)
                          : add_term(rule, node->place, clauses, &part));
    }
    memory_free(part.items);
    return ok;
}

/* Keeps the clauses that say that an odd number of the children so far are true, and those that
 * say an even number. A xor b is (a or b) and (not a or not b). */
static bool expand_parity(Rule *rule, const Node *node, bool negated, Words *clauses)
{
    Words odd = {0}, even = {0}, yes = {0}, no = {0}, new_odd = {0}, new_even = {0};
    bool ok = ARRAY_PUSH(&odd, NO_LITERAL);
    for (uint32_t child = node->child; ok && child; child = rule->nodes.items[child].sibling) {
        yes.count = no.count = 0;
        ok = rule_expand(rule, child, false, &yes) && rule_expand(rule, child, true, &no) &&
             distribute(rule, node->place, &new_odd, &odd, &yes) &&
             distribute(rule, node->place, &new_odd, &even, &no) &&
             distribute(rule, node->place, &new_even, &odd, &no) &&
             distribute(rule, node->place, &new_even, &even, &yes);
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

/* Inside a larger rule there can be no helpers. At most one is true if no two are; and more than
 * one is if, whichever is left out, one of the others is true. */
static bool expand_at_most_one(Rule *rule, const Node *node, bool negated, Words *clauses)
{
    const Node *nodes = rule->nodes.items;
    Words one = {0}, other = {0};
    bool ok = true;
    for (uint32_t i = node->child; ok && i; i = nodes[i].sibling) {
        one.count = 0;
        ok = negated ? ARRAY_PUSH(&one, NO_LITERAL) : rule_expand(rule, i, true, &one);
        for (uint32_t j = negated ? node->child : nodes[i].sibling; ok && j; j = nodes[j].sibling) {
            other.count = 0;
            ok = j == i || (rule_expand(rule, j, !negated, &other) &&
                            (negated ? add_term(rule, node->place, &one, &other)
                                     : distribute(rule, node->place, clauses, &one, &other)));
        }
        ok = ok && (!negated || ARRAY_APPEND(clauses, one.items, one.count));
    }
    memory_free(one.items);
    memory_free(other.items);
    return ok;
}

bool rule_expand(Rule *rule, uint32_t index, bool negated, Words *clauses)
{
    const Node *node = &rule->nodes.items[index];
    negated ^= node->negated;
    if (!rule_spend(rule, 1, node->place))
        return false;
    if (node->kind == TOKEN_NAME)
        return ARRAY_PUSH(clauses, literal_of(node->variable, negated)) &&
               ARRAY_PUSH(clauses, NO_LITERAL);
    if (node->kind == TOKEN_XOR)
        return expand_parity(rule, node, negated, clauses);
    if (node->kind == TOKEN_AT_MOST_ONE)
        return expand_at_most_one(rule, node, negated, clauses);
    return expand_junction(rule, node, negated, clauses);
}
