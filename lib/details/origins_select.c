/* The rules of a formula that keeps only some of another's clauses. */
#include "details/origins.h"

/* Copies the rules of the kept clauses, or else the parts of rules. */
static bool select_from(Origins *selected, const Origins *origins, bool are_parts,
                        const Words *kept, ClauseIndex offset)
{
    Stretches *to = are_parts ? &selected->parts : &selected->rules;
    const Stretch *last = NULL;
    for (uint32_t i = 0; i < kept->count; i++) {
        const Stretch *found =
            stretch_of(are_parts ? &origins->parts : &origins->rules, kept->items[i]);
        selected->file = 0;
        if (found && found == last)
            to->items[to->count - 1].count++;
        else if (found &&
                 !((!found->file || origins_set_file(selected, origins_file(origins, found))) &&
                   (are_parts ? origins_add_part : origins_add_rule)(
                       selected, offset + i, 1, found->line, origins_text(origins, found))))
            return false;
        last = found;
    }
    return true;
}

bool origins_select(Origins *selected, const Origins *origins, const Words *kept,
                    ClauseIndex offset)
{
    return select_from(selected, origins, false, kept, offset) &&
           select_from(selected, origins, true, kept, offset);
}
