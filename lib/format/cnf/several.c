/* Contests put many formulas in one file: perhaps their number, and then for each a line "VARIABLES
 * CLAUSES" and that many pairs. Every line of that passes for a clause, so the pairs are followed
 * in this reading too. Almost any real formula breaks it within a few lines. */
#include "format/cnf/parser.h"

void several_follow(SeveralFormulas *several, const Batch *batch)
{
    if (several->clauses_left >= batch->count) {
        several->clauses_left -= (uint32_t)batch->count;
        several->ruled_out |= batch->largest > several->variables;
        return;
    }
    for (size_t i = 0; i < batch->count && !several->ruled_out; i++) {
        const Clause pair = batch->clauses[i];
        if (several->clauses_left) {
            several->clauses_left--;
            several->ruled_out = variable_of(MAX(pair.a, pair.b)) > several->variables;
            continue;
        }
        several->ruled_out = is_negative(pair.a) || is_negative(pair.b);
        several->variables = variable_of(pair.a);
        several->clauses_left = variable_of(pair.b);
        if (++several->formulas == 2)
            several->second_line = batch->line + i;
    }
}

bool parser_refuse_several(Parser *parser)
{
    const SeveralFormulas *several = &parser->several;
    const Input *input = parser->input;
    const bool numbered = parser->header_line != 0;
    if (parser->syntax != SYNTAX_PAIRS || several->ruled_out || several->clauses_left ||
        (numbered && several->formulas != parser->promised_variables) ||
        (several->formulas < 2 && !(numbered && several->variables > 1)))
        return true;
    const uint64_t line = several->formulas > 1 ? several->second_line : parser->header_line;
    if (parser->notes->strictness == READ_RELAXED)
        return parser_tolerate(
            parser, line,
            "taking every pair as a clause, though some look like the counts of several formulas");
    if (several->formulas == 1)
        return report_error(input->report, input->name, line,
                            "this line counts the formulas, as in a file of several; drop it "
                            "(--relaxed takes it for the number of variables)");
    return report_error(input->report, input->name, line,
                        "this pair counts the variables and clauses below it: " SEVERAL_FORMULAS
                        " (--relaxed takes every pair as a clause)");
}
