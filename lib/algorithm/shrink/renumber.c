#include "algorithm/shrink/renumber.h"

#include "base/halves.h"

typedef struct {
    Edges *edges;
    Slice *slices[2];
    const Numbering *numbering;
} Job;

HOT_LOOP static void mark(void *context, uint32_t half)
{
    const Job *job = context;
    const Edge *edges = job->edges->items;
    Slice *slices = job->slices[half];
    for (size_t i = half_start(job->edges->count, half),
                end = half_start(job->edges->count, half + 1);
         i < end; i++) {
        const Edge edge = edges[i];
        slices[edge.from / 32].marks |= UINT32_C(1) << edge.from % 32;
        slices[edge.to / 32].marks |= UINT32_C(1) << edge.to % 32;
    }
}

HOT_LOOP static void rank(void *context, uint32_t half)
{
    const Job *job = context;
    const Slice *slices = job->slices[0];
    const uint32_t count = job->numbering->count, least = job->numbering->keys[0];
    Edge *edge = job->edges->items + half_start(job->edges->count, half);
    const Edge *const end = job->edges->items + half_start(job->edges->count, half + 1);
    if (job->numbering->keys[count - 1] - least == count - 1)
        for (; least && edge < end; edge++)
            *edge = (Edge){edge->from - least, edge->to - least};
    else
        for (; edge < end; edge++)
            *edge = (Edge){rank_of(slices, edge->from), rank_of(slices, edge->to)};
}

bool renumber_edges(Numbering *numbering, Edges *edges, uint32_t largest, uint32_t threads)
{
    const size_t words = bitmap_words(largest);
    if (words > edges->count)
        return numbering_build(numbering, (uint32_t *)edges->items, 2 * edges->count);
    Job job = {.edges = edges, .numbering = numbering};
    threads = threads_for(edges->count, threads);
    if (!ALLOCATE_ZEROED(job.slices[0], 2 * words))
        return false;
    job.slices[1] = job.slices[0] + words;
    run_halves(threads, mark, &job);
    for (size_t i = 0; i < words; i++)
        job.slices[0][i].marks |= job.slices[1][i].marks;
    const bool ok = numbering_of_slices(numbering, job.slices[0], words);
    if (ok)
        run_halves(threads, rank, &job);
    memory_free(job.slices[0]);
    return ok;
}
