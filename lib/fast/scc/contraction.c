#include "fast/scc/contraction.h"

#include "fast/locality/locality.h"
#include "fast/scc/build.h"
#include "fast/scc/chains.h"
#include "fast/scc/forward_backward.h"
#include "fast/scc/stripes.h"
#include "fast/scc/trim.h"
#include "fast/tarjan/tarjan_tuned.h"

enum { MOST_LEVELS = 8 };

typedef struct {
    Edges *edges; /* whose memory the level uses */
    Level level;
    ContractionOptions options;
    Components *components;
} Contraction;

/* In a local graph a search finds what it needs in the cache, and passes would gain little. */
static Locality locality(const Contraction *self)
{
    return self->options.stripe_shift
               ? locality_of((const uint32_t *)self->level.edges, self->level.count)
               : SCATTERED;
}

/* The edges go before the search takes its memory. */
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

static bool label(Contraction *self, uint32_t depth)
{
    Level *level = &self->level;
    if (depth == MOST_LEVELS || level->count < self->options.least_edges ||
        locality(self) != SCATTERED)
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
