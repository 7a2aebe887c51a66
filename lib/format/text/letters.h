/* Letters that look alike, as far as warnings need to know. This is no normalisation, and nothing
 * that is read depends on it. */
#ifndef TEXT_LETTERS_H
#define TEXT_LETTERS_H

#include "core/base/span.h"
#include "details/names.h"

/* An accented letter is one character, or a letter and then a mark. */
enum { ACCENT_COMPOSED = 1, ACCENT_DECOMPOSED = 2, ACCENT_BOTH = 3 };

/* Which of the two a text has. */
uint32_t accents_in(Span text);

/* The warning for names that have both. */
#define ACCENT_WARNING                                                                            \
    "some accents are composed with their letters and some are not, so names that look the same " \
    "may differ; normalise the file with: uconv -x nfc"

/* The small form of a Latin, Greek or Cyrillic capital; any other character as it is. */
uint32_t small_letter(uint32_t code);

/* Writes a name with those, in as many bytes. Returns its length, or 0 if it is the same. */
size_t in_small_letters(Span name, char *plain);

/* Writes what a name may stand for, in at most as many bytes, and returns its length, or 0. */
typedef size_t Twist(Span name, char *plain);

/* Finds a name that may stand for another; or, `among_themselves`, for the same as another. `other`
 * is NO_NAME if there is none. With `doubted`, only names that are not 0 there are twisted. */
bool find_twins(const Names *names, Twist *twist, bool among_themselves, const uint64_t *doubted,
                uint32_t *one, uint32_t *other);

#endif
