#include "question/optimize/tally.h"

Literal encoder_fresh(Encoder *encoder)
{
    encoder->failed |= encoder->variables == MAX_VARIABLE;
    encoder->variables += !encoder->failed;
    return literal_of(encoder->variables, false);
}

void encoder_add(Encoder *encoder, Literals clause)
{
    encoder->failed = encoder->failed || !encoder->kind->add(encoder->engine, clause);
}

uint32_t tally_of(Encoder *encoder, Literals literals)
{
    const uint32_t half = literals.width / 2;
    Tally tally = {.leaves = literals.width};
    if (half) {
        tally.left = tally_of(encoder, (Literals){literals.items, half});
        tally.right = tally_of(encoder, (Literals){literals.items + half, literals.width - half});
    }
    encoder->failed =
        encoder->failed || !ARRAY_PUSH(&encoder->tallies, tally) ||
        (!half && !ARRAY_PUSH(&encoder->tallies.items[encoder->tallies.count - 1].at_least,
                              literals.items[0]));
    return (uint32_t)encoder->tallies.count - 1;
}

Literal tally_at_least(Encoder *encoder, uint32_t place, uint32_t count)
{
    if (encoder->failed)
        return NO_LITERAL;
    Tally *tally = &encoder->tallies.items[place];
    assert(count && count <= tally->leaves);
    while (tally->at_least.count < count && !encoder->failed) {
        const uint32_t sum = (uint32_t)tally->at_least.count + 1, left_leaves = tally->leaves / 2;
        const Literal output = encoder_fresh(encoder);
        for (uint32_t left = sum - MIN(sum, tally->leaves - left_leaves);
             left <= MIN(sum, left_leaves); left++) {
            Literal clause[3] = {output};
            uint32_t width = 1;
            if (left)
                clause[width++] = negation(tally_at_least(encoder, tally->left, left));
            if (left < sum)
                clause[width++] = negation(tally_at_least(encoder, tally->right, sum - left));
            encoder_add(encoder, (Literals){clause, width});
        }
        encoder->failed |= !ARRAY_PUSH(&tally->at_least, output);
    }
    return encoder->failed ? NO_LITERAL : tally->at_least.items[count - 1];
}

void encoder_free(Encoder *encoder)
{
    if (encoder->engine)
        encoder->kind->release(encoder->engine);
    for (size_t i = 0; i < encoder->tallies.count; i++)
        memory_free(encoder->tallies.items[i].at_least.items);
    memory_free(encoder->tallies.items);
}
