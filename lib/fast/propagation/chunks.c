#include "fast/propagation/chunks.h"

#include "core/textbook/propagate.h"

enum {
    GROUP_SIZE = 16, /* the variables of a group */
    CHUNK_SIZE = 64, /* the clauses of a chunk */
    CLAUSES_IN_CACHE_LINE = 8,
    MOST_PASSES = 6 /* the budget, in passes over the formula; a full index costs about as much */
};

/* An item of a group's list of chunks. Entry 0 ends every list. */
typedef struct {
    uint32_t chunk, next;
} Entry;

typedef struct {
    const Formula *formula;
    Assignment *assignment;
    uint32_t *heads; /* by group: its first entry */
    ARRAY(Entry) entries;
    Words seeds;    /* the chunks that hold a unit or the empty clause */
    uint32_t round; /* a round looks through the chunks that the round before has made due */
    uint32_t *group_round, *chunk_round; /* by group and by chunk: when it was last made due */
    Words due;                           /* the chunks to look through in this round */
    int64_t budget; /* how many more clauses, literals and entries may be looked at */
} Index;

/* Lists the chunk under the literal's group, unless it is there already. The chunk's entries are
 * those from `start` on, and a list has its newest entry first, so the head tells. */
ALWAYS_INLINE void note(Index *index, Literal literal, uint32_t chunk, uint32_t start)
{
    uint32_t *head = &index->heads[variable_of(literal) / GROUP_SIZE];
    if (*head >= start)
        return;
    index->entries.items[index->entries.count] = (Entry){chunk, *head};
    *head = (uint32_t)index->entries.count++;
}

/* Lists the chunk under the group of each of its variables, and among the seeds if it is one. */
static bool note_chunk(Index *index, uint32_t chunk)
{
    const Formula *formula = index->formula;
    const uint32_t start = (uint32_t)index->entries.count;
    const ClauseIndex end = MIN(formula_size(formula), (chunk + 1) * CHUNK_SIZE);
    bool has_short = false;
    if (!ARRAY_RESERVE(&index->entries, 2 * (size_t)CHUNK_SIZE))
        return false;
    for (ClauseIndex next = chunk * CHUNK_SIZE; next < end; next++) {
        const Clause clause = formula->clauses.items[next];
        if (!UNLIKELY(clause_is_wide(clause))) {
            has_short |= clause.a == clause.b;
            note(index, clause.a, chunk, start);
            note(index, clause.b, chunk, start);
            continue;
        }
        const Literals wide = formula_clause(formula, next);
        if (!ARRAY_RESERVE(&index->entries, wide.width + 2 * (size_t)CHUNK_SIZE))
            return false;
        for (uint32_t i = 0; i < wide.width; i++)
            note(index, wide.items[i], chunk, start);
    }
    return !has_short || ARRAY_PUSH(&index->seeds, chunk);
}

/* Fixes what the chunk's clauses force. False on a conflict. */
HOT_LOOP static bool look_through(Index *index, uint32_t chunk)
{
    const Formula *formula = index->formula;
    const Clause *clauses = formula->clauses.items;
    const Value *values = index->assignment->values;
    const ClauseIndex end = MIN(formula_size(formula), (chunk + 1) * CHUNK_SIZE);
    index->budget -= CHUNK_SIZE;
    for (ClauseIndex next = chunk * CHUNK_SIZE; next < end; next++) {
        const Clause clause = clauses[next];
        if (!clause_is_wide(clause) && clause.a != clause.b &&
            !(values[variable_of(clause.a)] | values[variable_of(clause.b)]))
            continue;
        const Literals literals = formula_clause(formula, next);
        if (literals.width > 1 &&
            (is_true(values, literals.items[0]) || is_true(values, literals.items[1]) ||
             (is_unset(values, literals.items[0]) && is_unset(values, literals.items[1]))))
            continue;
        const Remainder rest = clause_remainder(literals, values);
        index->budget -= literals.width;
        if (rest.satisfied || rest.width > 1)
            continue;
        if (!rest.width)
            return false;
        assignment_push(index->assignment, rest.pair.a);
    }
    return true;
}

/* Makes each chunk of the variable's group due, once a round. */
static void wake_chunks(Index *index, Variable variable)
{
    const uint32_t group = variable / GROUP_SIZE, round = index->round;
    if (index->group_round[group] == round)
        return;
    index->group_round[group] = round;
    for (uint32_t next = index->heads[group]; next; index->budget--) {
        const Entry entry = index->entries.items[next];
        index->due.items[index->due.count] = entry.chunk;
        index->due.count += index->chunk_round[entry.chunk] != round;
        index->chunk_round[entry.chunk] = round;
        next = entry.next;
    }
}

/* Follows one seed to the end, in rounds. Taking all seeds at once would lead each round through
 * the whole formula, and out of the cache. False on a conflict or when the budget is spent. */
static bool follow_seed(Index *index, uint32_t seed)
{
    const Assignment *assignment = index->assignment;
    const Clause *clauses = index->formula->clauses.items;
    Words *due = &index->due;
    due->items[0] = seed;
    for (due->count = 1; due->count;) {
        uint32_t woken = assignment->size;
        for (size_t i = 0; i < due->count; i++) {
            for (uint32_t j = 0; i + 2 < due->count && j < CHUNK_SIZE; j += CLAUSES_IN_CACHE_LINE)
                PREFETCH(&clauses[MIN(due->items[i + 2] * CHUNK_SIZE + j,
                                      formula_size(index->formula))]);
            if (index->budget < 0 || !look_through(index, due->items[i]))
                return false;
        }
        index->round++;
        for (due->count = 0; woken < assignment->size; woken++)
            wake_chunks(index, variable_of(assignment->trail[woken]));
    }
    return true;
}

bool propagate_by_chunks(const Formula *formula, Assignment *assignment, bool *is_done)
{
    assert(!assignment->size);
    const uint32_t groups = formula->variables / GROUP_SIZE + 1,
                   chunks = (formula_size(formula) + CHUNK_SIZE - 1) / CHUNK_SIZE;
    const uint64_t size = (uint64_t)formula_size(formula) + formula->wide_literals.count;
    *is_done = false;
    if (2 * size >= UINT32_MAX) /* the entries might not fit 32-bit numbers */
        return true;
    Index index = {.formula = formula,
                   .assignment = assignment,
                   .budget = MOST_PASSES * (int64_t)(size + CHUNK_SIZE)};
    bool ok = ALLOCATE_ZEROED(index.heads, groups) && ALLOCATE_ZEROED(index.group_round, groups) &&
              ALLOCATE_ZEROED(index.chunk_round, chunks) && ARRAY_RESERVE(&index.due, chunks + 1) &&
              ARRAY_PUSH(&index.entries, (Entry){0, 0});
    for (uint32_t chunk = 0; ok && chunk < chunks; chunk++)
        ok = note_chunk(&index, chunk);
    *is_done = ok;
    for (size_t i = 0; *is_done && i < index.seeds.count; i++)
        *is_done = follow_seed(&index, index.seeds.items[i]);
    memory_free(index.seeds.items);
    if (!*is_done)
        assignment_undo(assignment, 0);
    memory_free(index.heads);
    memory_free(index.entries.items);
    memory_free(index.group_round);
    memory_free(index.chunk_round);
    memory_free(index.due.items);
    return ok;
}
