#include <stdio.h>

#include "core/data/least_set.h"
#include "support/brute_force.h"

TEST(numbering_ranks_dense_and_sparse_keys)
{
    for (uint64_t seed = 0; seed < 330; seed++) {
        Random random = {seed};
        Words keys = {0}, sorted = {0}, ranks = {0};
        for (uint32_t count = 1 + random_below(&random, 300); count > 0; count--)
            REQUIRE(ARRAY_PUSH(&keys, (uint32_t)(random_next(&random) >> 32 >> seed % 33)));
        REQUIRE(ARRAY_APPEND(&sorted, keys.items, keys.count) &&
                ARRAY_APPEND(&ranks, keys.items, keys.count));
        words_sort_unique(&sorted);

        Numbering numbering;
        assert_true(numbering_build(&numbering, ranks.items, ranks.count));
        assert_int_equal(numbering.count, sorted.count);
        assert_memory_equal(numbering.keys, sorted.items, sorted.count * sizeof(uint32_t));
        for (size_t i = 0; i < keys.count; i++) {
            assert_int_equal(numbering_key(&numbering, ranks.items[i]), keys.items[i]);
            assert_int_equal(numbering_find(&numbering, keys.items[i]), ranks.items[i]);
        }
        numbering_free(&numbering);
        memory_free(keys.items);
        memory_free(sorted.items);
        memory_free(ranks.items);
    }
}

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

TEST(the_least_set_finds_its_least_member)
{
    LeastSet set;
    REQUIRE(least_set_init(&set, 300000));
    for (uint32_t number = 300000; number > 1000; number -= 997) {
        least_set_toggle(&set, number);
        assert_int_equal(least_set_first(&set), number);
    }
    for (uint32_t number = least_set_first(&set); number < 300000; number += 997) {
        least_set_toggle(&set, number);
        assert_int_equal(least_set_first(&set), number + 997);
    }
    memory_free(set.words);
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_that_differ_only_in_zero_bytes_or_in_one_byte_are_distinct),
        cmocka_unit_test(numbering_ranks_dense_and_sparse_keys),
        cmocka_unit_test(names_are_numbered_as_first_seen),
        cmocka_unit_test(a_stated_name_beats_a_guessed_one_and_a_shared_name_is_ambiguous),
        cmocka_unit_test(origins_give_each_clause_its_line),
        cmocka_unit_test(the_least_set_finds_its_least_member),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
