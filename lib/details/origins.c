#include "details/origins.h"

bool origins_add_lines(Origins *origins, ClauseIndex first, uint32_t count, uint64_t line)
{
    Stretch *last = origins->lines.count ? &origins->lines.items[origins->lines.count - 1] : NULL;
    assert(!last || last->first + last->count == first);
    if (!last || last->line + last->count != line)
        return ARRAY_PUSH(&origins->lines, (Stretch){.first = first, .count = count, .line = line});
    last->count += count;
    return true;
}

static bool add_text(Origins *origins, Stretches *stretches, Stretch stretch, Span text)
{
    assert(!stretches->count || stretches->items[stretches->count - 1].first <= stretch.first);
    stretch.file = origins->file;
    stretch.text = origins->text.count;
    stretch.length = text.length;
    return ARRAY_APPEND(&origins->text, text.text, text.length) && ARRAY_PUSH(stretches, stretch);
}

bool origins_add_rule(Origins *origins, ClauseIndex first, uint32_t count, uint64_t line, Span text)
{
    return add_text(origins, &origins->rules,
                    (Stretch){.first = first, .count = count, .line = line}, text);
}

bool origins_add_part(Origins *origins, ClauseIndex first, uint32_t count, uint64_t line, Span text)
{
    return add_text(origins, &origins->parts,
                    (Stretch){.first = first, .count = count, .line = line}, text);
}

static void shorten_last(Stretches *stretches, ClauseIndex clause)
{
    Stretch *last = stretches->count ? &stretches->items[stretches->count - 1] : NULL;
    if (last && clause - last->first < last->count)
        last->count--;
}

void origins_drop_clause(Origins *origins, ClauseIndex clause)
{
    shorten_last(&origins->rules, clause);
    shorten_last(&origins->parts, clause);
}

bool origins_set_file(Origins *origins, Span name)
{
    const bool ok = names_intern(&origins->files, name, &origins->file);
    origins->file++;
    return ok;
}

static const Stretch *find(const Stretches *stretches, ClauseIndex clause)
{
    size_t low = 0, high = stretches->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (stretches->items[middle].first <= clause)
            low = middle + 1;
        else
            high = middle;
    }
    const Stretch *last = low ? &stretches->items[low - 1] : NULL;
    return last && clause - last->first < last->count ? last : NULL;
}

uint64_t origins_line(const Origins *origins, ClauseIndex clause)
{
    const Stretch *stretch = find(&origins->lines, clause);
    return stretch ? stretch->line + (clause - stretch->first) : 0;
}

const Stretch *origins_rule(const Origins *origins, ClauseIndex clause)
{
    return find(&origins->rules, clause);
}

const Stretch *origins_source(const Origins *origins, ClauseIndex clause)
{
    const Stretch *rule = origins_rule(origins, clause),
                  *part = rule ? find(&origins->parts, clause) : NULL;
    return part ? part : rule;
}

static bool select_from(Origins *selected, Stretches *to, const Origins *origins,
                        const Stretches *from, const Words *kept, ClauseIndex offset)
{
    const Stretch *last = NULL;
    for (uint32_t i = 0; from->count && i < kept->count; i++) {
        const Stretch *found = find(from, kept->items[i]);
        selected->file = 0;
        if (found && found == last)
            to->items[to->count - 1].count++;
        else if (found &&
                 !((!found->file || origins_set_file(selected, origins_file(origins, found))) &&
                   add_text(selected, to,
                            (Stretch){.first = offset + i, .count = 1, .line = found->line},
                            origins_text(origins, found))))
            return false;
        last = found;
    }
    return true;
}

bool origins_select(Origins *selected, const Origins *origins, const Words *kept,
                    ClauseIndex offset)
{
    return select_from(selected, &selected->rules, origins, &origins->rules, kept, offset) &&
           select_from(selected, &selected->parts, origins, &origins->parts, kept, offset);
}

void origins_free(Origins *origins)
{
    memory_free(origins->lines.items);
    memory_free(origins->rules.items);
    memory_free(origins->parts.items);
    memory_free(origins->text.items);
    names_free(&origins->files);
    *origins = (Origins){0};
}
