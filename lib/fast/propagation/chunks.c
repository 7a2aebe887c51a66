#include "fast/propagation/chunks.h"

#include "core/base/halves.h"
#include "core/data/bits.h"
#include "core/textbook/propagate.h"

enum {
    GROUP_SIZE = 32, /* the literals of a group, which are the bits of one Bitmap */
    CHUNK_SIZE = 32, /* the clauses of a chunk */
    MOST_PASSES = 6  /* the budget, in passes over the formula; a full index costs about as much */
};

/* An item of a group's list of chunks. Entry 0 ends every list. */
typedef struct {
    Bitmap literals; /* those of the group that the chunk holds */
    uint32_t chunk, next;
} Entry;

/* The lists for one half of the chunks (core/base/halves.h). */
typedef struct {
    uint32_t *heads; /* by group: its first entry */
    ARRAY(Entry) entries;
    Words seeds;   /* the chunks that hold a unit or the empty clause */
    bool ok;       /* false if memory ran out */
    bool is_whole; /* false if the lists were given up, because they grew too long */
} Lists;

typedef struct {
    const Formula *formula;
    Assignment *assignment;
    uint32_t chunks;
    Lists lists[2];
    Words due;      /* the chunks that are to be looked through */
    bool *is_due;   /* by chunk: is it among those? */
    int64_t budget; /* how many more clauses and literals may be looked at */
    bool has_conflict;
} Index;

/* Adds a literal to `held`, which has by group the literals of the chunk at hand. If it is the
 * first of its group, the entry at `end` is begun with the group's number. Returns the new end of
 * the entries. Whether a literal is the first could not be predicted, so there is no branch on
 * that. */
ALWAYS_INLINE Entry *note(Bitmap *held, Literal literal, Entry *end)
{
    const Bitmap before = held[literal / GROUP_SIZE];
    add_bit(held, literal, 1);
    end->next = literal / GROUP_SIZE;
    return end + !before;
}

/* Lists the chunk under the group of each of its literals, and among the seeds if it is one. `held`
 * is all zero before and after. */
ALWAYS_INLINE bool note_chunk(Lists *lists, Bitmap *held, const Formula *formula, uint32_t chunk)
{
    const Clause *clauses = formula->clauses.items;
    const ClauseIndex stop = MIN(formula_size(formula), (chunk + 1) * CHUNK_SIZE);
    const size_t start = lists->entries.count;
    bool has_short = false;
    if (!ARRAY_RESERVE(&lists->entries, 2 * (size_t)CHUNK_SIZE))
        return false;
    Entry *end = lists->entries.items + start;
    for (ClauseIndex next = chunk * CHUNK_SIZE; next < stop; next++) {
        const Clause clause = clauses[next];
        if (!UNLIKELY(clause_is_wide(clause))) {
            has_short |= clause.a == clause.b;
            end = note(held, clause.b, note(held, clause.a, end));
            continue;
        }
        const Literals wide = formula_clause(formula, next);
        lists->entries.count = (size_t)(end - lists->entries.items);
        if (!ARRAY_RESERVE(&lists->entries, wide.width + 2 * (size_t)CHUNK_SIZE))
            return false;
        end = lists->entries.items + lists->entries.count;
        for (uint32_t i = 0; i < wide.width; i++)
            end = note(held, wide.items[i], end);
    }
    lists->entries.count = (size_t)(end - lists->entries.items);
    for (size_t i = start; i < lists->entries.count; i++) {
        const uint32_t group = lists->entries.items[i].next;
        lists->entries.items[i] = (Entry){held[group], chunk, lists->heads[group]};
        lists->heads[group] = (uint32_t)i;
        held[group] = 0;
    }
    return !has_short || ARRAY_PUSH(&lists->seeds, chunk);
}

/* Builds the lists of one half. Once they have an entry for every other literal, they would save
 * nothing over a full index. They are built in a variable of this thread's own, since the two
 * halves of `index->lists` share a line of the cache. */
HOT_LOOP static void note_half(void *context, uint32_t half)
{
    Index *index = context;
    const Formula *formula = index->formula;
    const size_t most = (formula->clauses.count + formula->wide_literals.count) / 2 +
                        2 * (size_t)CHUNK_SIZE,
                 end = half_start(index->chunks, half + 1);
    const size_t groups = bitmap_words(literal_limit(formula->variables));
    Lists lists = {0};
    Bitmap *held;
    lists.ok = ALLOCATE_ZEROED(held, groups) && ALLOCATE_ZEROED(lists.heads, groups) &&
               ARRAY_PUSH(&lists.entries, (Entry){0});
    size_t chunk = half_start(index->chunks, half);
    while (lists.ok && chunk < end && lists.entries.count <= most)
        lists.ok = note_chunk(&lists, held, formula, (uint32_t)chunk++);
    memory_free(held);
    lists.is_whole = lists.ok && chunk == end;
    index->lists[half] = lists;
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

/* Makes each chunk due that holds a literal which has become false. An entry is visited at most
 * once for each variable of its group, so all calls together take linear time. */
static void wake_chunks(Index *index, const Lists *lists, Literal literal)
{
    for (uint32_t next = lists->heads[literal / GROUP_SIZE]; next;) {
        const Entry entry = lists->entries.items[next];
        if (entry.literals >> literal % GROUP_SIZE & 1 && !index->is_due[entry.chunk]) {
            index->is_due[entry.chunk] = true;
            index->due.items[index->due.count++] = entry.chunk;
            PREFETCH(&index->formula->clauses.items[entry.chunk * CHUNK_SIZE]);
        }
        next = entry.next;
    }
}

/* Follows one seed to the end, in rounds. Taking all seeds at once would lead each round through
 * the whole formula, and out of the cache. False on a conflict or when the budget is spent. */
static bool follow_seed(Index *index, uint32_t seed)
{
    const Assignment *assignment = index->assignment;
    Words *due = &index->due;
    due->items[0] = seed;
    for (due->count = 1; due->count;) {
        uint32_t woken = assignment->size;
        for (size_t i = 0; i < due->count; i++) {
            index->is_due[due->items[i]] = false;
            index->has_conflict = !look_through(index, due->items[i]);
            if (index->has_conflict || index->budget < 0)
                return false;
        }
        for (due->count = 0; woken < assignment->size; woken++)
            for (uint32_t half = 0; half < 2; half++)
                wake_chunks(index, &index->lists[half], negation(assignment->trail[woken]));
    }
    return true;
}

bool propagate_by_chunks(const Formula *formula, Assignment *assignment, uint32_t threads,
                         ChunksOutcome *outcome)
{
    assert(!assignment->size);
    const uint64_t size = (uint64_t)formula_size(formula) + formula->wide_literals.count;
    *outcome = CHUNKS_GAVE_UP;
    if (2 * size >= UINT32_MAX) /* the entries might not fit 32-bit numbers */
        return true;
    Index index = {.formula = formula,
                   .assignment = assignment,
                   .chunks = (formula_size(formula) + CHUNK_SIZE - 1) / CHUNK_SIZE,
                   .budget = MOST_PASSES * (int64_t)(size + CHUNK_SIZE)};
    runner_for(formula_size(formula), threads)(note_half, &index);
    const bool ok = index.lists[0].ok && index.lists[1].ok &&
                    ALLOCATE_ZEROED(index.is_due, index.chunks) &&
                    ARRAY_RESERVE(&index.due, index.chunks);
    bool is_done = ok && index.lists[0].is_whole && index.lists[1].is_whole;
    for (uint32_t half = 0; half < 2; half++)
        for (size_t i = 0; is_done && i < index.lists[half].seeds.count; i++)
            is_done = follow_seed(&index, index.lists[half].seeds.items[i]);
    *outcome = is_done ? CHUNKS_DONE : index.has_conflict ? CHUNKS_CONFLICT : CHUNKS_GAVE_UP;
    if (!is_done)
        assignment_undo(assignment, 0);
    for (uint32_t half = 0; half < 2; half++) {
        memory_free(index.lists[half].heads);
        memory_free(index.lists[half].entries.items);
        memory_free(index.lists[half].seeds.items);
    }
    memory_free(index.is_due);
    memory_free(index.due.items);
    return ok;
}
