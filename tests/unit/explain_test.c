#include "support/brute_force.h"
#include "tools/check/check.h"
#include "tools/explain/paths.h"
#include "tools/write/explanation.h"

/* The clause holds the step's two literals, and any others are false by the facts so far. */
static void check_step(const Formula *formula, Step step, const bool *facts)
{
    const Literals clause = formula_clause(formula, step.clause);
    bool has_from = !step.from, has_to = !step.to;
    for (uint32_t i = 0; i < clause.width; i++) {
        const Literal literal = clause.items[i];
        has_from |= literal == negation(step.from);
        has_to |= literal == step.to;
        assert_true(literal == negation(step.from) || literal == step.to ||
                    facts[negation(literal)]);
    }
    assert_true(has_from && has_to);
}

static void check_steps(const Formula *formula, const Explanation *explanation)
{
    const Steps *chain = &explanation->chain;
    bool facts[24] = {false}, turns = false;
    for (size_t i = 0; i < explanation->facts.count; i++) {
        check_step(formula, explanation->facts.items[i], facts);
        facts[explanation->facts.items[i].to] = true;
    }
    for (size_t i = 0; i < chain->count; i++) {
        check_step(formula, chain->items[i], facts);
        assert_true(i == 0 || chain->items[i].from == chain->items[i - 1].to);
        turns |= chain->items[i].to == negation(chain->items[0].from);
    }
    assert_int_equal(turns, chain->count > 0);
    if (explanation->kind == EXPLAINS_CYCLE)
        assert_int_equal(chain->items[chain->count - 1].to, chain->items[0].from);
    if (explanation->kind == EXPLAINS_CONFLICT)
        check_step(formula, (Step){NO_LITERAL, NO_LITERAL, explanation->clause}, facts);
}

/* Has the core a model without its clause at `skip`, and with the literal, if there is one? */
static bool core_has_model(const Formula *formula, const Words *core, size_t skip, Literal literal)
{
    Formula part = {0};
    for (size_t i = 0; i < core->count; i++)
        REQUIRE(i == skip || formula_add(&part, formula_clause(formula, core->items[i]), 0));
    REQUIRE(!literal || formula_add_pair(&part, literal, literal));
    REQUIRE(formula_renumber(&part, 0));
    const bool result = has_model(&part);
    formula_free(&part);
    return result;
}

static void check_core(const Formula *formula, const Explanation *explanation, bool minimal,
                       Literal supposed)
{
    Words core = {0};
    REQUIRE(explanation_core(explanation, formula, minimal, &core));
    assert_false(core_has_model(formula, &core, SIZE_MAX, supposed));
    for (size_t i = 0; minimal && i < core.count; i++)
        assert_true(core_has_model(formula, &core, i, supposed));
    memory_free(core.items);
}

static CheckResult judge_proof(const Formula *formula, Span proof)
{
    const CnfNotes notes = {0};
    Check check = {.name = "formula", .formula = formula, .notes = &notes};
    Report report = {0};
    Input input;
    open_text(&input, proof, at_once, &report);
    const bool readable = check_lrat(&check, &input);
    input_close(&input);
    return readable ? check.result : CHECK_FAILED;
}

static Span proof_text(Bytes *bytes, const Formula *formula, const Explanation *explanation)
{
    const Context context = formula_context(start_text(bytes), formula, &(CnfNotes){0});
    Proof proof = {0};
    REQUIRE(explanation_proof(explanation, formula, &proof));
    write_proof(&context, &proof, true);
    proof_free(&proof);
    return finish_text(context.output);
}

TEST(whatever_the_solver_refutes_gets_a_valid_chain_core_minimal_core_and_proof)
{
    size_t with_facts_and_chain = 0;
    Bytes bytes = {0};
    for (uint32_t widest = 2; widest <= 3; widest++)
        FOR_FORMULAS (formula, 9000, widest) {
            Explanation explanation;
            Solver solver = loaded_solver(&formula);
            REQUIRE(explain(&formula, NULL, NO_LITERAL, &explanation));
            if (solver.stuck == NO_CLAUSE)
                assert_int_equal(explanation.kind == EXPLAINS_NOTHING, has_model(&formula));
            assert_true(explanation.kind != EXPLAINS_STUCK || solver.stuck != NO_CLAUSE);
            if (explanation.kind == EXPLAINS_CONFLICT || explanation.kind == EXPLAINS_CYCLE) {
                check_steps(&formula, &explanation);
                check_core(&formula, &explanation, false, NO_LITERAL);
                check_core(&formula, &explanation, true, NO_LITERAL);
                assert_int_equal(judge_proof(&formula, proof_text(&bytes, &formula, &explanation)),
                                 CHECK_VERIFIED);
                with_facts_and_chain += explanation.facts.count && explanation.chain.count;
            }
            explanation_free(&explanation);
            solver_free(&solver);
        }
    assert_true(with_facts_and_chain >= 5);
    memory_free(bytes.items);
}

static size_t distance(const Graph *graph, Literal from)
{
    uint32_t depth[1024] = {0}, queue[1024] = {from}, size = 1;
    for (uint32_t next = 0; next < size; next++)
        for (uint32_t i = graph->first[queue[next]]; i < graph->first[queue[next] + 1]; i++)
            if (!depth[graph->targets[i]] && graph->targets[i] != from) {
                depth[graph->targets[i]] = depth[queue[next]] + 1;
                queue[size++] = graph->targets[i];
            }
    return depth[negation(from)] ? depth[negation(from)] : 1000000;
}

static void check_shortest(const Formula *formula)
{
    Graph graph = implication_graph(formula);
    size_t shortest = SIZE_MAX;
    for (Literal literal = 2; literal < graph.vertices; literal += 2) {
        const size_t length = distance(&graph, literal) + distance(&graph, negation(literal));
        shortest = MIN(shortest, length);
    }
    Explanation explanation;
    REQUIRE(explain(formula, NULL, NO_LITERAL, &explanation));
    if (explanation.kind == EXPLAINS_CYCLE)
        assert_int_equal(explanation.chain.count, shortest);
    explanation_free(&explanation);
    graph_free(&graph);
}

TEST(on_a_small_formula_the_chain_is_a_shortest_one)
{
    FOR_FORMULAS (formula, 8000, 2)
        check_shortest(&formula);
    for (uint32_t seed = 1; seed <= 100; seed++) {
        Formula formula = generated_formula("random", 200 + seed, 300 + 6 * seed, seed);
        check_shortest(&formula);
        formula_free(&formula);
    }
}

TEST(a_tiny_contradiction_is_found_inside_a_huge_one)
{
    Formula formula = generated_formula("cycle", 60000, 90000, 1);
    for (Literal signs = 0; signs < 4; signs++)
        REQUIRE(
            formula_add_pair(&formula, literal_of(59998, signs & 1), literal_of(59999, signs & 2)));
    Explanation explanation;
    REQUIRE(explain(&formula, NULL, NO_LITERAL, &explanation));
    assert_int_equal(explanation.chain.count, 4);
    explanation_free(&explanation);
    formula_free(&formula);
}

TEST(why_explains_just_the_forced_literals)
{
    for (uint32_t widest = 2; widest <= 3; widest++)
        FOR_FORMULAS (formula, 5000, widest) {
            const Literal literal =
                2 + (Literal)(scramble(seed) % (2 * (uint64_t)formula.variables));
            Words models = all_models(&formula);
            size_t with = 0;
            for (size_t i = 0; i < models.count; i++)
                with += bits_have(models.items[i], literal);
            Explanation explanation;
            REQUIRE(explain(&formula, NULL, literal, &explanation));
            if (models.count && explanation.kind != EXPLAINS_STUCK)
                assert_int_equal(explanation.kind, with == models.count ? EXPLAINS_FORCED
                                                   : with               ? EXPLAINS_NOTHING
                                                                        : EXPLAINS_OPPOSITE);
            if (explanation.kind == EXPLAINS_FORCED) {
                check_steps(&formula, &explanation);
                check_core(&formula, &explanation, true, negation(literal));
            }
            explanation_free(&explanation);
            memory_free(models.items);
        }
}

TEST(the_checker_never_accepts_a_proof_once_the_formula_has_a_model)
{
    size_t tried = 0;
    Bytes bytes = {0};
    FOR_FORMULAS (formula, 4000, 2) {
        Explanation explanation;
        REQUIRE(explain(&formula, NULL, NO_LITERAL, &explanation));
        for (ClauseIndex index = 0;
             explanation.kind == EXPLAINS_CYCLE && index < formula_size(&formula); index++) {
            const Span proof = proof_text(&bytes, &formula, &explanation);
            formula.clauses.items[index].b ^= 1;
            if (has_model(&formula)) {
                assert_int_equal(judge_proof(&formula, proof), CHECK_FAILED);
                tried++;
            }
            formula.clauses.items[index].b ^= 1;
        }
        explanation_free(&explanation);
    }
    assert_true(tried > 500);
    memory_free(bytes.items);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            whatever_the_solver_refutes_gets_a_valid_chain_core_minimal_core_and_proof),
        cmocka_unit_test(on_a_small_formula_the_chain_is_a_shortest_one),
        cmocka_unit_test(a_tiny_contradiction_is_found_inside_a_huge_one),
        cmocka_unit_test(why_explains_just_the_forced_literals),
        cmocka_unit_test(the_checker_never_accepts_a_proof_once_the_formula_has_a_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
