#include "format/text/nearest.h"

#include "format/text/letters.h"

/* Only so many bytes of a name are compared, which bounds the time for each pair of names. */
enum { MOST_COMPARED = 128 };

/* Levenshtein's distance, doubled, so that a change of letter case can cost half a step. Returns
 * `limit` as soon as a row of the table shows that the distance cannot be below that. */
static uint32_t edit_distance(Span a, Span b, uint32_t limit)
{
    const uint32_t width = (uint32_t)MIN(b.length, MOST_COMPARED);
    uint32_t row[MOST_COMPARED + 1], small[MOST_COMPARED];
    for (uint32_t j = 0; j <= width; j++)
        row[j] = 2 * j;
    for (uint32_t j = 0; j < width; j++)
        small[j] = small_letter((uint8_t)b.text[j]);
    for (size_t i = 0; i < MIN(a.length, MOST_COMPARED); i++) {
        const uint32_t own = small_letter((uint8_t)a.text[i]);
        uint32_t diagonal = row[0], least = row[0] += 2;
        for (uint32_t j = 0; j < width; j++) {
            const uint32_t changed = diagonal + (a.text[i] != b.text[j]) + (own != small[j]);
            diagonal = row[j + 1];
            row[j + 1] = MIN(changed, MIN(row[j], diagonal) + 2);
            least = MIN(least, row[j + 1]);
        }
        if (least >= limit)
            return limit;
    }
    return row[width];
}

Span nearest_name(const Symbols *symbols, Span name)
{
    Span nearest = span_of("");
    uint32_t least = UINT32_MAX;
    for (size_t i = 0; i < symbols->entries.count; i++) {
        const Span known = names_get(&symbols->names, symbols->entries.items[i].name);
        const uint32_t distance = edit_distance(name, known, least);
        nearest = distance < least ? known : nearest;
        least = MIN(least, distance);
    }
    return nearest;
}
