/* Neither of the two functions here branches on the values or the lists, as such a branch could not
 * be predicted. The lists are walked abreast, as in bfs.h, and so are in the cache for the
 * decisions that follow. */
#include "fast/solver/autarky.h"

Variable gather_candidates(Candidates *candidates, const Implications *lists, Value *values,
                           Variable next, Variable last)
{
    const Link *heads = lists->heads.items;
    uint32_t count = 0;
    for (; count < 2 * MOST_CANDIDATES && next <= last; next++) {
        const Literal no = literal_of(next, true), yes = negation(no);
        const uint32_t no_is_pure = heads[no] == 0, yes_is_pure = (heads[yes] == 0) & !no_is_pure;
        const uint32_t old = values[next];
        const uint32_t pure = no_is_pure * VALUE_FALSE + yes_is_pure * VALUE_TRUE;
        const uint32_t value = old | (pure & -(uint32_t)(old == VALUE_UNSET));
        values[next] = (Value)value;
        candidates->literals[count] = no;
        candidates->literals[count + 1] = yes;
        count += 2 * (uint32_t)(value == VALUE_UNSET);
    }
    candidates->count = count;
    return next;
}

void fix_autarkies(const Candidates *candidates, const Implications *implications, Value *values)
{
    /* A copy, which no store to a value can alias. */
    const Implications copy = *implications, *lists = &copy;
    Literal owners[2 * MOST_CANDIDATES];
    Link links[2 * MOST_CANDIDATES];
    uint32_t count = candidates->count;
    for (uint32_t lane = 0; lane < count; lane++) {
        owners[lane] = candidates->literals[lane];
        links[lane] = lists->heads.items[owners[lane]];
        AUDIT(links[lane]);
        PREFETCH(link_cell(lists, links[lane]));
    }
    for (uint32_t kept = 0; count; count = kept, kept = 0)
        for (uint32_t lane = 0; lane < count; lane++) {
            const Literal owner = owners[lane];
            Link link = links[lane];
            const Literal implied = link_pop(lists, &link);
            const uint32_t old = values[variable_of(owner)];
            const uint32_t alive = is_true(values, implied) & (old == VALUE_UNSET);
            PREFETCH(link_cell(lists, link));
            values[variable_of(owner)] = (Value)(old | (value_for(owner) & -(alive & (link == 0))));
            owners[kept] = owner;
            links[kept] = link;
            kept += alive & (link != 0);
        }
}
