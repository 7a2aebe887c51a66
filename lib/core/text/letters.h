/* Letters that look alike, as far as warnings need to know. This is no normalisation, and nothing
 * that is read depends on it. */
#ifndef TEXT_LETTERS_H
#define TEXT_LETTERS_H

#include "core/base/span.h"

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

#endif
