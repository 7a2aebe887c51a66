/* The digits of many numbers at once, for the writers' hot loops. Working them out apart from the
 * writing lets vector code do four at a time. The method is that of decimal_digits: multiplications
 * by reciprocals split a number's eight digits into fours, twos and single digits. Each reciprocal
 * is precise enough to give the exact quotient of every number that it meets. A number of more than
 * eight digits is left to put_decimal. */
#ifndef TEXT_NUMERALS_H
#define TEXT_NUMERALS_H

#include "core/base/decimal.h"

enum { NUMERALS = 256 };

typedef struct {
    uint64_t words[NUMERALS]; /* each number's digits in ASCII, with the first in the lowest byte */
    uint64_t lengths[NUMERALS]; /* 0 for a number of more than eight digits */
    const uint32_t *numbers;
    uint32_t shift; /* 1 if the numbers are literals, and otherwise 0 */
} Numerals;

/* Takes up to NUMERALS numbers, which it borrows. With `are_codes` they are literals, and the
 * digits are those of their variables. */
void numerals_set(Numerals *numerals, const uint32_t *numbers, size_t count, bool are_codes);

/* Writes the number at `index`, with a minus sign if `negative` is 1, and then the byte `after`.
 * Needs DECIMAL_ROOM bytes at `out`, and returns the end. */
ALWAYS_INLINE char *put_numeral(char *restrict out, const Numerals *restrict numerals, size_t index,
                                uint32_t negative, char after)
{
    const uint64_t word = numerals->words[index], length = numerals->lengths[index];
    *out = '-';
    out += negative;
    store_word(out, word);
    out = UNLIKELY(!length) ? put_decimal(out, numerals->numbers[index] >> numerals->shift)
                            : out + length;
    *out = after;
    return out + 1;
}

#endif
