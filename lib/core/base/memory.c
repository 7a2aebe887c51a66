/* On Linux, large blocks get mappings of their own, in huge pages. The algorithms jump about in
 * arrays of many megabytes, and with small pages the page faults and TLB misses cost more than the
 * work does. Such a block also grows without being copied. All other blocks come from malloc. */
#define _GNU_SOURCE
#include "core/base/memory.h"

#include <stdlib.h>
#include <sys/mman.h>

/* Stands before every block, and keeps it as well aligned as malloc would. */
typedef struct {
    _Alignas(max_align_t) size_t bytes; /* the size of the block, with this header */
    bool mapped;                        /* did it come from mmap, and not from malloc? */
} Header;

enum { SMALL_BLOCK_LIMIT = 1 << 20 }; /* a block of fewer bytes is small */

/* The sanitizers watch only what comes from malloc. */
#if defined(USE_LINUX) && !defined(TWOSAT_SANITIZE)

/* A block of at least LARGE_BLOCK bytes is mapped, and takes a whole number of huge pages. */
enum { HUGE_PAGE = 2 << 20, LARGE_BLOCK = SMALL_BLOCK_LIMIT };

/* Grows the mapping `old`, or makes a new one; the new part is zero. */
static Header *map(Header *old, size_t bytes)
{
    bytes = (bytes + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
    Header *header =
        old ? mremap(old, old->bytes, bytes, MREMAP_MAYMOVE)
            : mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (header == MAP_FAILED)
        return NULL;
    madvise(header, bytes, MADV_HUGEPAGE); /* the block works without huge pages too */
    *header = (Header){bytes, true};
    return header;
}

#else

#define LARGE_BLOCK SIZE_MAX

static Header *map(Header *old, size_t bytes)
{
    (void)old, (void)bytes;
    return NULL;
}

#endif

/* Resizes a block to `count` items of `size` bytes, or makes a new one if `block` is NULL. Only a
 * new block can be zeroed. A block that was once mapped stays mapped. */
static void *obtain(void *block, size_t count, size_t size, bool zeroed)
{
    if (size && count > SIZE_MAX / 2 / size)
        return NULL;
    const size_t bytes = sizeof(Header) + count * size;
    Header *old = block ? (Header *)block - 1 : NULL, *header;
    assert(!old || !zeroed);

    if (old && old->mapped) {
        header = map(old, bytes);
    } else if (bytes >= LARGE_BLOCK) {
        header = map(NULL, bytes);
        if (header && old) {
            memcpy(header + 1, block, old->bytes - sizeof *old);
            free(old);
        }
    } else {
        /* calloc may leave pages untouched, which saves memory in a large block. But a page that is
         * read before it is written faults twice, and the second fault interrupts the program's
         * other threads. So a small block gets its zeros at once. */
        const bool is_lazy = zeroed && bytes >= SMALL_BLOCK_LIMIT;
        header = is_lazy ? calloc(1, bytes) : realloc(old, bytes);
        if (header && zeroed && !is_lazy)
            memset(header + 1, 0, count * size);
        if (header)
            *header = (Header){bytes, false};
    }
    return header ? header + 1 : NULL;
}

void *memory_allocate(size_t count, size_t size)
{
    return obtain(NULL, count, size, false);
}

void *memory_zeroed(size_t count, size_t size)
{
    return obtain(NULL, count, size, true);
}

void memory_free(void *block)
{
    if (!block)
        return;
    Header *header = (Header *)block - 1;
    if (header->mapped)
        munmap(header, header->bytes);
    else
        free(header);
}

bool array_resize(void *address_of_items, size_t *capacity, size_t wanted, size_t size)
{
    void *items;
    memcpy(&items, address_of_items, sizeof items);
    items = obtain(items, wanted, size, false);
    if (!items)
        return false;
    memcpy(address_of_items, &items, sizeof items);
    *capacity = wanted;
    return true;
}

bool array_grow(void *address_of_items, size_t *capacity, size_t needed, size_t size)
{
    assert(needed > *capacity);
    return array_resize(address_of_items, capacity, MAX(needed, 2 * *capacity + 8), size);
}
