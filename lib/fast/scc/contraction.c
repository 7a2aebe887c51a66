/* Chooses how to contract each level, by a census of its degrees. contraction.h has the method. */
#include "fast/scc/contraction.h"

#include "fast/locality/locality.h"
#include "fast/scc/build.h"
#include "fast/scc/chains.h"
#include "fast/scc/forward_backward.h"
#include "fast/scc/stripes.h"
#include "fast/scc/trim.h"
#include "fast/tarjan/tarjan_tuned.h"

/* After so many contractions, Tarjan's algorithm gets the graph however large it still is. This
 * keeps the time linear, and the recursion shallow. */
enum { MOST_LEVELS = 8 };

typedef struct {
    Edges *edges; /* the caller's list, which owns the memory of the level's edges */
    Level level;  /* the graph as it is now */
    ContractionOptions options;
    Components *components; /* the result: first for the smallest level, then for each larger one */
} Contraction;

/* Is the level local? If so, a search finds what it needs in the cache, and passes over the edges
 * would gain little. */
static Locality locality(const Contraction *self)
{
    return self->options.stripe_shift
               ? locality_of((const uint32_t *)self->level.edges, self->level.count)
               : SCATTERED;
}

/* Labels the level by Tarjan's algorithm. The list of edges is freed as soon as the records are
 * built, so that it and the search's stacks never take memory at the same time. */
static bool search(Contraction *self)
{
    const bool local = locality(self) != SCATTERED;
    Records records;
    self->edges->count = self->level.count;
    bool ok = records_of_edges(&records, self->edges, self->level.vertices, self->level.threads);
    memory_free(self->edges->items);
    *self->edges = (Edges){0};
    ok = ok && tarjan_tuned(&records, local, self->components);
    records_free(&records);
    return ok;
}

/* Labels a level that `depth` contractions have led to. It contracts the level in the first way
 * that promises enough, labels the smaller level by a call of itself, and expands those labels. A
 * level goes to the search if it is small, if no giant component turns up, or if it is local. But a
 * local level with too many edges for stripes is worth a census, since its few vertices are often
 * all sources and sinks. */
static bool label(Contraction *self, uint32_t depth)
{
    Level *level = &self->level;
    if (depth == MOST_LEVELS || level->count < self->options.least_edges ||
        (locality(self) != SCATTERED && has_stripes(level)))
        return search(self);
    Census census;
    Trimming trimming = {0};
    Chains chains = {0};
    Giant giant = {0};
    bool ok = census_take(&census, level);
    if (ok && is_worth_it(level, census.ends))
        ok = trim_ends(level, &census, &trimming);
    else if (ok && census.inner > level->vertices / 3)
        ok = contract_chains(level, &census, &chains);
    else if (ok)
        ok = contract_giant(level, &census, &giant);
    census_free(&census);

    if (ok && trimming.places) {
        ok = label(self, depth + 1);
        if (ok)
            restore_ends(&trimming, self->components);
    } else if (ok && chains.next) {
        /* If no vertex went, the same step would only be chosen again: go on to the search. */
        ok = label(self, chains.links.count ? depth + 1 : MOST_LEVELS) &&
             expand_chains(&chains, self->components);
    } else if (ok) {
        ok = giant.stays ? label(self, depth + 1) && expand_giant(&giant, self->components)
                         : search(self);
    }
    memory_free(trimming.places);
    chains_free(&chains);
    memory_free(giant.stays);
    return ok;
}

/* Stripes leave so little that the search takes it without more contraction. */
static bool label_stripes(Contraction *self)
{
    Stripes stripes;
    const bool ok =
        contract_stripes(&self->level, self->options.stripe_shift, &stripes) && search(self);
    if (ok)
        expand_stripes(&stripes, self->components);
    memory_free(stripes.states);
    return ok;
}

bool components_by_contraction(Edges *edges, uint32_t vertices, ContractionOptions options,
                               Components *components)
{
    assert(options.least_edges > 0 && records_fit(vertices, edges->count));
    Contraction self = {
        edges, {edges->items, edges->count, vertices, options.threads}, options, components};
    *components = (Components){0};
    const bool ok = edges->count >= options.least_edges && locality(&self) == LOCAL_IN_ORDER &&
                            has_stripes(&self.level)
                        ? label_stripes(&self)
                        : label(&self, 0);
    memory_free(edges->items);
    *edges = (Edges){0};
    return ok;
}
