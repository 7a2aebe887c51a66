/* Breadth-first search from both ends, which in an implication graph takes only one search.
 *
 * The graph is its own mirror image: with a -> b it has not b -> not a. So a search from x need
 * only go half way. As soon as it has met some y and also not y, the path to y and the mirror image
 * of the path to not y make a path from x to not x. */
#include "tools/explain/paths.h"

typedef struct {
    Literal literal;
    uint32_t parent; /* the place in the queue of the literal that led here */
    uint32_t depth;  /* edges from the start */
} Visit;

typedef struct {
    const Graph *graph;
    const Component *components; /* by literal; if not NULL, a search stays within one component */
    Visit *queue;
    uint32_t size; /* of the queue */
    /* By literal: its place in the queue. An entry counts only if the queue has the literal at that
     * place, so nothing need be cleared between searches. */
    uint32_t *places;
    uint32_t near, far; /* the places of y and not y on the best path that a search has found */
    uint64_t work;      /* edges followed since this was last set to 0 */
    bool cut_short;     /* some search was cut off or left out for lack of time */
} Searcher;

#define NO_PATH UINT32_MAX

static bool searcher_init(Searcher *searcher, const Graph *graph, const Component *components)
{
    *searcher = (Searcher){.graph = graph, .components = components};
    return ALLOCATE(searcher->queue, graph->vertices) &&
           ALLOCATE_ZEROED(searcher->places, graph->vertices);
}

static void searcher_free(Searcher *searcher)
{
    memory_free(searcher->queue);
    memory_free(searcher->places);
}

static bool is_visited(const Searcher *searcher, Literal literal)
{
    const uint32_t place = searcher->places[literal];
    return place < searcher->size && searcher->queue[place].literal == literal;
}

/* Puts a literal into the queue. If its negation is there already, the two complete a path from the
 * start to the start's negation, and this returns the length of that path. Otherwise NO_PATH. */
static uint32_t visit(Searcher *searcher, Visit next)
{
    searcher->places[next.literal] = searcher->size;
    searcher->queue[searcher->size++] = next;
    if (!is_visited(searcher, negation(next.literal)))
        return NO_PATH;
    return next.depth + searcher->queue[searcher->places[negation(next.literal)]].depth;
}

/* Returns the length of a shortest path from `start` to its negation, or NO_PATH if none is shorter
 * than `bound`. After `allowance` edges it stops, and returns the best that it has found so far. */
static uint32_t search(Searcher *searcher, Literal start, uint32_t bound, uint64_t allowance)
{
    const Graph *graph = searcher->graph;
    const Component *of = searcher->components;
    uint32_t best = NO_PATH;
    searcher->size = 0;
    visit(searcher, (Visit){start, 0, 0});
    for (uint32_t next = 0; next < searcher->size; next++) {
        const Visit from = searcher->queue[next];
        if (2 * (uint64_t)from.depth + 1 >= MIN(best, bound))
            break;
        for (uint32_t edge = graph->first[from.literal]; edge < graph->first[from.literal + 1];
             edge++) {
            const Literal target = graph->targets[edge];
            searcher->work++;
            if (allowance-- == 0) {
                searcher->cut_short = true;
                return best;
            }
            if ((of && of[target] != of[start]) || is_visited(searcher, target))
                continue;
            const uint32_t length = visit(searcher, (Visit){target, next, from.depth + 1});
            if (length < MIN(best, bound)) {
                best = length;
                searcher->near = searcher->places[negation(target)];
                searcher->far = searcher->places[target];
            }
        }
    }
    return best;
}

/* Appends the path that the last search found. */
static bool trace_back(const Searcher *searcher, Words *path)
{
    const Visit *queue = searcher->queue;
    const uint32_t middle = queue[searcher->near].depth,
                   length = middle + queue[searcher->far].depth;
    assert(queue[searcher->near].literal == negation(queue[searcher->far].literal));
    if (!ARRAY_RESERVE(path, (size_t)length + 1))
        return false;
    Literal *literals = path->items + path->count;
    path->count += (size_t)length + 1;
    for (uint32_t place = searcher->near, i = middle + 1; i-- > 0; place = queue[place].parent)
        literals[i] = queue[place].literal;
    for (uint32_t place = searcher->far, i = middle; i <= length; place = queue[place].parent)
        literals[i++] = negation(queue[place].literal);
    return true;
}

bool find_failure(const Graph *graph, Literal literal, Words *path)
{
    Searcher searcher;
    const bool ok =
        searcher_init(&searcher, graph, NULL) &&
        (search(&searcher, literal, NO_PATH, UINT64_MAX) == NO_PATH || trace_back(&searcher, path));
    searcher_free(&searcher);
    return ok;
}

/* The search for the variable whose two literals lie on the shortest cycle. */
typedef struct {
    Searcher searcher;
    Words *best;      /* the shortest cycle so far */
    Words trial;      /* the cycle that is being put together */
    Words candidates; /* the positive literals that are worth a search */
    Literal limit;    /* a cycle has to start below this literal */
} Contest;

/* Looks for a path to the literal's negation and for one back, and keeps the two if they make a
 * shorter cycle than the best so far. */
static bool try_literal(Contest *contest, Literal literal, uint64_t allowance)
{
    Searcher *searcher = &contest->searcher;
    const uint32_t bound = contest->best->count ? (uint32_t)contest->best->count - 1 : NO_PATH;
    const uint32_t there = search(searcher, literal, bound - 1, allowance);
    if (there == NO_PATH)
        return true;
    contest->trial.count = 0;
    if (!trace_back(searcher, &contest->trial))
        return false;
    if (search(searcher, negation(literal), bound - there, allowance) == NO_PATH)
        return true;
    contest->trial.count--;
    if (!trace_back(searcher, &contest->trial))
        return false;
    const Words beaten = *contest->best;
    *contest->best = contest->trial;
    contest->trial = beaten;
    return true;
}

/* If both of a variable's literals have one edge, a cycle through them is no longer when it is
 * started from the next variable. So only forks and units are worth a search, unless the next
 * variable may be past the limit. */
static bool is_candidate(const Contest *contest, Literal literal)
{
    const Graph *graph = contest->searcher.graph;
    const Component *of = contest->searcher.components;
    if (literal >= contest->limit || of[literal] != of[negation(literal)])
        return false;
    if (contest->limit < graph->vertices)
        return true;
    const uint32_t first = graph->first[literal], edges = graph->first[literal + 2] - first;
    return edges != 2 || graph->targets[first] == negation(literal) ||
           graph->targets[first + 1] == literal;
}

/* Lists the candidates, and gives a full search to the first one of each component. */
static bool try_each_component(Contest *contest, const Components *components)
{
    bool *tried;
    bool ok = ALLOCATE_ZEROED(tried, (size_t)components->count + 1);
    for (Literal literal = 0; ok && literal < contest->searcher.graph->vertices; literal += 2) {
        if (!is_candidate(contest, literal))
            continue;
        ok = ARRAY_PUSH(&contest->candidates, literal) &&
             (tried[components->of[literal]] || try_literal(contest, literal, UINT64_MAX));
        tried[components->of[literal]] = true;
    }
    memory_free(tried);
    return ok;
}

static bool try_list(Contest *contest, const Words *literals, uint64_t allowance, uint64_t budget)
{
    Searcher *searcher = &contest->searcher;
    searcher->work = 0;
    for (size_t i = 0; i < literals->count; i++) {
        const Literal literal = literal_of(variable_of(literals->items[i]), false);
        if (searcher->work > budget) {
            searcher->cut_short = true;
            break;
        }
        if (is_candidate(contest, literal) && !try_literal(contest, literal, allowance))
            return false;
    }
    return true;
}

/* Every candidate first gets a search of a few edges, which finds the tiny cycles. Then come rounds
 * of ever longer searches, each within a budget, until a round has cut no search short. A round
 * starts with the variables on the best cycle so far, as that may wind through a shorter one. */
bool find_contradiction_cycle(const Graph *graph, const Components *components, Literal limit,
                              Words *cycle)
{
    enum { GLANCE = 24 };
    static const uint64_t looks[] = {1 << 9, 1 << 14, UINT64_MAX};
    const uint64_t budget = graph_edge_count(graph) / 4 + 4000000;
    Contest contest = {.best = cycle, .limit = limit};
    Words on_best = {0};
    bool ok = searcher_init(&contest.searcher, graph, components->of) &&
              try_each_component(&contest, components);
    if (ok && !cycle->count && limit < graph->vertices) {
        contest.limit = graph->vertices;
        ok = try_each_component(&contest, components);
    }
    ok = ok && try_list(&contest, &contest.candidates, GLANCE, UINT64_MAX);
    for (size_t i = 0; ok && i < COUNT_OF(looks) && contest.searcher.cut_short; i++) {
        on_best.count = 0;
        ok = ARRAY_APPEND(&on_best, cycle->items, cycle->count) &&
             try_list(&contest, &on_best, looks[i], budget / 4);
        contest.searcher.cut_short = false;
        ok = ok && try_list(&contest, &contest.candidates, looks[i], budget);
    }
    searcher_free(&contest.searcher);
    memory_free(contest.trial.items);
    memory_free(contest.candidates.items);
    memory_free(on_best.items);
    return ok;
}
