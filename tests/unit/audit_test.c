/* The audits of the implication lists must be able to fail. */
#include "support/brute_force.h"

TEST(damaged_lists_do_not_pass)
{
    Formula formula = generated_formula("planted", 50, 0, 1);
    Solver solver = loaded_solver(&formula);
    Implications *lists = &solver.implications;
    assert_true(lists_are_sound(lists) && lists_are_closed(lists, solver.assignment.values));
    make_true(solver.assignment.values, negation(formula.clauses.items[0].a));
    assert_false(lists_are_closed(lists, solver.assignment.values));
    lists->cells.items[1].rest = ~UINT32_C(1); /* a link to cell 1, which now follows itself */
    assert_false(lists_are_sound(lists));
    solver_free(&solver);
    formula_free(&formula);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(damaged_lists_do_not_pass),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
