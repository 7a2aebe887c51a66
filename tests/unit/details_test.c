/* lib/details: names, symbols, origins and decimal weights. */
#include <stdio.h>

#include "details/fixed_point.h"
#include "support/brute_force.h"

TEST(names_are_numbered_as_first_seen)
{
    Names names = {0};
    char text[64];
    for (uint32_t round = 0; round < 2; round++)
        for (uint32_t i = 0, number; i < 20000; i++) {
            snprintf(text, sizeof text, "%*u", (int)(i % 30), i);
            assert_int_equal(names_find(&names, span_of(text)), round ? i : NO_NAME);
            assert_true(names_intern(&names, span_of(text), &number));
            assert_int_equal(number, i);
            assert_true(span_is(names_get(&names, i), text));
        }
    names_free(&names);
}

TEST(a_stated_name_beats_a_guessed_one_and_a_shared_name_is_ambiguous)
{
    Symbols symbols = {.variables = 3};
    REQUIRE(symbols_add(&symbols, 1, span_of("guess"), true) &&
            symbols_add(&symbols, 1, span_of("rain"), NAME_STATED) &&
            symbols_add(&symbols, 3, span_of("twin"), NAME_STATED) &&
            symbols_add(&symbols, 2, span_of("twin"), NAME_STATED) &&
            symbols_add(&symbols, 9, span_of("beyond"), NAME_STATED) && symbols_finish(&symbols));
    assert_true(span_is(symbols_name(&symbols, 1), "rain"));
    assert_int_equal(symbols_find(&symbols, span_of("rain")), 1);
    assert_int_equal(symbols_find(&symbols, span_of("guess")), 0);
    assert_int_equal(symbols_find(&symbols, span_of("beyond")), 0);
    assert_int_equal(symbols_find(&symbols, span_of("twin")), SEVERAL_VARIABLES);
    symbols_free(&symbols);
}

TEST(origins_give_each_clause_its_line)
{
    Origins origins = {0};
    REQUIRE(origins_add_lines(&origins, 0, 2, 5) && origins_add_lines(&origins, 2, 1, 7) &&
            origins_add_lines(&origins, 3, 1, 7));
    assert_int_equal(origins_line(&origins, 1), 6);
    assert_int_equal(origins_line(&origins, 2), 7);
    assert_int_equal(origins_line(&origins, 3), 7);
    assert_int_equal(origins_line(&origins, 4), 0);
    origins_free(&origins);
}

enum { LONGEST_QUOTE = QUOTE_ROOM + 20 };

/* Texts that share much or little with the one before, and have lengths on both sides of
 * QUOTE_ROOM. Their lines go back as well as forward. */
static Span sample_quote(uint32_t number, char text[LONGEST_QUOTE], uint64_t *line)
{
    Random random = {number};
    const size_t length =
        number % 5 ? random_below(&random, 40) : LONGEST_QUOTE - random_below(&random, 30);
    memset(text, 'a', length);
    if (length)
        text[random_below(&random, (uint32_t)length)] = (char)number;
    *line = number % 7 ? number : UINT64_MAX - number;
    return (Span){text, length};
}

TEST(quotes_come_back_whole_in_any_order)
{
    enum { COUNT = 1000 };
    char text[LONGEST_QUOTE];
    uint64_t line;
    Quotes quotes = {0};
    for (uint32_t i = 0, number; i < COUNT; i++) {
        const Span sample = sample_quote(i, text, &line);
        REQUIRE(quotes_add(&quotes, line, i / 3, sample, &number));
        assert_int_equal(number, i);
    }

    Quote quote = {0};
    Random random = {1};
    for (uint32_t i = 0; i < 4 * COUNT; i++) {
        const uint32_t number = i < COUNT       ? i
                                : i < 3 * COUNT ? (3 * COUNT - 1 - i) / 2
                                                : random_below(&random, COUNT);
        quotes_seek(&quotes, number, &quote);
        assert_true(span_equal(quote_text(&quotes, &quote), sample_quote(number, text, &line)));
        assert_int_equal(quote.line, line);
        assert_int_equal(quote.file, number / 3);
    }
    quotes_free(&quotes);
}

TEST(quotes_that_start_alike_take_less_room_than_their_texts)
{
    Quotes quotes = {0};
    size_t lengths = 0;
    for (uint32_t i = 0, number; i < 1000; i++) {
        char text[64];
        snprintf(text, sizeof text, "engine.turbo -> cooling.option%u", i);
        lengths += strlen(text);
        REQUIRE(quotes_add(&quotes, i, 0, span_of(text), &number));
    }
    assert_in_range(quotes.bytes.count, 1000, lengths / 3);
    quotes_free(&quotes);
}

TEST(names_that_differ_only_in_zero_bytes_or_in_one_byte_are_distinct)
{
    Names names = {0};
    char text[300] = {0};
    for (uint32_t round = 0, count = 0; round < 2; round++, count = 0)
        for (size_t length = 0; length < sizeof text; length += length < 20 ? 1 : 47)
            for (size_t place = 0; place <= length; text[place++] = '\0') {
                uint32_t number;
                text[place] = 'x';
                assert_true(names_intern(&names, (Span){text, length}, &number));
                assert_int_equal(number, count++);
            }
    names_free(&names);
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
        cmocka_unit_test(names_are_numbered_as_first_seen),
        cmocka_unit_test(a_stated_name_beats_a_guessed_one_and_a_shared_name_is_ambiguous),
        cmocka_unit_test(origins_give_each_clause_its_line),
        cmocka_unit_test(quotes_come_back_whole_in_any_order),
        cmocka_unit_test(quotes_that_start_alike_take_less_room_than_their_texts),
        cmocka_unit_test(names_that_differ_only_in_zero_bytes_or_in_one_byte_are_distinct),
        cmocka_unit_test(decimal_numbers_are_read_scaled_and_written_exactly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
