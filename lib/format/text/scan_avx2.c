/* A line at a time in one vector. Comparing its 32 bytes gives a mask of the bytes that are not
 * digits, from which the ends of both numbers fall out without a loop. The two are converted side
 * by side, and the only branch is the one that leaves. */
#include "format/text/scan.h"

#ifdef USE_X86

#include <immintrin.h>

#include "base/decimal.h"

#define VECTOR_CODE __attribute__((target("avx2,bmi,bmi2")))

/* Each half of `digits` holds eight digit values. Returns the two numbers in the lowest words. */
VECTOR_CODE ALWAYS_INLINE __m128i convert_pair(__m128i digits)
{
    const __m128i twos = _mm_maddubs_epi16(digits, _mm_set1_epi16(1 << 8 | 10));
    const __m128i fours = _mm_madd_epi16(twos, _mm_set1_epi32(1 << 16 | 100));
    return _mm_madd_epi16(_mm_packus_epi32(fours, fours), _mm_set1_epi32(1 << 16 | 10000));
}

VECTOR_CODE ALWAYS_INLINE uint32_t mask_of(__m256i matches)
{
    return (uint32_t)_mm256_movemask_epi8(matches);
}

VECTOR_CODE ALWAYS_INLINE const char *scan(const char *text, char separator, bool clauses, Run *run)
{
    const __m256i one_separator = _mm256_set1_epi8(separator);
    const __m256i other_separator = _mm256_set1_epi8((char)(separator == ' ' ? '\t' : separator));
    uint32_t *codes = run->codes + 2 * run->lines;
    const uint32_t *const end = run->codes + 2 * run->capacity;
    __m128i largest = _mm_set1_epi32((int32_t)run->largest);

    for (; codes < end; codes += 2) {
        const __m256i line = _mm256_loadu_si256((const void *)text);
        const uint32_t length =
            _tzcnt_u32(mask_of(_mm256_cmpeq_epi8(line, _mm256_set1_epi8('\n'))));
        const uint32_t digits = mask_of(_mm256_cmpgt_epi8(
            _mm256_set1_epi8(INT8_MIN + 10), _mm256_add_epi8(line, _mm256_set1_epi8(0x80 - '0'))));
        const uint32_t zeros = mask_of(_mm256_cmpeq_epi8(line, _mm256_set1_epi8('0')));
        const uint32_t minuses = mask_of(_mm256_cmpeq_epi8(line, _mm256_set1_epi8('-')));
        const uint32_t gaps = mask_of(_mm256_or_si256(_mm256_cmpeq_epi8(line, one_separator),
                                                      _mm256_cmpeq_epi8(line, other_separator)));

        const uint32_t a_end = _tzcnt_u32(gaps) & 15, b_end = (length - 2 * clauses) & 31;
        const uint32_t a_sign = minuses & 1, b_sign = minuses >> a_end >> 1 & 1;
        const uint32_t a_start = a_sign, b_start = a_end + 1 + b_sign;
        const uint32_t a_length = a_end - a_start, b_length = b_end - b_start;

        /* Before b_end, only the gap and the signs may be other than digits. */
        const uint32_t others = a_sign | (1 + 2 * b_sign) << a_end;
        uint32_t wrong = _bzhi_u32(~digits, b_end) ^ others;
        wrong |= ~gaps & 1U << a_end;
        wrong |= ((a_length - 1) | (b_length - 1)) >> 3 | length >> 5;
        wrong |= (zeros >> a_start | zeros >> b_start) & 1;
        if (clauses)
            wrong |= ~((gaps & zeros >> 1) >> b_end) & 1;
        if (UNLIKELY(wrong))
            break;

        const uint64_t a = (load_word(text + a_start) ^ EIGHT_ZEROS) << (64 - 8 * a_length);
        const uint64_t b = (load_word(text + b_start) ^ EIGHT_ZEROS) << (64 - 8 * b_length);
        const __m128i sizes = convert_pair(_mm_set_epi64x((int64_t)b, (int64_t)a));
        const __m128i signs = _mm_cvtsi64_si128((int64_t)((uint64_t)b_sign << 32 | a_sign));
        const __m128i pair = _mm_or_si128(_mm_add_epi32(sizes, sizes), signs);
        _mm_storel_epi64((void *)codes, pair);
        largest = _mm_max_epu32(largest, pair);
        text += length + 1;
    }
    run->lines = (size_t)(codes - run->codes) / 2;
    run->largest = (uint32_t)_mm_cvtsi128_si32(_mm_max_epu32(largest, _mm_srli_epi64(largest, 32)));
    return text;
}

VECTOR_CODE const char *scan_lines_avx2(const char *text, LineShape shape, Run *run)
{
    return shape.kind == SCAN_CLAUSES ? scan(text, ' ', true, run)
                                      : scan(text, shape.separator, false, run);
}

#endif
