/* Makes small formulas with weights, and with comments that declare helpers, names and rules, truly
 * or falsely. The optimum, whatever the aim, and the number of models must be those of brute force.
 * An optimizer that is stopped at once must still give a true cost and bound, if it has a model. */
#include "support/text.h"
#include "tools/count/count.h"
#include "tools/optimize/optimize.h"

enum { VARIABLES = 9 };

/* The fuzzer's bytes, used as a source of choices. */
typedef struct {
    const uint8_t *data;
    size_t size;
} Dice;

/* A number below `sides`; 0 once the bytes are used up. */
static uint32_t roll(Dice *dice, uint32_t sides)
{
    if (!dice->size)
        return 0;
    dice->size--;
    return *dice->data++ % sides;
}

static void write_comment(Output *output, Dice *dice)
{
    enum { HELPERS, SHOW, IND, VARNAME, BARE_NAME, RULE, PART, NAMED_ONLY };
    static const char *const starts[] = {"helpers", "p show", "ind",  "varname",
                                         "",        "rule",   "part", "named-only"};
    const uint32_t kind = roll(dice, COUNT_OF(starts)), one = 1 + roll(dice, VARIABLES),
                   other = roll(dice, VARIABLES + 3);
    output_format(output, "c %s", starts[kind]);
    if (kind == HELPERS)
        output_format(output, " %u %u", one, other);
    else if (kind == SHOW || kind == IND)
        output_format(output, " %u %u 0", one, 1 + other % VARIABLES);
    else if (kind == VARNAME || kind == BARE_NAME)
        output_format(output, " %u x%u", one, other);
    else if (kind != NAMED_ONLY)
        output_format(output, " %u clauses %u: text", one, other);
    output_char(output, '\n');
}

static Span make_text(Bytes *bytes, Dice *dice)
{
    static const char *const weights[] = {"h", "h", "0",          "1",   "1",    "2",
                                          "3", "7", "1000000007", "0.1", "2.50", "3e-4"};
    Output *output = start_text(bytes);
    const bool is_weighted = roll(dice, 3);
    output_format(output, "%s%d -%d 0\n", is_weighted ? "h " : "", VARIABLES, VARIABLES);
    for (uint32_t line = 0; dice->size && line < 60; line++) {
        const uint32_t kind = roll(dice, 8);
        if (!kind) {
            write_comment(output, dice);
            continue;
        }
        output_text(output, is_weighted ? weights[roll(dice, COUNT_OF(weights))] : "");
        for (uint32_t width = kind < 3 ? 1 : kind < 7 ? 2 : 3 + roll(dice, 3); width > 0; width--) {
            output_char(output, ' ');
            output_signed(output, 2 + roll(dice, 2 * VARIABLES));
        }
        output_text(output, " 0\n");
    }
    return finish_text(output);
}

static void read_text(Span text, CnfNotes *notes, ClauseSink sink)
{
    Report report = {0};
    Input input;
    open_text(&input, text, at_once, &report);
    REQUIRE(cnf_read(&input, notes, sink));
    input_close(&input);
}

/* What an assignment costs, in which variable v has the value of bit v - 1. */
static Weight cost_of(const Wishes *wishes, uint32_t bits)
{
    Value values[VARIABLES + 1] = {0};
    for (Variable variable = 1; variable <= VARIABLES; variable++)
        values[variable] = bits >> (variable - 1) & 1 ? VALUE_TRUE : VALUE_FALSE;
    return wishes_cost(wishes, values);
}

static void try_optimum(Span text, Aim aim, bool stops)
{
    CnfNotes notes = {.weighting = WISHES_KEPT, .wants_rules = true};
    Formula formula = {0};
    read_text(text, &notes, formula_sink(&formula));
    Wishes wishes = {&formula, notes.weights.items, &notes.origins, .aim = aim,
                     .own_end = notes.clauses};
    REQUIRE(notes.is_weighted || weigh_each_rule(&wishes, &notes.weights));
    REQUIRE(!aim || weigh_for_aim(&wishes, &formula, &notes.weights, &notes.symbols,
                                  LITERALS(2, 5, 7, 8), &(Report){0}));
    Weight best = HARD;
    for (uint32_t bits = 0; bits < 1 << VARIABLES; bits++) {
        const Weight cost = cost_of(&wishes, bits);
        best = MIN(best, cost);
    }
    Optimum optimum;
    REQUIRE(optimize(&wishes, &notes.symbols,
                     &(Searching){linked_cdcl, &(Effort){.stopped = stops}, 0}, &optimum));
    REQUIRE(optimum.verdict == (best == HARD ? UNSATISFIABLE : SATISFIABLE) ||
            (stops && optimum.verdict == UNKNOWN));
    if (optimum.verdict == SATISFIABLE)
        REQUIRE(optimum.lower <= best && optimum.cost == wishes_cost(&wishes, optimum.values) &&
                (stops || optimum.cost == optimum.lower));
    memory_free(optimum.values);
    formula_free(&formula);
    cnf_notes_free(&notes);
}

static void try_count(Span text)
{
    CnfNotes notes = {0};
    Formula hard = {0};
    Weights weights = {0};
    read_text(text, &notes, formula_sink(&hard));
    Wishes wishes = {.formula = &hard, .origins = &(Origins){0}};
    REQUIRE(weigh_each_rule(&wishes, &weights));
    uint32_t shown = notes.symbols.projected ? 0 : UINT32_MAX, expected = 0;
    for (size_t i = 0; i < notes.symbols.shown.count; i++)
        shown |= UINT32_C(1) << (notes.symbols.shown.items[i] - 1);
    bool seen[1 << VARIABLES] = {0};
    for (uint32_t bits = 0; bits < 1 << VARIABLES; bits++)
        if (!cost_of(&wishes, bits) && !seen[bits & shown]) {
            seen[bits & shown] = true;
            expected++;
        }

    Solver solver = {0};
    Counting counting = {.cache_limit = 1 << 20, .searching = &(Searching){.ipasir = linked_cdcl}};
    mpz_t count;
    mpz_init(count);
    REQUIRE(solver_load(&solver, &hard, NO_LITERALS) &&
            count_models(&solver, &notes.symbols, &counting, count));
    REQUIRE(counting.outcome == COUNTED && mpz_cmp_ui(count, expected) == 0);
    mpz_clear(count);
    solver_free(&solver);
    memory_free(weights.items);
    formula_free(&hard);
    cnf_notes_free(&notes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Dice dice = {data, size};
    Bytes bytes = {0};
    const Aim aim = (Aim)roll(&dice, 4);
    const bool stops = !roll(&dice, 4);
    const Span text = make_text(&bytes, &dice);
    try_optimum(text, aim, stops);
    try_count(text);
    memory_free(bytes.items);
    return 0;
}
