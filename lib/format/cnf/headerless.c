/* Decides the syntax of a text that has no header, by its first numbers. A 0, or three numbers on
 * one line, mean DIMACS. If LOOKAHEAD numbers or the whole text go by with neither, the text is
 * bare pairs, perhaps under a line of counts. */
#include "format/cnf/parser.h"

/* How many of the held-back numbers, from the one at `first` on, stand on the same line. */
static size_t line_width(const Parser *parser, size_t first)
{
    size_t end = first;
    while (end < parser->lookahead_count &&
           parser->lookahead[end].line == parser->lookahead[first].line)
        end++;
    return end - first;
}

/* Reads the numbers that were held back, from `first` on, in the syntax that has been decided. */
static bool replay(Parser *parser, Syntax syntax, size_t first)
{
    if (parser->title_line)
        return report_error(parser->input->report, NULL, 0, "%s", parser->title.message);
    parser->syntax = syntax;
    for (size_t i = first; i < parser->lookahead_count; i++) {
        const bool new_line =
            i > first && parser->lookahead[i].line != parser->lookahead[i - 1].line;
        if (syntax == SYNTAX_PAIRS && new_line && !parser_end_pair(parser))
            return false;
        if (!parser_take_numeral(parser, parser->lookahead[i]))
            return false;
    }
    return true;
}

static bool decide_dimacs(Parser *parser)
{
    const Input *input = parser->input;
    const Numeral *lookahead = parser->lookahead;

    /* A line "4" or "1 2" above a line "3 4 0" may be a count, or a clause without its 0. To read
     * both lines as one clause would give a wrong formula without a word, so that is refused. */
    const size_t literals =
        parser->lookahead_count - (lookahead[parser->lookahead_count - 1].literal == NO_LITERAL);
    bool shares_a_line = false;
    for (size_t i = 1; i < literals; i++)
        shares_a_line |= lookahead[i].line == lookahead[i - 1].line;
    if (literals > 2 && shares_a_line && lookahead[0].line != lookahead[literals - 1].line &&
        !parser->title_line)
        return report_error(
            input->report, input->name, lookahead[0].line,
            "cannot tell whether this line is a count, a clause without its 0, or the start "
            "of a clause; add the header 'p cnf VARIABLES CLAUSES'%s",
            parser->notes->weighting ? IF_GRAPH : "");
    return replay(parser, SYNTAX_DIMACS, 0);
}

/* A lone number on the first line counts the variables. A first pair of positive numbers may be a
 * header or a clause, and is held back until the end shows which. */
bool parser_decide_pairs(Parser *parser)
{
    const Numeral *first = parser->lookahead;
    const size_t width = line_width(parser, 0);
    if (width == 1 && !is_negative(first->literal)) {
        parser->header_line = first->line;
        parser->promised_variables = variable_of(first->literal);
        return replay(parser, SYNTAX_PAIRS, 1);
    }
    if (width == 2 && !is_negative(first[0].literal) && !is_negative(first[1].literal)) {
        parser->held = (Clause){first[0].literal, first[1].literal};
        parser->held_line = first->line;
        several_follow(&parser->several, &(Batch){.clauses = &parser->held, .count = 1});
        return replay(parser, SYNTAX_PAIRS, 2);
    }
    return replay(parser, SYNTAX_PAIRS, 0);
}

bool parser_look_ahead(Parser *parser, Numeral numeral)
{
    assert(parser->syntax == SYNTAX_UNDECIDED && parser->lookahead_count < LOOKAHEAD);
    parser->lookahead[parser->lookahead_count++] = numeral;
    const size_t count = parser->lookahead_count;
    if (numeral.literal == NO_LITERAL ||
        (count >= 3 && parser->lookahead[count - 3].line == numeral.line))
        return decide_dimacs(parser);
    return count < LOOKAHEAD || parser_decide_pairs(parser);
}

bool parser_settle_first_pair(Parser *parser)
{
    if (!parser->held_line)
        return true;
    const Variable variables = variable_of(parser->held.a), clauses = variable_of(parser->held.b);
    const ClauseIndex found = parser->notes->clauses;
    const bool covers = found > 0 && parser->largest <= variables;
    if (covers && clauses == found) {
        parser->promised_variables = variables;
        return parser_tolerate(
            parser, parser->held_line,
            "taking '%u %u' as the header, since it counts the variables and clauses that "
            "follow; if it is a clause, move it down",
            variables, clauses);
    }
    const bool swapped = found >= 3 && variables == found && parser->largest <= clauses;
    if (swapped && !parser_tolerate(parser, parser->held_line,
                                    "taking '%u %u' as a clause, though it counts the clauses and "
                                    "variables that follow; if it is a header, swap its numbers",
                                    variables, clauses))
        return false;
    if (covers && !swapped && (clauses > found || clauses > variables) &&
        !parser_tolerate(
            parser, parser->held_line,
            "taking '%u %u' as a clause; if it is a header, it is wrong or the input is cut "
            "off, for %u clauses follow",
            variables, clauses, found))
        return false;
    return parser_emit(parser, &(Batch){.clauses = &parser->held,
                                        .count = 1,
                                        .largest = MAX(variables, clauses),
                                        .line = parser->held_line});
}
