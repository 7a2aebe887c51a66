#include "data/origins.h"

bool origins_add_lines(Origins *origins, ClauseIndex first, uint32_t count, uint64_t line)
{
    Stretch *last = origins->lines.count ? &origins->lines.items[origins->lines.count - 1] : NULL;
    assert(!last || last->first + last->count == first);
    if (!last || last->line + last->count != line)
        return ARRAY_PUSH(&origins->lines, (Stretch){.first = first, .count = count, .line = line});
    last->count += count;
    return true;
}

bool origins_add_rule(Origins *origins, ClauseIndex first, uint32_t count, uint64_t line, Span text)
{
    assert(!origins->rules.count || origins->rules.items[origins->rules.count - 1].first <= first);
    const Stretch rule = {first, count, line, origins->text.count, text.length};
    return ARRAY_APPEND(&origins->text, text.text, text.length) &&
           ARRAY_PUSH(&origins->rules, rule);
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

bool origins_select(Origins *selected, const Origins *origins, const Words *kept,
                    ClauseIndex offset)
{
    const Stretch *last = NULL;
    for (uint32_t i = 0; i < kept->count; i++) {
        const Stretch *rule = origins_rule(origins, kept->items[i]);
        if (rule && rule == last)
            selected->rules.items[selected->rules.count - 1].count++;
        else if (rule && !origins_add_rule(selected, offset + i, 1, rule->line,
                                           origins_text(origins, rule)))
            return false;
        last = rule;
    }
    return true;
}

void origins_free(Origins *origins)
{
    memory_free(origins->lines.items);
    memory_free(origins->rules.items);
    memory_free(origins->text.items);
    *origins = (Origins){0};
}
