/* Checks of the implication lists, for AUDIT. Each walks every list that it is about. */
#include "fast/propagation/implications.h"

bool lists_are_closed(const Implications *implications, const Value *values)
{
    for (Literal literal = 2; literal < implications->heads.count; literal++)
        for (Link link = is_true(values, literal) ? implications->heads.items[literal] : 0; link;)
            if (!is_true(values, link_pop(implications, &link)))
                return false;
    return true;
}

/* A list ends because each cell points to an older one. If the lists together pass as many cells as
 * exist, none is lost or shared. */
bool lists_are_sound(const Implications *implications)
{
    const size_t limit = implications->heads.count;
    size_t cells = 1;
    for (Literal literal = 0; literal < limit; literal++) {
        size_t older = implications->cells.count;
        for (Link link = implications->heads.items[literal]; link;) {
            if (link >= limit) {
                if (~link >= older)
                    return false;
                older = ~link;
                cells++;
            }
            const Literal implied = link_pop(implications, &link);
            if (literal < 2 || implied < 2 || implied >= limit)
                return false;
        }
    }
    return cells == implications->cells.count;
}
