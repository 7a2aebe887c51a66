/* The totalizer encoding (Bailleux and Boufkhad 2003), built incrementally (Martins et al. 2014).
 *
 * Each node of a binary tree counts the true literals below it, in unary. Its clauses say: if i are
 * true on the left and j on the right, then i + j are true here. The converse is left out, since a
 * count is only ever assumed to be low. */
#include "tools/optimize/totalizer.h"

Literal encoder_fresh(Encoder *encoder)
{
    encoder->failed |= encoder->variables == MAX_VARIABLE;
    encoder->variables += !encoder->failed;
    return literal_of(encoder->variables, false);
}

void encoder_add(Encoder *encoder, Literals clause)
{
    encoder->failed = encoder->failed || !encoder->ipasir->add(encoder->cdcl, clause);
}

uint32_t totalizer_of(Encoder *encoder, Literals literals)
{
    const uint32_t half = literals.width / 2;
    Totalizer totalizer = {.leaves = literals.width};
    if (half) {
        totalizer.left = totalizer_of(encoder, (Literals){literals.items, half});
        totalizer.right =
            totalizer_of(encoder, (Literals){literals.items + half, literals.width - half});
    }
    encoder->failed =
        encoder->failed || !ARRAY_PUSH(&encoder->totalizers, totalizer) ||
        (!half && !ARRAY_PUSH(&encoder->totalizers.items[encoder->totalizers.count - 1].at_least,
                              literals.items[0]));
    return (uint32_t)encoder->totalizers.count - 1;
}

Literal totalizer_at_least(Encoder *encoder, uint32_t place, uint32_t count)
{
    if (encoder->failed)
        return NO_LITERAL;
    Totalizer *totalizer = &encoder->totalizers.items[place];
    assert(count && count <= totalizer->leaves);
    while (totalizer->at_least.count < count && !encoder->failed) {
        const uint32_t sum = (uint32_t)totalizer->at_least.count + 1,
                       left_leaves = totalizer->leaves / 2;
        const Literal output = encoder_fresh(encoder);
        for (uint32_t left = sum - MIN(sum, totalizer->leaves - left_leaves);
             left <= MIN(sum, left_leaves); left++) {
            Literal clause[3] = {output};
            uint32_t width = 1;
            if (left)
                clause[width++] = negation(totalizer_at_least(encoder, totalizer->left, left));
            if (left < sum)
                clause[width++] =
                    negation(totalizer_at_least(encoder, totalizer->right, sum - left));
            encoder_add(encoder, (Literals){clause, width});
        }
        encoder->failed |= !ARRAY_PUSH(&totalizer->at_least, output);
    }
    return encoder->failed ? NO_LITERAL : totalizer->at_least.items[count - 1];
}

void encoder_free(Encoder *encoder)
{
    if (encoder->cdcl)
        encoder->ipasir->release(encoder->cdcl);
    for (size_t i = 0; i < encoder->totalizers.count; i++)
        memory_free(encoder->totalizers.items[i].at_least.items);
    memory_free(encoder->totalizers.items);
}
