#include "fast/text/numerals.h"

#ifdef USE_X86

#include <immintrin.h>

#define EACH(value) _mm256_set1_epi64x(value)

/* Takes the steps of decimal_digits on four numbers at once, and returns how many numbers it did.
 * Each division is a multiplication by a reciprocal and a shift: 0xd1b71759 is 2^45 / 10000, 5243
 * is 2^19 / 100, and 6554 is 2^16 / 10, each rounded up. */
VECTOR_CODE static size_t set_by_fours(Numerals *numerals, size_t count)
{
    const __m128i shift = _mm_cvtsi32_si128((int)numerals->shift);
    const uint32_t *numbers = numerals->numbers;
    size_t done = 0;
    for (; done + 4 <= count; done += 4) {
        const __m256i number = _mm256_cvtepu32_epi64(
            _mm_srl_epi32(_mm_loadu_si128((const void *)(numbers + done)), shift));
        const __m256i high = _mm256_srli_epi64(_mm256_mul_epu32(number, EACH(0xd1b71759)), 45);
        const __m256i fours = _mm256_or_si256(
            high,
            _mm256_slli_epi64(_mm256_sub_epi64(number, _mm256_mul_epu32(high, EACH(10000))), 32));
        const __m256i hundreds =
            _mm256_srli_epi16(_mm256_mulhi_epu16(fours, _mm256_set1_epi16(5243)), 3);
        const __m256i twos = _mm256_or_si256(
            hundreds,
            _mm256_slli_epi32(
                _mm256_sub_epi16(fours, _mm256_mullo_epi16(hundreds, _mm256_set1_epi16(100))), 16));
        const __m256i tens = _mm256_mulhi_epu16(twos, _mm256_set1_epi16(6554));
        const __m256i digits = _mm256_or_si256(
            tens, _mm256_slli_epi16(
                      _mm256_sub_epi16(twos, _mm256_mullo_epi16(tens, _mm256_set1_epi16(10))), 8));

        /* Subtracting 1 turns just the leading zeros into bytes of all ones. */
        const __m256i borrowed =
            _mm256_sub_epi64(_mm256_or_si256(digits, EACH(INT64_C(1) << 56)), EACH(1));
        const __m256i zeros =
            _mm256_sad_epu8(_mm256_and_si256(_mm256_srli_epi64(borrowed, 7), _mm256_set1_epi8(1)),
                            _mm256_setzero_si256());
        _mm256_storeu_si256((void *)&numerals->words[done],
                            _mm256_srlv_epi64(_mm256_or_si256(digits, _mm256_set1_epi8('0')),
                                              _mm256_slli_epi64(zeros, 3)));
        _mm256_storeu_si256((void *)&numerals->lengths[done],
                            _mm256_and_si256(_mm256_sub_epi64(EACH(8), zeros),
                                             _mm256_cmpgt_epi64(EACH(NINE_DIGITS), number)));
    }
    return done;
}

#endif

void numerals_set(Numerals *numerals, const uint32_t *numbers, size_t count, bool are_codes)
{
    assert(count <= NUMERALS);
    numerals->numbers = numbers;
    numerals->shift = are_codes;
    size_t done = 0;
#ifdef USE_X86
    done = has_vector_code() ? set_by_fours(numerals, count) : 0;
#endif
    for (; done < count; done++) {
        char text[DECIMAL_ROOM];
        const size_t length = (size_t)(put_decimal(text, numbers[done] >> are_codes) - text);
        numerals->words[done] = load_word(text);
        numerals->lengths[done] = length <= 8 ? length : 0;
    }
}
