#include "fast/solver/greedy.h"

#include <string.h>

#include "fast/propagation/bfs.h"

/* Both literals of a fenced variable count as false. */
enum { FENCE = VALUE_TRUE | VALUE_FALSE };

/* A range of variables, and the memory with which one thread settles them. */
typedef struct {
    const Implications *implications;
    Value *values;
    Literal *trail;      /* room for a literal of each variable, and one spare place */
    Variable first, end; /* the variables to settle */
} Region;

/* Makes a literal true with all that it implies, and returns 0. After a conflict, or after
 * MOST_STEPS steps, it takes those values back and returns how many steps it has wasted. */
ALWAYS_INLINE uint32_t try_nearby(const Region *region, const Implications *lists, Literal literal)
{
    enum { MOST_STEPS = 1 << 13 };
    Value *values = region->values;
    Literal *trail = region->trail;
    uint32_t size = 1, next = 0, conflict = 0, steps = 0;
    make_true(values, trail[0] = literal);
    for (Link link = lists->heads.items[literal]; !conflict && steps < MOST_STEPS; steps++) {
        while (!link && ++next < size)
            link = lists->heads.items[trail[next]];
        if (!link)
            return 0;
        const Literal implied = link_pop(lists, &link);
        const uint32_t old = values[variable_of(implied)], is_new = old == VALUE_UNSET;
        conflict = old & value_for(negation(implied));
        values[variable_of(implied)] = (Value)(old | (value_for(implied) & -is_new));
        trail[size] = implied;
        size += is_new;
    }
    while (size)
        values[variable_of(trail[--size])] = VALUE_UNSET;
    return steps;
}

/* Tries each unset variable of one half: false first, unless only true implies nothing. A failed
 * attempt is work thrown away. After one, skip variables in proportion to that work and leave them
 * to the later search, so that all failures together take linear time. */
static void settle_half(void *context, uint32_t half)
{
    enum {
        /* If only the first value fails, one variable is skipped for so many wasted steps. */
        FREE_STEPS = 64,
        /* A list's first cell is prefetched so many variables ahead, and its second half as far. */
        AHEAD = 4096
    };
    const Region region = ((Region *)context)[half], other = ((Region *)context)[!half];
    const Implications lists = *region.implications; /* a copy, which no store can alias */
    const Link *heads = lists.heads.items;
    Value *values = region.values;
    for (Variable variable = other.first; variable < other.end; variable++)
        values[variable] = values[variable] == VALUE_UNSET ? FENCE : values[variable];
    for (Variable variable = region.first; variable < region.end; variable++) {
        if (region.end - variable > AHEAD) {
            const Link second =
                link_cell(&lists, heads[literal_of(variable + AHEAD / 2, true)])->rest;
            PREFETCH(link_cell(&lists, heads[literal_of(variable + AHEAD, true)]));
            PREFETCH(link_cell(&lists, heads[literal_of(variable + AHEAD, false)]));
            PREFETCH(link_cell(&lists, second));
        }
        if (values[variable] != VALUE_UNSET)
            continue;
        const Literal no = literal_of(variable, true),
                      first = no ^ ((heads[no] != 0) & (heads[negation(no)] == 0));
        const uint32_t wasted = try_nearby(&region, &lists, first);
        const uint32_t again = wasted ? try_nearby(&region, &lists, negation(first)) : 0;
        variable += again ? 4 * (wasted + again) : wasted / FREE_STEPS;
    }
}

/* Decides every `stride`-th variable, with no fence. Gives up, and returns false, at a
 * contradiction or when its wasted steps outnumber its useful ones by more than the number of
 * variables. */
static bool settle_far(const Region *region, uint32_t stride)
{
    const Implications lists = *region->implications;
    Value *values = region->values;
    int64_t credit = region->end;
    Bfs bfs = {.trail = region->trail};
    for (Variable variable = region->first; variable < region->end; variable += stride)
        for (uint32_t attempt = 0; values[variable] == VALUE_UNSET; attempt++) {
            if (attempt == 2 || credit < 0)
                return false;
            bfs_start(&bfs, LAYER_FIXED, values, literal_of(variable, attempt == 0));
            while (bfs_advance(&bfs, LAYER_FIXED, &lists, values) && !bfs.conflict)
                continue;
            for (uint32_t i = 0; bfs.conflict && i < bfs.size; i++)
                values[variable_of(bfs.trail[i])] = VALUE_UNSET;
            credit += bfs.conflict ? -(int64_t)bfs.work : (int64_t)bfs.work;
        }
    return true;
}

bool settle_greedily(const Implications *implications, Value *values, Variable variables,
                     HalvesRunner *runner, bool *is_complete)
{
    enum { SAMPLES = 1024 };
    const Variable middle = 1 + variables / 2, end = variables + 1;
    Region all = {implications, values, NULL, 1, end};
    Value *copy = NULL;
    const bool ok = ALLOCATE(all.trail, end + 2) && ALLOCATE(copy, end);
    *is_complete = false;
    if (ok && settle_far(&all, 1 + variables / SAMPLES)) {
        Region halves[2] = {
            {implications, values, all.trail, 1, middle},
            {implications, memcpy(copy, values, end), all.trail + middle, middle, end}};
        (runner ? runner : one_after_the_other)(settle_half, halves);
        memcpy(values + middle, copy + middle, end - middle);
        *is_complete = settle_far(&all, 1);
    }
    memory_free(copy);
    memory_free(all.trail);
    return ok;
}
