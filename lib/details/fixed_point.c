#include "details/fixed_point.h"

#include "core/base/decimal.h"

/* Returns sum + count * 10^exponent, or UINT64_MAX if that does not fit. */
static uint64_t add_scaled(uint64_t sum, uint64_t count, int64_t exponent)
{
    for (; exponent > 0 && count && count < UINT64_MAX; exponent--)
        count = count > UINT64_MAX / 10 ? UINT64_MAX : 10 * count;
    return count > UINT64_MAX - sum ? UINT64_MAX : sum + count;
}

/* Takes an ending such as "e-05" off the word, and sets `exponent` to its value, or to 0 if there
 * is none. Returns false if no number follows the e. */
static bool cut_exponent(Span *word, int64_t *exponent)
{
    size_t length = 0;
    while (length < word->length && word->text[length] != 'e' && word->text[length] != 'E')
        length++;
    *exponent = 0;
    if (length == word->length)
        return true;
    const Span rest = span_after(*word, length + 1);
    const bool is_negative = span_starts(rest, "-");
    uint64_t size;
    const bool ok = span_number(span_after(rest, is_negative || span_starts(rest, "+")), &size);
    *exponent = ok ? (int64_t)MIN(size, UINT32_MAX) * (is_negative ? -1 : 1) : 0;
    word->length = length;
    return ok;
}

bool parse_rounded(Span word, FixedPoint *number, bool *was_cut)
{
    int64_t exponent;
    *number = (FixedPoint){0};
    if (!cut_exponent(&word, &exponent))
        return false;
    const char *point = word.length ? memchr(word.text, '.', word.length) : NULL;
    exponent += point ? point - word.text : (int64_t)word.length;
    for (const char *at = word.text; at < word.text + word.length; at++) {
        if (at == point)
            continue;
        if (!is_digit(*at))
            return false;
        const uint64_t digit = (uint64_t)(*at - '0');
        if (--exponent >= 0)
            number->whole = add_scaled(number->whole, digit, exponent);
        else if (exponent >= -MOST_PLACES)
            number->fraction = add_scaled(number->fraction, digit, MOST_PLACES + exponent);
        else
            number->fraction += exponent == -MOST_PLACES - 1 && digit >= 5;
        *was_cut |= exponent < -MOST_PLACES && digit;
    }
    if (number->fraction == power_of_ten(MOST_PLACES))
        *number = (FixedPoint){add_scaled(number->whole, 1, 0), 0};
    return word.length > (point != NULL);
}

bool parse_fixed_point(Span word, FixedPoint *number)
{
    bool was_cut = false;
    return parse_rounded(word, number, &was_cut) && !was_cut;
}

uint32_t fixed_point_places(FixedPoint number)
{
    uint32_t places = number.fraction ? MOST_PLACES : 0;
    for (; places && number.fraction % 10000 == 0; places -= 4)
        number.fraction /= 10000;
    for (; places && number.fraction % 10 == 0; places--)
        number.fraction /= 10;
    return places;
}

uint64_t fixed_point_scale(FixedPoint number, uint32_t places)
{
    const uint64_t unit = power_of_ten(MOST_PLACES - places);
    return add_scaled(number.fraction ? (number.fraction + unit / 2) / unit : 0, number.whole,
                      places);
}

uint64_t fixed_point_rounding_error(FixedPoint number, uint32_t places)
{
    const uint64_t unit = power_of_ten(MOST_PLACES - places), dropped = number.fraction % unit;
    return MIN(dropped, unit - dropped);
}

FixedPoint fixed_point_of(uint64_t scaled, uint32_t places)
{
    const uint64_t one = power_of_ten(places);
    return (FixedPoint){scaled / one, scaled % one * power_of_ten(MOST_PLACES - places)};
}

NumberText fixed_point_text(FixedPoint number)
{
    NumberText result;
    char *end = put_large_decimal(result.text, number.whole);
    if (number.fraction) {
        put_large_decimal(end, power_of_ten(MOST_PLACES) + number.fraction);
        *end = '.';
        end += 1 + fixed_point_places(number);
    }
    *end = '\0';
    return result;
}
