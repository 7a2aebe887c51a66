#include "question/count/parts.h"

bool splitter_init(Splitter *splitter, const Space *space)
{
    const Variable count = space->assignment->variables;
    *splitter = (Splitter){.space = space};
    if (!ALLOCATE(splitter->variables, count) || !ALLOCATE(splitter->scratch, count) ||
        !ALLOCATE_ZEROED(splitter->stamps, count + 1) ||
        !ALLOCATE_ZEROED(splitter->ranks, count + 1))
        return false;
    for (Variable variable = 1; variable <= count; variable++)
        splitter->variables[variable - 1] = variable;
    return true;
}

void splitter_free(Splitter *splitter)
{
    memory_free(splitter->variables);
    memory_free(splitter->scratch);
    memory_free(splitter->stamps);
    memory_free(splitter->ranks);
    memory_free(splitter->parts.items);
    memory_free(splitter->key.items);
}

/* How many open literals the literals from `first` to `last` imply. */
static uint32_t open_degree(const Space *space, Literal first, Literal last)
{
    uint32_t degree = 0;
    for (uint32_t i = space->graph.first[first]; i < space->graph.first[last + 1]; i++)
        degree += is_unset(space->assignment->values, space->graph.targets[i]);
    return degree;
}

typedef struct {
    uint32_t start, end;
} EdgeRange;

/* A variable's two literals are neighbours in the graph, so their edges are one range. */
static EdgeRange edges_of(const Graph *graph, Variable variable)
{
    return (EdgeRange){graph->first[literal_of(variable, false)],
                       graph->first[literal_of(variable, true) + 1]};
}

static void fix_hidden_pure(const Splitter *splitter, Part whole)
{
    const Space *space = splitter->space;
    for (uint32_t i = whole.start; i < whole.end; i++) {
        const Variable variable = splitter->variables[i];
        for (Literal literal = 2 * variable;
             !space->shown[variable] && variable_of(literal) == variable; literal++)
            if (is_unset(space->assignment->values, literal) &&
                !open_degree(space, literal, literal))
                assignment_push(space->assignment, literal);
    }
}

/* Grows the part in `scratch` from its one variable, and tells how many of them are shown. */
static uint32_t gather(Splitter *splitter, Part *part)
{
    const Space *space = splitter->space;
    uint32_t shown = 0;
    for (uint32_t next = part->start; next < part->end; next++) {
        const EdgeRange edges = edges_of(&space->graph, splitter->scratch[next]);
        shown += space->shown[splitter->scratch[next]];
        for (uint32_t i = edges.start; i < edges.end; i++) {
            const Variable neighbour = variable_of(space->graph.targets[i]);
            if (space->assignment->values[neighbour] == VALUE_UNSET &&
                splitter->stamps[neighbour] != splitter->now) {
                splitter->stamps[neighbour] = splitter->now;
                splitter->scratch[part->end++] = neighbour;
            }
        }
    }
    return shown;
}

bool splitter_split(Splitter *splitter, Part whole, uint32_t *alone)
{
    fix_hidden_pure(splitter, whole);
    splitter->now++;
    *alone = 0;
    for (uint32_t i = whole.start, filled = whole.start; i < whole.end; i++) {
        const Variable variable = splitter->variables[i];
        if (splitter->stamps[variable] == splitter->now)
            continue;
        splitter->stamps[variable] = splitter->now;
        splitter->scratch[filled] = variable;
        Part part = {filled, filled + 1};
        const uint32_t shown = splitter->space->assignment->values[variable] == VALUE_UNSET
                                   ? gather(splitter, &part)
                                   : 0;
        filled = part.end;
        *alone += shown == 1;
        if (shown > 1 && !ARRAY_PUSH(&splitter->parts, part))
            return false;
    }
    memcpy(splitter->variables + whole.start, splitter->scratch + whole.start,
           (whole.end - whole.start) * sizeof(Variable));
    return true;
}

Variable splitter_choose(const Splitter *splitter, Part part)
{
    Variable best = 0;
    uint32_t best_degree = 0;
    for (uint32_t i = part.start; i < part.end; i++) {
        const Variable variable = splitter->variables[i];
        if (!splitter->space->shown[variable] || splitter->ranks[variable] < splitter->ranks[best])
            continue;
        const uint32_t degree =
            open_degree(splitter->space, literal_of(variable, false), literal_of(variable, true));
        if (splitter->ranks[variable] > splitter->ranks[best] || degree > best_degree ||
            (degree == best_degree && variable < best)) {
            best = variable;
            best_degree = degree;
        }
    }
    assert(best);
    return best;
}

/* A part is also all that its least variable reaches without crossing its border, which for a
 * large part is far shorter to write down. A 0 at the start tells the two kinds of key apart. */
bool splitter_key(Splitter *splitter, Part part, Span *key)
{
    const Space *space = splitter->space;
    const uint32_t size = part.end - part.start;
    Words *words = &splitter->key;
    Variable least = MAX_VARIABLE;
    splitter->now++;
    words->count = 0;
    if (!ARRAY_PUSH(words, 0))
        return false;
    for (uint32_t i = part.start; i < part.end && words->count < size; i++) {
        const EdgeRange edges = edges_of(&space->graph, splitter->variables[i]);
        least = MIN(least, splitter->variables[i]);
        for (uint32_t edge = edges.start; edge < edges.end; edge++) {
            const Variable neighbour = variable_of(space->graph.targets[edge]);
            if (space->assignment->values[neighbour] == VALUE_UNSET ||
                splitter->stamps[neighbour] == splitter->now)
                continue;
            splitter->stamps[neighbour] = splitter->now;
            if (!ARRAY_PUSH(words, neighbour))
                return false;
        }
    }
    const bool by_border = words->count < size;
    words->count *= by_border;
    if (!by_border && !ARRAY_APPEND(words, splitter->variables + part.start, size))
        return false;
    words_sort_unique(words);
    if (by_border && !ARRAY_PUSH(words, least))
        return false;
    *key = (Span){(const char *)words->items, words->count * sizeof(uint32_t)};
    return true;
}
