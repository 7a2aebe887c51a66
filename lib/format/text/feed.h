/* Prepared blocks, in order. On long input a second thread helps to prepare them. */
#ifndef TEXT_FEED_H
#define TEXT_FEED_H

#include "format/text/block.h"

typedef struct Ring Ring;

/* All zero but for the cutter's source and `may_share`. */
typedef struct {
    Cutter cutter;
    bool may_share;  /* a second thread may help to prepare the blocks */
    bool keeps_step; /* for now, nothing is to be read before it is asked for */
    LineShape shape; /* for the blocks that are read from now on */
    uint64_t bytes;  /* read so far */
    Block *single;   /* the one block, while the caller works alone */
    Ring *ring;      /* the blocks that are shared with the helper, once there is one */
} Feed;

/* The next block, valid until the next call; NULL at the end. */
bool feed_next(Feed *feed, Block **block);

void feed_free(Feed *feed);

#endif
