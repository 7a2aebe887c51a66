/* How numbers, and pieces of the input, are spelled in output and in messages. */
#include <stdio.h>

#include "fast/text/numerals.h"
#include "format/io/unicode.h"
#include "support/brute_force.h"

TEST(excerpts_escape_controls_and_bad_bytes_but_not_letters)
{
    assert_string_equal(excerpt(span_of("a\033[2J\xc2\x9b\xe9z é")).text,
                        "a\\x1b[2J\\xc2\\x9b\\xe9z é");
    assert_string_equal(excerpt((Span){"a\0b", 3}).text, "a\\x00b");
}

TEST(numerals_are_the_digits_that_printf_gives)
{
    Random random = {1};
    for (uint32_t round = 0; round < 400; round++) {
        uint32_t numbers[NUMERALS], power = 1;
        for (size_t i = 0; i < NUMERALS; i++) {
            power = i % 3 ? power : power < 1000000000 ? 10 * power : 1;
            numbers[i] = round < 2 ? (power - i % 3) << round
                                   : (uint32_t)(random_next(&random) >> (32 + i % 32));
        }
        Numerals numerals;
        numerals_set(&numerals, numbers, NUMERALS - round % 7, round % 2);
        for (size_t i = 0; i < NUMERALS - round % 7; i++) {
            char found[DECIMAL_ROOM], expected[DECIMAL_ROOM];
            put_digits(found, digits_at(&numerals, i), i % 2, '\0');
            snprintf(expected, sizeof expected, "%s%u", i % 2 ? "-" : "", numbers[i] >> round % 2);
            assert_string_equal(found, expected);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(excerpts_escape_controls_and_bad_bytes_but_not_letters),
        cmocka_unit_test(numerals_are_the_digits_that_printf_gives),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
