#include "tools/encode/at_most_one.h"

bool add_exclusions(Formula *formula, Literals literals)
{
    for (uint32_t i = 0; i < literals.width; i++)
        for (uint32_t j = i + 1; j < literals.width; j++)
            if (!formula_add_pair(formula, negation(literals.items[i]),
                                  negation(literals.items[j])))
                return false;
    return true;
}

bool add_ladder(Formula *formula, Literals literals, Variable helper, int32_t step)
{
    Literal earlier = NO_LITERAL;
    for (uint32_t i = 0; i < literals.width; i++, helper += (uint32_t)step) {
        const Literal not_this = negation(literals.items[i]);
        if (earlier && !formula_add_pair(formula, negation(earlier), not_this))
            return false;
        if (i + 1 == literals.width)
            break;
        const Literal so_far = literal_of(helper, false);
        if (!formula_add_pair(formula, not_this, so_far) ||
            (earlier && !formula_add_pair(formula, negation(earlier), so_far)))
            return false;
        earlier = so_far;
    }
    return true;
}
