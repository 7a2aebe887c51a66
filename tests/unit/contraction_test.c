#include "core/data/audit.h"
#include "core/data/numbering.h"
#include "core/textbook/tarjan.h"
#include "fast/scc/contraction.h"
#include "fast/scc/forward_backward.h"
#include "support/brute_force.h"
#include "support/faults.h"

/* Random edges, some of them drawn out into chains, and some rings; with loops and repeats. */
static Edges tangle(uint64_t seed, uint32_t *vertices)
{
    Random random = {seed};
    Edges edges = {0};
    const uint32_t knots = 1 + random_below(&random, seed % 7 ? 40 : 600),
                   longest = seed % 3 ? 1 : 1 + seed % 200;
    *vertices = knots;
    for (uint32_t count = random_below(&random, 5 * knots); count > 0; count--) {
        const bool is_ring = longest > 1 && count % 9 == 0;
        const Vertex to = is_ring ? (*vertices)++ : random_below(&random, knots);
        Vertex from = is_ring ? to : random_below(&random, knots);
        for (uint32_t steps = random_below(&random, longest); steps > 0;
             steps--, from = (*vertices)++)
            REQUIRE(ARRAY_PUSH(&edges, (Edge){from, *vertices}));
        REQUIRE(ARRAY_PUSH(&edges, (Edge){from, to}));
    }
    return edges;
}

static bool contract_copy(const Edges *edges, uint32_t vertices, ContractionOptions options,
                          Components *components)
{
    Edges copy = {0};
    *components = (Components){0};
    return ARRAY_APPEND(&copy, edges->items, edges->count) &&
           components_by_contraction(&copy, vertices, options, components);
}

/* Returns whether the numbers are the very ones of plain Tarjan. */
static bool check_against_tarjan(const Edges *edges, uint32_t vertices, const Components *found)
{
    Graph graph;
    Components plain;
    bool right;
    REQUIRE(graph_build(&graph, vertices, edges) && tarjan(&graph, &plain, NULL) &&
            audit_components(&graph, found, &right));
    assert_true(right);
    assert_int_equal(found->count, plain.count);
    const bool same = memcmp(found->of, plain.of, vertices * sizeof(Component)) == 0;
    components_free(&plain);
    graph_free(&graph);
    return same;
}

TEST(every_contraction_keeps_the_components_and_small_graphs_keep_their_numbers)
{
    uint32_t shrunk = 0;
    for (uint64_t seed = 0; seed < 3000; seed++) {
        uint32_t vertices;
        Edges edges = tangle(seed, &vertices);
        Components found;
        REQUIRE(contract_copy(&edges, vertices, (ContractionOptions){1, 1, 0}, &found));
        shrunk += !check_against_tarjan(&edges, vertices, &found);
        components_free(&found);
        REQUIRE(contract_copy(&edges, vertices, USUAL_CONTRACTION(2), &found));
        assert_true(check_against_tarjan(&edges, vertices, &found) || edges.count >= 1 << 17);
        components_free(&found);
        memory_free(edges.items);
    }
    assert_true(shrunk > 1500);
}

/* Edges between neighbours, and a few that lead far. If `is_symmetric`, they are those of clauses.
 */
static Edges local_edges(uint64_t seed, bool is_symmetric, uint32_t *vertices)
{
    Random random = {seed};
    Edges edges = {0};
    *vertices = 2 * (100 + random_below(&random, 400));
    const uint32_t reach = 2 + seed % 7, count = 256 + random_below(&random, 2 * *vertices);
    while (edges.count < count) {
        const Vertex from = random_below(&random, *vertices);
        const Vertex to =
            (from + *vertices +
             random_below(&random, edges.count % 90 ? 2 * reach + 1 : *vertices) - reach) %
            *vertices;
        REQUIRE(ARRAY_PUSH(&edges, (Edge){from, to}));
        REQUIRE(!is_symmetric || from == (to ^ 1) || ARRAY_PUSH(&edges, (Edge){to ^ 1, from ^ 1}));
    }
    return edges;
}

TEST(stripes_keep_the_components_with_symmetry_and_without_and_with_one_edge_astray)
{
    uint32_t renumbered = 0;
    for (uint64_t seed = 0; seed < 6000; seed++) {
        uint32_t vertices;
        Edges edges = local_edges(seed, seed % 3, &vertices);
        if (seed % 3 == 2)
            edges.items[seed % edges.count].to = seed % vertices;
        Components found;
        REQUIRE(contract_copy(&edges, vertices, (ContractionOptions){1, 1, 5}, &found));
        renumbered += !check_against_tarjan(&edges, vertices, &found);
        components_free(&found);
        memory_free(edges.items);
    }
    assert_true(renumbered > 5000);
}

/* A planted formula has a giant of true literals and one of false ones. */
TEST(the_second_giant_is_found_beside_the_hub_of_the_first)
{
    for (uint64_t seed = 0; seed < 100; seed++) {
        Formula formula = generated_formula("planted", 3000, 0, seed);
        Edges edges = implication_edges(&formula);
        Level level = {edges.items, edges.count, literal_limit(formula.variables), 1};
        for (uint32_t round = 0; round < 2; round++) {
            Census census;
            Giant giant;
            REQUIRE(census_take(&census, &level) && contract_giant(&level, &census, &giant));
            census_free(&census);
            memory_free(giant.stays);
        }
        assert_in_range(level.vertices, 1, formula.variables / 2);
        memory_free(edges.items);
        formula_free(&formula);
    }
}

TEST(large_graphs_get_the_same_numbers_on_one_thread_and_on_two)
{
    static const char *const names[] = {"sparse", "unsat",   "planted", "chain",    "cycle",
                                        "grid",   "tree",    "clumps",  "necklace", "decoy",
                                        "map",    "options", "parity"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Formula formula = generated_formula(names[i], 80000, 0, i);
        Edges edges = implication_edges(&formula);
        Numbering numbering;
        Components one, two;
        REQUIRE(numbering_build_up_to(&numbering, (uint32_t *)edges.items, 2 * edges.count,
                                      literal_limit(formula.variables), side_by_side));
        assert_int_equal(numbering.keys[edges.items[edges.count - 2].to],
                         formula.clauses.items[formula.clauses.count - 1].b);
        REQUIRE(contract_copy(&edges, numbering.count, USUAL_CONTRACTION(1), &one) &&
                contract_copy(&edges, numbering.count, USUAL_CONTRACTION(2), &two));
        assert_memory_equal(one.of, two.of, numbering.count * sizeof(Component));
        const bool as_tarjan = check_against_tarjan(&edges, numbering.count, &two);
        assert_true(i > 3 || !as_tarjan);
        components_free(&one);
        components_free(&two);
        numbering_free(&numbering);
        memory_free(edges.items);
        formula_free(&formula);
    }
}

TEST(each_allocation_failing_in_turn_is_an_error)
{
    for (uint64_t seed = 0; seed < 60; seed++) {
        uint32_t vertices;
        Edges edges = seed % 4 ? tangle(seed, &vertices) : local_edges(seed, seed % 8, &vertices);
        for (long failing = 1, left = 0; !left; failing++) {
            Components found;
            allocations_to_failure = failing;
            const bool ok = contract_copy(&edges, vertices,
                                          (ContractionOptions){1, 1, seed % 4 ? 0 : 5}, &found);
            left = allocations_to_failure;
            allocations_to_failure = 0;
            assert_int_equal(ok, left > 0);
            components_free(&found);
        }
        memory_free(edges.items);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            every_contraction_keeps_the_components_and_small_graphs_keep_their_numbers),
        cmocka_unit_test(
            stripes_keep_the_components_with_symmetry_and_without_and_with_one_edge_astray),
        cmocka_unit_test(the_second_giant_is_found_beside_the_hub_of_the_first),
        cmocka_unit_test(large_graphs_get_the_same_numbers_on_one_thread_and_on_two),
        cmocka_unit_test(each_allocation_failing_in_turn_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
