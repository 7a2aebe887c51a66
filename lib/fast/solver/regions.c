#include "fast/solver/regions.h"

bool has_regions(const Implications *implications, Variable variables)
{
    enum { LARGE = 1 << 16, SAMPLES = 256 };
    uint32_t near = 0, far = 0;
    for (uint32_t i = 0; variables >= LARGE && i < SAMPLES; i++) {
        const Literal literal = 2 + variables / SAMPLES * 2 * i + i % 2;
        Link link = implications->heads.items[literal];
        const Literal implied = link ? link_pop(implications, &link) : literal;
        const uint32_t distance = MAX(literal, implied) - MIN(literal, implied);
        near += distance && distance < variables / 64;
        far += distance >= variables / 64;
    }
    return near > SAMPLES / 2 && far < SAMPLES / 32;
}

typedef struct {
    Variable variables;
    Value *values[2]; /* the second half works on a copy */
    struct {
        _Alignas(128)
            Backtracker backtracker; /* apart, so that the threads share no line of the cache */
    } halves[2];
} Regions;

static Variable first_of(const Regions *regions, uint32_t half)
{
    return 1 + (Variable)half_start(regions->variables, half);
}

static void settle_half(void *context, uint32_t half)
{
    Regions *regions = context;
    Value *values = regions->values[half];
    for (Variable variable = first_of(regions, !half), end = first_of(regions, !half + 1);
         variable < end; variable++)
        values[variable] = values[variable] == VALUE_UNSET ? FENCE : values[variable];
    backtrack_in_range(&regions->halves[half].backtracker, values, first_of(regions, half),
                       first_of(regions, half + 1) - 1);
}

bool settle_regions(const Backtracker *backtracker, Value *values, HalvesRunner *runner)
{
    const Variable variables = backtracker->variables;
    Regions regions = {
        .variables = variables, .values = {values}, .halves = {{*backtracker}, {*backtracker}}};
    if (!ALLOCATE(regions.values[1], variables + 1))
        return false;
    memcpy(regions.values[1], values, variables + 1);
    const Variable middle = first_of(&regions, 1);
    regions.halves[1].backtracker.first.trail += middle;
    regions.halves[1].backtracker.second.trail += middle;
    (runner ? runner : one_after_the_other)(settle_half, &regions);
    memcpy(values + middle, regions.values[1] + middle, variables + 1 - middle);
    memory_free(regions.values[1]);
    return true;
}
