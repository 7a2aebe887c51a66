/* Preferred values, backbones, equivalences and lists of models. */
#include "fast/solver/search.h"
#include "support/brute_force.h"
#include "tools/encode/at_most_one.h"
#include "tools/explain/paths.h"
#include "tools/generate/families.h"
#include "tools/models/backbone.h"
#include "tools/models/enumerate.h"
#include "tools/models/equivalences.h"
#include "tools/models/prefer.h"
#include "tools/models/quarters.h"

/* In lexicographic order, with false first. */
static bool comes_first(Bits a, Bits b)
{
    return (a ^ b) & -(a ^ b) & b;
}

TEST(the_preferred_model_is_the_first_in_order)
{
    FOR_FORMULAS (formula, 6000, ANY_WIDTH) {
        const bool value = seed % 2;
        Words models = all_models(&formula);
        Solver solver = loaded_solver(&formula);
        REQUIRE(solver_search_preferring(&solver, value, unlimited()));
        Answer answer = solver_answer(&solver);
        answer.unused_true = value;
        assert_int_equal(answer.verdict, models.count ? SATISFIABLE : UNSATISFIABLE);
        const Bits found = answer_bits(&answer, formula.variables);
        assert_int_equal(bits_satisfy(found, &formula), models.count > 0);
        for (size_t i = 0; i < models.count; i++)
            REQUIRE(!(value ? comes_first(found, models.items[i])
                            : comes_first(models.items[i], found)));
        solver_free(&solver);
        memory_free(models.items);
    }
}

static bool always(const Words *models, Literal a, Literal b)
{
    for (size_t i = 0; i < models->count; i++)
        if (bits_have(models->items[i], a) != (b ? bits_have(models->items[i], b) : true))
            return false;
    return true;
}

TEST(the_backbone_is_what_all_models_share)
{
    FOR_FORMULAS (formula, 8000, ANY_WIDTH) {
        Words models = all_models(&formula);
        Solver solver = loaded_solver(&formula);
        ModelFlipper flipper;
        REQUIRE(find_backbone(&flipper, &solver, unlimited()));
        assert_int_equal(solver.verdict, models.count ? SATISFIABLE : UNSATISFIABLE);
        for (Literal literal = 2; models.count && literal < literal_limit(solver.variables);
             literal++)
            assert_int_equal(is_true(solver.assignment.values, literal),
                             always(&models, literal, NO_LITERAL));
        flipper_free(&flipper);
        solver_free(&solver);
        memory_free(models.items);
    }
}

/* At this size the short cuts come into play. */
static void check_large(Formula formula)
{
    REQUIRE(formula_make_compact(&formula));
    Graph graph = implication_graph(&formula);
    Solver solver = loaded_solver(&formula), preferring = loaded_solver(&formula);
    ModelFlipper flipper;
    REQUIRE(find_backbone(&flipper, &solver, unlimited()) &&
            solver_search_preferring(&preferring, false, unlimited()));
    const Answer answer = solver_answer(&preferring);
    assert_true(solver.verdict == UNSATISFIABLE || answer_satisfies(&answer, &formula));
    Words path = {0};
    for (Literal literal = 2; solver.verdict == SATISFIABLE && literal < graph.vertices;
         literal++) {
        path.count = 0;
        REQUIRE(find_failure(&graph, negation(literal), &path));
        assert_int_equal(is_true(solver.assignment.values, literal), path.count > 0);
    }
    memory_free(path.items);
    flipper_free(&flipper);
    solver_free(&solver);
    solver_free(&preferring);
    graph_free(&graph);
    formula_free(&formula);
}

TEST(the_backbone_of_every_family_is_what_a_search_from_each_literal_finds)
{
    for (const Family *family = families; family->name; family++)
        for (uint64_t seed = 1; seed <= 3; seed++)
            check_large(generated_formula(family->name, 400, seed == 3 ? 640 : 0, seed));
}

static void check_classes(const Words *classes, const Words *models, const Assignment *backbone)
{
    Literal leader[24] = {0}, first = NO_LITERAL;
    for (size_t i = 0; i < classes->count; i++) {
        const Literal member = classes->items[i];
        first = first && member ? first : member;
        assert_true(!member || !leader[member]);
        leader[member] = first;
        leader[negation(member)] = negation(first);
    }
    for (Literal a = 2; a < literal_limit(backbone->variables); a++)
        for (Literal b = 2; b < a; b++)
            assert_int_equal(leader[a] && leader[a] == leader[b],
                             is_unset(backbone->values, a) && always(models, a, b));
}

TEST(quarters_tell_which_literals_have_a_model)
{
    enum { SIZE = 400 };
    Random random = {1};
    for (int trial = 0; trial < 8; trial++) {
        Formula formula = {0};
        Literal literals[2 * SIZE];
        Verdict verdicts[2 * SIZE];
        for (uint32_t i = 0; i < 2 * SIZE; i++) {
            literals[i] = literal_of(i + 1, false);
            verdicts[i] = UNKNOWN;
        }
        REQUIRE(add_ladder(&formula, (Literals){literals, SIZE}, 2 * SIZE + 1, 1) &&
                add_ladder(&formula, (Literals){literals + SIZE, SIZE}, 3 * SIZE, 1));
        for (uint32_t i = 0; i < SIZE; i++)
            REQUIRE(formula_add_pair(&formula, negation(literals[random_below(&random, SIZE)]),
                                     literals[SIZE + random_below(&random, SIZE)] ^
                                         (trial % 2 && i % 3)));
        REQUIRE(decide_by_quarters(&formula, (Literals){literals, 2 * SIZE}, verdicts, NULL));
        uint32_t counts[3] = {0};
        for (uint32_t i = 0; i < 2 * SIZE; i++) {
            Solver solver = {0};
            REQUIRE(solver_load(&solver, &formula, (Literals){&literals[i], 1}) &&
                    solver_search(&solver));
            REQUIRE(verdicts[i] == UNKNOWN || verdicts[i] == solver.verdict);
            counts[verdicts[i]]++;
            solver_free(&solver);
        }
        REQUIRE(counts[SATISFIABLE] > SIZE && counts[UNSATISFIABLE] > 0);
        formula_free(&formula);
    }
}

TEST(equivalences_are_the_free_literals_that_are_always_equal)
{
    FOR_FORMULAS (formula, 4000, ANY_WIDTH) {
        Words models = all_models(&formula), classes = {0};
        Solver solver = loaded_solver(&formula);
        Space space = {0};
        ModelFlipper flipper;
        REQUIRE(find_backbone(&flipper, &solver, unlimited()));
        if (models.count) {
            REQUIRE(space_build(&space, &flipper, &(Symbols){.variables = formula.variables}) &&
                    space_equivalences(&space, &classes));
            check_classes(&classes, &models, &solver.assignment);
        }
        space_free(&space);
        flipper_free(&flipper);
        solver_free(&solver);
        memory_free(classes.items);
        memory_free(models.items);
    }
}

typedef struct {
    Variable variables;
    Bits mask;
    Words found;
} Collector;

static bool collect(void *context, const ListedModel *listed)
{
    Collector *self = context;
    const Bits model = answer_bits(&listed->answer, self->variables) & self->mask;
    REQUIRE(!self->found.count || comes_first(self->found.items[self->found.count - 1], model));
    REQUIRE(ARRAY_PUSH(&self->found, model));
    return true;
}

static Words enumerate(ModelFlipper *flipper, const Symbols *symbols, Bits mask)
{
    Collector collector = {.variables = symbols->variables, .mask = mask};
    Space space;
    REQUIRE(space_build(&space, flipper, symbols) &&
            enumerate_models(&space, UINT64_MAX, NULL, (ModelSink){collect, &collector}));
    space_free(&space);
    return collector.found;
}

TEST(every_projected_model_is_listed_once)
{
    FOR_FORMULAS (formula, 4000, ANY_WIDTH) {
        Bits mask;
        Solver solver = {0};
        REQUIRE(formula_send(&formula, solver_sink(&solver)));
        formula.variables += seed % 3 == 0; /* one that the solver never hears of */
        Symbols symbols = random_projection(seed, formula.variables, &mask);
        ModelFlipper flipper;
        REQUIRE(space_include_unused(&solver, &symbols) && solver_propagate(&solver) &&
                find_backbone(&flipper, &solver, unlimited()));

        Words expected = projected_models(&formula, mask);
        Words found =
            solver.verdict == SATISFIABLE ? enumerate(&flipper, &symbols, mask) : (Words){0};
        assert_int_equal(found.count, expected.count);
        words_sort_unique(&found);
        assert_int_equal(found.count, expected.count);
        assert_memory_equal(found.items, expected.items, found.count * sizeof(Bits));
        memory_free(expected.items);
        memory_free(found.items);
        symbols_free(&symbols);
        flipper_free(&flipper);
        solver_free(&solver);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_preferred_model_is_the_first_in_order),
        cmocka_unit_test(the_backbone_is_what_all_models_share),
        cmocka_unit_test(the_backbone_of_every_family_is_what_a_search_from_each_literal_finds),
        cmocka_unit_test(quarters_tell_which_literals_have_a_model),
        cmocka_unit_test(equivalences_are_the_free_literals_that_are_always_equal),
        cmocka_unit_test(every_projected_model_is_listed_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
