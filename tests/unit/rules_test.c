#include "support/brute_force.h"
#include "tools/rules/rules.h"

/* A rule over a to f, as the set of the 64 assignments that satisfy it. */
typedef uint64_t Table;

static Table write_variable(Output *output, Random *random)
{
    const uint32_t index = random_below(random, 6);
    const bool negative = random_below(random, 3) == 0;
    output_format(output, "%s%c", negative ? "!" : "", 'a' + index);
    Table table = 0;
    for (Bits bits = 0; bits < 64; bits++)
        table |= (Table)bits_have(bits, literal_of(index + 1, negative)) << bits;
    return table;
}

static Table write_rule(Output *output, Random *random, uint32_t depth);

static Table write_function(Output *output, Random *random, uint32_t depth)
{
    static const char *const names[] = {"atmost", "atleast", "Exactly"};
    const uint32_t kind = random_below(random, 3), count = 1 + random_below(random, 8),
                   bound = random_below(random, 2) ? 1 : random_below(random, count + 2);
    uint32_t truths[64] = {0};
    if (bound == 1)
        output_format(output, "%sone(", names[kind]);
    else
        output_format(output, "%s (%u, ", names[kind], bound);
    for (uint32_t i = 1; i <= count; i++) {
        const Table next = write_rule(output, random, depth && !random_below(random, 6));
        for (Bits bits = 0; bits < 64; bits++)
            truths[bits] += next >> bits & 1;
        output_text(output, i < count ? ", " : ")");
    }
    Table table = 0;
    for (Bits bits = 0; bits < 64; bits++)
        table |=
            (Table)((kind == 1 || truths[bits] <= bound) && (kind == 0 || truths[bits] >= bound))
            << bits;
    return table;
}

static Table write_rule(Output *output, Random *random, uint32_t depth)
{
    static const char *const operators[] = {" & ", " and ", "∧",     " | ",
                                            "∨",   " -> ",  " <-> ", " xor "};
    const uint32_t choice = random_below(random, 11);
    if (depth && !random_below(random, 30)) {
        output_text(output, choice % 2 ? "true" : "false");
        return choice % 2 ? ~(Table)0 : 0;
    }
    if (!depth || choice > 9)
        return write_variable(output, random);
    if (choice >= 8)
        return write_function(output, random, depth - 1);
    const Table flip = random_below(random, 4) ? 0 : ~(Table)0;
    output_text(output, flip ? "not (" : "(");
    const Table a = write_rule(output, random, depth - 1);
    output_text(output, operators[choice]);
    const Table b = write_rule(output, random, depth - 1);
    output_char(output, ')');
    const Table results[] = {a & b, a & b, a & b, a | b, a | b, ~a | b, ~(a ^ b), a ^ b};
    return results[choice] ^ flip;
}

/* False if the rule is refused. The first line numbers the variables. */
static bool translate(const char *rule, bool is_linear, Table *table, Report *report)
{
    Bytes bytes = {0};
    Output *output = start_text(&bytes);
    output_text(output, "true | a & b & c & d & e & f\n");
    output_text(output, rule);
    Translation result = {0};
    const bool ok = read_rules_from(finish_text(output), (RuleOptions){.is_linear = is_linear},
                                    report, &result);
    Formula *formula = &result.formula;
    *table = 0;
    for (Bits bits = 0; ok && bits < 64; bits++) {
        const size_t size = formula->clauses.count;
        for (Variable variable = 1; variable <= 6; variable++) {
            const Literal unit = literal_of(variable, !bits_have(bits, 2 * variable));
            REQUIRE(formula_add_pair(formula, unit, unit));
        }
        Solver solver = loaded_solver(formula);
        /* The helpers are defined, so the values of the others leave nothing to search. */
        REQUIRE(solver.stuck == NO_CLAUSE && solver_search(&solver));
        *table |= (Table)(solver.verdict == SATISFIABLE) << bits;
        solver_free(&solver);
        formula->clauses.count = size;
    }
    translation_free(&result);
    memory_free(bytes.items);
    return ok;
}

TEST(a_rule_means_what_it_says)
{
    size_t accepted = 0;
    Bytes bytes = {0};
    for (uint64_t seed = 0; seed < 2000; seed++) {
        Output *output = start_text(&bytes);
        const Table expected = write_rule(output, &(Random){seed}, 1 + seed % 3);
        Report report = {0};
        Table found;
        const char *rule = finish_text(output).text;
        assert_true(translate(rule, false, &found, &report));
        assert_int_equal(found, expected);
        if (translate(rule, true, &found, &report)) {
            assert_int_equal(found, expected);
            accepted++;
        } else {
            assert_true(strstr(report.message, "this is not 2-CNF") ||
                        strstr(report.message, "multiplying"));
        }
    }
    assert_in_range(accepted, 1000, 1900);
    memory_free(bytes.items);
}

TEST(a_wish_costs_its_weight_once_where_its_rule_is_false)
{
    Bytes bytes = {0};
    for (uint64_t seed = 0; seed < 600; seed++) {
        Output *output = start_text(&bytes);
        output_text(output, "true | a & b & c & d & e & f\nprefer 7: ");
        const Table expected = write_rule(output, &(Random){seed}, 1 + seed % 3);
        Translation result = {0};
        assert_true(read_rules_from(finish_text(output), (RuleOptions){0}, &(Report){0}, &result));
        const Formula *formula = &result.formula;
        const Wishes wishes = {
            .formula = formula, .weights = result.weights.items, .origins = &result.origins};
        for (Bits bits = 0; bits < 64; bits++) {
            Solver solver = {0};
            for (ClauseIndex index = 0; index < formula_size(formula); index++)
                REQUIRE(wishes.weights[index] != HARD ||
                        sink_literals(solver_sink(&solver), formula_clause(formula, index)));
            for (Variable variable = 1; variable <= 6; variable++)
                REQUIRE(sink_unit(solver_sink(&solver),
                                  literal_of(variable, !bits_have(bits, 2 * variable))));
            REQUIRE(solver_propagate(&solver) && solver.assignment.size == formula->variables);
            assert_int_equal(wishes_cost(&wishes, solver.assignment.values),
                             expected >> bits & 1 ? 0 : 7);
            solver_free(&solver);
        }
        translation_free(&result);
    }
    memory_free(bytes.items);
}

static void check_equal(const char *one, const char *other)
{
    Table first, second;
    assert_true(translate(one, true, &first, &(Report){0}));
    assert_true(translate(other, true, &second, &(Report){0}));
    assert_int_equal(first, second);
}

TEST(operators_bind_as_in_logic)
{
    check_equal("!a & b | c", "((!a) & b) | c");
    check_equal("a | b -> c & d", "(a | b) -> (c & d)");
    check_equal("a -> a -> b", "a -> (a -> b)");
    check_equal("a <-> b -> b", "a");
    check_equal("a ^ b & b", "a ^ b");
    check_equal("NOT not \"a\" AND -b # & c", "a & !b");
    check_equal("a ^ b ^ b", "a");
    check_equal("a\xef\xbb\xbf", "a");
}

TEST(wide_clauses_on_the_way_do_no_harm)
{
    check_equal("a | b | c | !a", "true");
    check_equal("exactlyone(a, b)", "a ^ b");
    check_equal("atleast(5, a, b, c, d, e, f)", "atmostone(!a, !b, !c, !d, !e, !f)");
    check_equal("a -> atmost(0, b, c, d)", "a -> !b & !c & !d");
    check_equal("a & b | a & c | b & c", "(a | b) & (a | c) & (b | c)");
}

static void check_refused(const char *rule, const char *message)
{
    Report report = {0};
    Table table;
    assert_false(translate(rule, true, &table, &report));
    if (!strstr(report.message, message))
        fail_msg("'%s' is not in: %s", message, report.message);
}

TEST(an_error_gives_line_column_and_cause)
{
    check_refused("¬a ∧ (b ∨ c ∨ ¬d)", ":2:7: this is not 2-CNF: it needs the clause (b | c | !d)");
    check_refused("a & b -> c", ":2:1: this is not 2-CNF");
    check_refused("a |", ":2:4: expected a name, but the line ends");
    check_refused("(a | b", ":2:7: expected an operator or ')'");
    check_refused("light rain", ":2:7: expected an operator (a name with spaces");
    check_refused("a≡b", ":2:2: '≡' is no operator");
    check_refused("a | \"b", ":2:5: this quote is never closed");
    check_refused("caf\xe9", ":2:4: '\\xe9' is not UTF-8");
    check_refused("a <-> b <-> c", ":2:9: a chain of '<->' is ambiguous");
    check_refused("atmostone(a b)", ":2:13: expected ',' or ')'");
    check_refused("atmost(a, b)", ":2:8: expected a whole number");
    check_refused("atleast(-1, b)", ":2:9: expected a whole number");
    check_refused("exactly(2)", ":2:10: expected ',' and a list");
}

TEST(nesting_and_expansion_have_limits)
{
    char rule[202] = "";
    memset(rule, '(', 201);
    check_refused(rule, "nested past the limit of 200");
    Bytes bytes = {0};
    Output *output = start_text(&bytes);
    for (int i = 0; i < 40; i++)
        output_format(output, "%sx%d & y%d", i ? " | " : "", i, i);
    check_refused(finish_text(output).text, "past the limit of 10000000 literals");
    memory_free(bytes.items);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rule_means_what_it_says),
        cmocka_unit_test(a_wish_costs_its_weight_once_where_its_rule_is_false),
        cmocka_unit_test(operators_bind_as_in_logic),
        cmocka_unit_test(wide_clauses_on_the_way_do_no_harm),
        cmocka_unit_test(an_error_gives_line_column_and_cause),
        cmocka_unit_test(nesting_and_expansion_have_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
