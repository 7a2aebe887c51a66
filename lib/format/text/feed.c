/* Two threads share a ring of blocks: the caller's thread, and a helper. The caller's thread does
 * all the reading and takes the blocks in order, so nothing that a reader sees depends on the
 * helper, and the helper never waits for input. The helper prepares the oldest block that no thread
 * has claimed. The caller's thread does the same while the block that it needs is not ready. */
#include "format/text/feed.h"
#include "core/base/halves.h"

#include <pthread.h>

enum {
    RING_SIZE = 7,          /* blocks that can be read ahead */
    SHARE_AFTER = 256 << 10 /* bytes; shorter input is not worth a thread */
};

struct Ring {
    pthread_t helper;
    pthread_mutex_t lock; /* guards `filled`, `claimed`, `closing` and each block's `ready` */
    pthread_cond_t changed;
    uint64_t taken;   /* how many blocks have been handed to the reader */
    uint64_t claimed; /* how many blocks a thread has begun to prepare */
    uint64_t filled;  /* how many blocks have been read */
    bool ended;       /* the source has no more text */
    bool closing;     /* the helper is to stop */
    Block blocks[RING_SIZE];
};

/* With the lock held: prepares an unclaimed block, or else waits until the ring changes. */
static void work_or_wait(Ring *ring)
{
    if (ring->claimed == ring->filled) {
        pthread_cond_wait(&ring->changed, &ring->lock);
        return;
    }
    Block *block = &ring->blocks[ring->claimed++ % RING_SIZE];
    pthread_mutex_unlock(&ring->lock);
    block_prepare(block);
    pthread_mutex_lock(&ring->lock);
    block->ready = true;
    pthread_cond_signal(&ring->changed);
}

static void *help(void *argument)
{
    Ring *ring = argument;
    pthread_mutex_lock(&ring->lock);
    while (!ring->closing)
        work_or_wait(ring);
    pthread_mutex_unlock(&ring->lock);
    return NULL;
}

/* If there is no memory or no thread to be had, the caller goes on alone. */
static void start_sharing(Feed *feed)
{
    Ring *ring;
    feed->may_share = false;
    if (!ALLOCATE_ZEROED(ring, 1))
        return;
    if (pthread_mutex_init(&ring->lock, NULL) == 0 &&
        pthread_cond_init(&ring->changed, NULL) == 0 && start_helper(&ring->helper, help, ring))
        feed->ring = ring;
    else
        memory_free(ring);
}

static bool fill(Feed *feed, Block *block)
{
    block->ready = false;
    if (!block_expect(block, feed->shape, &feed->clauses) || !block_fill(block, &feed->cutter))
        return false;
    feed->bytes += block->length;
    return true;
}

static bool next_shared(Feed *feed, Block **next)
{
    Ring *ring = feed->ring;
    while (!ring->ended && ring->filled - ring->taken < RING_SIZE) {
        Block *block = &ring->blocks[ring->filled % RING_SIZE];
        if (!fill(feed, block))
            return false;
        ring->ended = block->length == 0;
        pthread_mutex_lock(&ring->lock);
        ring->filled += !ring->ended;
        pthread_mutex_unlock(&ring->lock);
        pthread_cond_signal(&ring->changed);
    }
    assert(ring->filled - ring->taken <= RING_SIZE);
    if (ring->taken == ring->filled)
        return true;
    *next = &ring->blocks[ring->taken++ % RING_SIZE];
    pthread_mutex_lock(&ring->lock);
    while (!(*next)->ready)
        work_or_wait(ring);
    pthread_mutex_unlock(&ring->lock);
    return true;
}

bool feed_next(Feed *feed, Block **block)
{
    *block = NULL;
    if (feed->may_share && !feed->keeps_step && feed->bytes >= SHARE_AFTER)
        start_sharing(feed);
    if (feed->ring)
        return next_shared(feed, block);

    if (!feed->single) {
        if (!ALLOCATE(feed->single, 1))
            return false;
        feed->single->asides = NULL;
    }
    if (!fill(feed, feed->single))
        return false;
    if (feed->single->length) {
        block_prepare(feed->single);
        *block = feed->single;
    }
    return true;
}

void feed_free(Feed *feed)
{
    Ring *ring = feed->ring;
    if (ring) {
        pthread_mutex_lock(&ring->lock);
        ring->closing = true;
        pthread_cond_signal(&ring->changed);
        pthread_mutex_unlock(&ring->lock);
        pthread_join(ring->helper, NULL);
        pthread_cond_destroy(&ring->changed);
        pthread_mutex_destroy(&ring->lock);
        for (size_t i = 0; i < RING_SIZE; i++)
            memory_free(ring->blocks[i].asides);
    }
    if (feed->single)
        memory_free(feed->single->asides);
    memory_free(ring);
    memory_free(feed->single);
    memory_free(feed->cutter.carry.items);
    *feed = (Feed){0};
}
