/* The checks that must wait for the end of the text: whether the counts are right, and whether the
 * numbers were meant another way. */
#include <inttypes.h>
#include <stdio.h>

#include "format/cnf/parser.h"

/* A last clause without its 0 is taken, with a warning, unless the text looks cut off. */
static bool finish_last_clause(Parser *parser)
{
    const Input *input = parser->input;
    if (!parser->literals.count)
        return !parser->has_weight ||
               report_error(input->report, input->name, parser->clause_line,
                            "the input ends after this weight: it may be cut off");
    if (input->unterminated && parser->last_literal_line == input->line)
        return INPUT_ERROR(input, "the input ends inside a clause: it may be cut off");
    const bool count_fits =
        parser->promises_clauses && parser->notes->clauses + 1 == parser->promised_clauses;
    if (!count_fits && parser->last_literal_line != parser->clause_line)
        return report_error(input->report, input->name, parser->clause_line,
                            "no 0 from here to the end: each clause must end in 0%s",
                            parser->notes->weighting && !parser->header_line ? IF_GRAPH : "");
    return parser_tolerate(parser, parser->last_literal_line, "the last clause has no closing 0") &&
           parser_end_clause(parser);
}

/* Compares the clauses and variables that were read with the counts in the header. */
static bool check_counts(Parser *parser)
{
    const Input *input = parser->input;
    const ClauseIndex found = parser->notes->clauses, promised = parser->promised_clauses;
    const bool miscounted = parser->promises_clauses && found != promised;
    if (parser->empty_line && (miscounted || !parser->promises_clauses))
        return report_error(
            input->report, input->name, parser->empty_line,
            "a stray 0: variables start at 1, and an empty clause is taken only where "
            "a header counts the clauses exactly");
    char hint[100] = "";
    if (parser->open_line && found < promised)
        snprintf(hint, sizeof hint, "; does line %" PRIu64 " lack its closing 0?",
                 parser->open_line);
    if (miscounted && found < promised && parser->notes->strictness != READ_RELAXED)
        return report_error(
            input->report, input->name, parser->header_line,
            "the header promises %u clauses, but there are %u: the input may be cut off "
            "(--relaxed takes it as it is)%s",
            promised, found, hint);
    if (miscounted && !parser_tolerate(parser, parser->header_line,
                                       "the header promises %u clauses, but there are %u%s",
                                       promised, found, hint))
        return false;
    return !parser->header_line || parser->largest <= parser->promised_variables ||
           parser_tolerate(parser, parser->header_line,
                           "the header promises %u variables, but the largest is %u",
                           parser->promised_variables, parser->largest);
}

/* A third number in the header must count the variables of the projection. */
static bool check_shown(const Parser *parser)
{
    const Input *input = parser->input;
    return !parser->promised_shown ||
           parser->promised_shown == parser->notes->symbols.shown.count ||
           report_error(input->report, input->name, parser->header_line,
                        LONG_HEADER ", and the third does not count the variables of 'c p show'");
}

bool parser_finish(Parser *parser)
{
    const Input *input = parser->input;
    if (parser->syntax == SYNTAX_UNDECIDED &&
        !(parser_decide_pairs(parser) && parser_end_pair(parser)))
        return false;
    if (!finish_last_clause(parser) || !parser_refuse_several(parser) ||
        !parser_settle_first_pair(parser))
        return false;
    if (!parser->promises_clauses && !parser->notes->clauses && !parser->notes->is_stream)
        return FILE_ERROR(
            input, "no formula: the input is empty, or has neither a 'p cnf' header nor a clause");
    if (input->oddity && parser->notes->strictness == READ_STRICT)
        return parser_tolerate(parser, 0, "%s", input->oddity);
    if (parser->notes->is_stream)
        return parser_end_stream(parser);
    parser->notes->symbols.variables = MAX(parser->largest, parser->promised_variables);
    if (!check_counts(parser) || !parser_check_layout(parser) ||
        !symbols_finish(&parser->notes->symbols) || !check_shown(parser))
        return false;
    if (parser->notes->clauses && !parser->sent)
        report_warning(
            input->report, input->name, 0,
            "there is no hard clause, and wishes rule nothing out; cnf-optimize weighs them");
    return parser_finish_weights(parser) && parser_add_assumptions(parser);
}
