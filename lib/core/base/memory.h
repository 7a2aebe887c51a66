/* Allocation, and arrays that grow. All of the library's memory comes from here. */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include "core/base/compiler.h"

/* Each returns NULL when memory runs out or count * size overflows; a count of 0 is fine. */
void *memory_allocate(size_t count, size_t size);
void *memory_zeroed(size_t count, size_t size);

void memory_free(void *block);

/* Points `pointer` at `count` new items of its type, and tells whether that worked. */
#define ALLOCATE(pointer, count) (((pointer) = memory_allocate(count, sizeof *(pointer))) != NULL)
#define ALLOCATE_ZEROED(pointer, count) \
    (((pointer) = memory_zeroed(count, sizeof *(pointer))) != NULL)

/* An array that doubles as it fills. All zero is empty; memory_free(array.items) ends it. */
#define ARRAY(type)             \
    struct {                    \
        type *items;            \
        size_t count, capacity; \
    }

typedef ARRAY(char) Bytes;
typedef ARRAY(uint32_t) Words;

/* Each tells whether it got the memory, and may evaluate `array` and `extra` more than once. */
#define ARRAY_RESERVE(array, extra)                                            \
    ((array)->capacity - (array)->count >= (extra) ||                          \
     array_grow(&(array)->items, &(array)->capacity, (array)->count + (extra), \
                sizeof *(array)->items))
#define ARRAY_PUSH(array, ...) \
    (ARRAY_RESERVE(array, 1) && ((array)->items[(array)->count++] = (__VA_ARGS__), true))
#define ARRAY_APPEND(array, source, extra)                                                \
    ((extra) == 0 ||                                                                      \
     (ARRAY_RESERVE(array, extra) &&                                                      \
      (memcpy((array)->items + (array)->count, source, (extra) * sizeof *(array)->items), \
       (array)->count += (extra), true)))

/* Gives back the memory beyond its items. */
#define ARRAY_TRIM(array) \
    array_resize(&(array)->items, &(array)->capacity, (array)->count, sizeof *(array)->items)

/* Like realloc: the items may be NULL, and stay valid on failure. */
bool array_resize(void *address_of_items, size_t *capacity, size_t wanted, size_t size);
bool array_grow(void *address_of_items, size_t *capacity, size_t needed, size_t size);

#endif
