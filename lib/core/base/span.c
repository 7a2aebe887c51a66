#include "core/base/span.h"

static int lower_case(char byte)
{
    return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

bool span_among(Span span, const char *words)
{
    while (*words) {
        size_t same = 0;
        while (same < span.length && words[same] != '|' && words[same] &&
               lower_case(span.text[same]) == words[same])
            same++;
        for (words += same; *words && *words != '|'; words++)
            same = SIZE_MAX;
        if (same == span.length)
            return true;
        words += *words == '|';
    }
    return false;
}

bool span_number(Span span, uint64_t *value)
{
    enum { SAFE_DIGITS = 19 }; /* any number of so many digits fits */
    uint64_t sum = 0;
    for (size_t i = 0; i < span.length; i++) {
        if (!is_digit(span.text[i]))
            return false;
        const uint64_t digit = (uint64_t)(span.text[i] - '0');
        sum = UNLIKELY(i >= SAFE_DIGITS) && sum > (UINT64_MAX - digit) / 10 ? UINT64_MAX
                                                                            : sum * 10 + digit;
    }
    *value = sum;
    return span.length > 0;
}
