#include <stdio.h>

#include "details/fixed_point.h"
#include "fast/text/numerals.h"
#include "format/io/unicode.h"
#include "support/brute_force.h"

static void check_decimal(uint32_t number)
{
    char ours[2 * DECIMAL_ROOM] = "", theirs[DECIMAL_ROOM];
    *put_decimal(ours, number) = '\0';
    const int length = snprintf(theirs, sizeof theirs, "%u", number);
    assert_string_equal(ours, theirs);
    assert_int_equal(decimal_length(load_word(ours)), MIN(length, 8));
    if (length <= 8)
        assert_int_equal(decimal_value(load_word(ours), (uint32_t)length), number);
}

TEST(numbers_are_written_as_printf_does_and_read_back)
{
    Random random = {1};
    for (uint32_t number = 0; number < 20000; number++) {
        check_decimal(number);
        check_decimal(number * 10001);
        check_decimal((uint32_t)random_next(&random) >> number % 32);
    }
    for (uint64_t power = 10; power <= UINT32_MAX; power *= 10) {
        check_decimal((uint32_t)power - 1);
        check_decimal((uint32_t)power);
    }
    check_decimal(UINT32_MAX);
}

TEST(only_digits_count_as_digits)
{
    for (int byte = 0; byte < 256; byte++) {
        const char text[8] = {'1', '9', (char)byte, '1', ' '};
        assert_int_equal(decimal_length(load_word(text)), is_digit((char)byte) ? 4 : 2);
    }
}

TEST(the_generator_gives_the_published_numbers)
{
    Random random = {1234567};
    assert_int_equal(random_next(&random), UINT64_C(6457827717110365317));
    assert_int_equal(random_next(&random), UINT64_C(3203168211198807973));
    assert_int_equal(random_next(&random), UINT64_C(9817491932198370423));
}

TEST(an_array_keeps_its_items_as_it_grows_large)
{
    Words words = {0};
    for (uint32_t i = 0; i < 3000000; i++)
        REQUIRE(ARRAY_PUSH(&words, i));
    size_t wrong = 0;
    for (uint32_t i = 0; i < words.count; i++)
        wrong += words.items[i] != i;
    assert_int_equal(wrong, 0);
    memory_free(words.items);
}

TEST(a_size_that_overflows_is_refused)
{
    assert_null(memory_allocate(SIZE_MAX / 4 + 2, 4));
    assert_null(memory_zeroed(SIZE_MAX, 1));
}

TEST(a_number_too_large_saturates)
{
    uint64_t value;
    assert_true(span_number(span_of("18446744073709551617"), &value));
    assert_int_equal(value, UINT64_MAX);
    assert_false(span_number(span_of(""), &value));
    assert_false(span_number(span_of("12a"), &value));
}

TEST(excerpts_escape_controls_and_bad_bytes_but_not_letters)
{
    assert_string_equal(excerpt(span_of("a\033[2J\xc2\x9b\xe9z é")).text,
                        "a\\x1b[2J\\xc2\\x9b\\xe9z é");
    assert_string_equal(excerpt((Span){"a\0b", 3}).text, "a\\x00b");
}

TEST(the_first_error_is_the_one_kept)
{
    Report report = {0};
    assert_string_equal(report_cause(&report), "out of memory");
    assert_false(report_error(&report, "f", 3, "first %d", 1));
    assert_false(report_error(&report, "g", 0, "second"));
    assert_string_equal(report_cause(&report), "f:3: first 1");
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
            put_numeral(found, &numerals, i, i % 2, '\0');
            snprintf(expected, sizeof expected, "%s%u", i % 2 ? "-" : "", numbers[i] >> round % 2);
            assert_string_equal(found, expected);
        }
    }
}

TEST(decimal_numbers_are_read_scaled_and_written_exactly)
{
    static const struct {
        const char *word, *text;
        uint32_t places;
        uint64_t scaled;
    } cases[] = {
        {"0", "0", 0, 0},
        {"0.1", "0.1", 1, 1},
        {"2.50", "2.5", 1, 25},
        {".05", "0.05", 2, 5},
        {"7.", "7", 0, 7},
        {"1e-05", "0.00001", 5, 1},
        {"2.5E+06", "2500000", 0, 2500000},
        {"1200e-2", "12", 0, 12},
        {"0e99999999999", "0", 0, 0},
        {"1.000000000000000000000", "1", 0, 1},
        {"9.223372036854775807", "9.223372036854775807", 18, INT64_MAX},
        {"19.000000000000000001", "19.000000000000000001", 18, UINT64_MAX},
        {"1e20", "18446744073709551615", 0, UINT64_MAX},
    };
    static const char *const others[] = {"",      ".",   "e5",    "1e",  "1e-", "-1",   "+1",
                                         "1.2.3", "0,5", "1e1.5", "inf", "0x1", "1e-19"};
    FixedPoint number;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_true(parse_fixed_point(span_of(cases[i].word), &number));
        assert_string_equal(fixed_point_text(number).text, cases[i].text);
        assert_int_equal(fixed_point_places(number), cases[i].places);
        assert_int_equal(fixed_point_scale(number, cases[i].places), cases[i].scaled);
        if (cases[i].scaled < UINT64_MAX)
            assert_string_equal(
                fixed_point_text(fixed_point_of(cases[i].scaled, cases[i].places)).text,
                cases[i].text);
    }
    for (size_t i = 0; i < COUNT_OF(others); i++)
        assert_false(parse_fixed_point(span_of(others[i]), &number));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numerals_are_the_digits_that_printf_gives),
        cmocka_unit_test(numbers_are_written_as_printf_does_and_read_back),
        cmocka_unit_test(decimal_numbers_are_read_scaled_and_written_exactly),
        cmocka_unit_test(only_digits_count_as_digits),
        cmocka_unit_test(the_generator_gives_the_published_numbers),
        cmocka_unit_test(an_array_keeps_its_items_as_it_grows_large),
        cmocka_unit_test(a_size_that_overflows_is_refused),
        cmocka_unit_test(a_number_too_large_saturates),
        cmocka_unit_test(excerpts_escape_controls_and_bad_bytes_but_not_letters),
        cmocka_unit_test(the_first_error_is_the_one_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
