/* Dense numbers for sparse keys, so that memory follows how many variables or vertices there
 * are, and not what they are called. The order of the keys is kept. */
#ifndef DATA_NUMBERING_H
#define DATA_NUMBERING_H

#include "core/base/halves.h"
#include "core/data/bits.h"

/* All zero stands for keys that were left as they are. */
typedef struct {
    uint32_t *keys; /* ascending: keys[i] was given the number i */
    uint32_t count;
} Numbering;

/* Replaces each key by its rank among the distinct keys. Linear time, and no hashing, unless
 * the keys are both sparse and clustered: then a binary search each. */
bool numbering_build(Numbering *numbering, uint32_t *keys, size_t count);

/* The same for keys of which none is above `bound`, perhaps on two threads. */
bool numbering_build_up_to(Numbering *numbering, uint32_t *keys, size_t count, uint32_t bound,
                           HalvesRunner *runner);

static inline uint32_t numbering_key(const Numbering *numbering, uint32_t number)
{
    AUDIT(!numbering->keys || number < numbering->count);
    return numbering->keys ? numbering->keys[number] : number;
}

/* The number of a key, or UINT32_MAX if it has none. Logarithmic time. */
uint32_t numbering_find(const Numbering *numbering, uint32_t key);

void numbering_free(Numbering *numbering);

#endif
