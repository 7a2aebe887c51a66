#include "common/aiming.h"

#include "core/answer/reader.h"
#include "import/bytes/open.h"

static bool fewest_true, most_true;
static Arguments near;

const Option aim_options[] = {
    {FLAG("fewest-true", &fewest_true, NULL)},
    {FLAG("most-true", &most_true, "all clauses must hold, and this is the aim")},
    {VALUE(OPTION_TEXT, "near", "ANSWER", &near, "or to change the fewest values of this answer")},
    {0},
};

bool has_aim(void)
{
    at_most_one_of(fewest_true + most_true + (int)near.count,
                   "--fewest-true, --most-true and --near");
    return fewest_true || most_true || near.count;
}

static void read_near(const Symbols *symbols, Claim *claim)
{
    Input input;
    const bool ok =
        input_open(&input, near.items[0], 1, &cli.report) &&
        read_answer(&input, symbols, true, claim) &&
        (claim->has_model || FILE_ERROR(&input, "this answer has no model to stay near"));
    input_close(&input);
    must(ok);
    must(sort_clause(&claim->literals) ||
         FILE_ERROR(&input, "this answer makes a variable both true and false"));
}

Wishes read_wishes(CnfNotes *notes, Formula *formula, bool is_wanted)
{
    const Aim aim = !has_aim()    ? AIM_FEWEST_BROKEN
                    : fewest_true ? AIM_FEWEST_TRUE
                    : most_true   ? AIM_MOST_TRUE
                                  : AIM_NEAR;
    if (near.count && strcmp(near.items[0], "-") == 0 &&
        (!cli.operands[0] || strcmp(cli.operands[0], "-") == 0))
        usage_error("the formula and the answer of --near cannot both be standard input");
    notes->weighting = is_wanted && !aim ? WEIGHTS_EXPECTED : WEIGHTS_BY_HEADER;
    notes->wants_lines = notes->wants_rules = true;
    read_into_sink(notes, formula_sink(formula));
    must(!aim || !notes->is_weighted ||
         FILE_ERROR(&cli.input, "this formula has weights of its own, and an aim is for a plain "
                                "one; rules2cnf --hard-only leaves wishes out"));
    Claim claim = {0};
    if (near.count)
        read_near(&notes->symbols, &claim);
    must(!aim ? formula_make_dense(formula)
              : weigh_for_aim(formula, &notes->weights, &notes->symbols, aim,
                              words_as_literals(&claim.literals)));
    memory_free(claim.literals.items);
    Wishes wishes = {formula, notes->weights.items, &notes->origins, false, aim, notes->clauses};
    must(aim || notes->is_weighted || !is_wanted || weigh_each_rule(&wishes, &notes->weights));
    return wishes;
}
